package dev.exdate.application.adjust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.StatementRow;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The statement's rows on the notices' shares, to be added up to positions. Past a bound they wait in temporary files,
 * each of which has all the rows of its accounts and products, and is small enough to add up in memory.
 */
final class BufferedRows implements Closeable {
    private static final int MOST_IN_MEMORY = 50_000;
    private static final int PARTS = 256;

    private final List<StatementRow> inMemory = new ArrayList<>();
    private final Map<Integer, ReportedContract> contracts = new HashMap<>();
    private final Map<Integer, ReportedContract> withPositions = new TreeMap<>();
    private final List<Part> parts = new ArrayList<>();
    private @Nullable Path folder;
    private long count;

    private static final class Part {
        private static final int FIXED_BYTES = 4 * Long.BYTES + Integer.BYTES + Short.BYTES + 1;

        final Path file;
        final ByteBuffer pending = ByteBuffer.allocate(1 << 15);

        Part(Path file) {
            this.file = file;
        }

        void add(StatementRow row) throws IOException {
            byte[] account = row.account().getBytes(UTF_8);
            if (pending.remaining() < FIXED_BYTES + account.length) {
                flush();
            }
            pending.putLong(row.line())
                    .putInt(row.contract().index())
                    .putShort((short) account.length)
                    .put(account)
                    .putLong(row.longs())
                    .putLong(row.shorts())
                    .put((byte) (row.lot() ? 1 : 0))
                    .putLong(row.fingerprint());
        }

        void flush() throws IOException {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                out.write(pending.array(), 0, pending.position());
            }
            pending.clear();
        }
    }

    void add(StatementRow row) {
        count++;
        if (row.longs() == 0 && row.shorts() == 0) {
            return;
        }
        if (contracts.putIfAbsent(row.contract().index(), row.contract()) == null) {
            withPositions.put(row.contract().index(), row.contract());
        }
        inMemory.add(row);
        if (inMemory.size() == (parts.isEmpty() ? MOST_IN_MEMORY : 1)) {
            spill();
        }
    }

    long count() {
        return count;
    }

    /** The contracts in which some account is long or short, in the file's order. */
    Collection<ReportedContract> contracts() {
        return withPositions.values();
    }

    /** Hands over the rows in batches. No position has rows in two. */
    void inBatches(Consumer<List<StatementRow>> batches) {
        batches.accept(inMemory);
        for (Part part : parts) {
            try {
                part.flush();
                batches.accept(rows(ByteBuffer.wrap(Files.readAllBytes(part.file))));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Part part : parts) {
            Files.deleteIfExists(part.file);
        }
        if (folder != null) {
            Files.delete(folder);
        }
    }

    private void spill() {
        try {
            if (folder == null) {
                folder = Files.createTempDirectory("exdate-rows-");
                for (int part = 0; part < PARTS; part++) {
                    parts.add(new Part(folder.resolve(String.valueOf(part))));
                }
            }
            for (StatementRow row : inMemory) {
                parts.get(partOf(row)).add(row);
            }
            inMemory.clear();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    // By what every spelling of a series has in common.
    private static int partOf(StatementRow row) {
        ContractName name = row.contract().name();
        BigDecimal strike = name.strike();
        int hash = 31
                        * (31
                                        * (31 * row.account().hashCode()
                                                + row.contract()
                                                        .product()
                                                        .value()
                                                        .hashCode())
                                + requireNonNull(name.expiry()).month().getMonthValue())
                + (strike == null ? 0 : strike.intValue());
        return Math.floorMod((hash * 0x9E3779B9) >>> 16, PARTS);
    }

    private List<StatementRow> rows(ByteBuffer bytes) {
        List<StatementRow> rows = new ArrayList<>();
        while (bytes.hasRemaining()) {
            long line = bytes.getLong();
            ReportedContract contract = requireNonNull(contracts.get(bytes.getInt()));
            byte[] account = new byte[bytes.getShort()];
            bytes.get(account);
            rows.add(new StatementRow(
                    line,
                    contract,
                    new String(account, UTF_8),
                    bytes.getLong(),
                    bytes.getLong(),
                    bytes.get() == 1,
                    bytes.getLong()));
        }
        return rows;
    }
}
