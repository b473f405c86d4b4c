package dev.exdate.domain.internal.book;

import dev.exdate.domain.contract.SeriesId;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A file's positions, kept on disk until their series are known, and then handed over series by series in a bounded heap. */
public final class PositionRows implements Closeable {
    private static final int ROW_BYTES = 2 * Integer.BYTES + 4 * Long.BYTES;
    private static final int MOST_IN_MEMORY = 250_000;

    private final FileChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(ROW_BYTES << 12);
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> accounts = new ArrayList<>();
    private int[] counts = new int[1024];
    private long size;

    /**
     * One row.
     *
     * @param name the number of the way in which it names its series
     * @param lot whether it is one lot of a position that may also have a summary row
     * @param fingerprint the same for rows that are alike in every cell
     */
    public record Row(int name, String account, long longs, long shorts, long line, boolean lot, long fingerprint) {}

    public PositionRows() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("exdate-", ".rows"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void add(Row row) {
        Integer account = numbers.get(row.account());
        if (account == null) {
            account = accounts.size();
            numbers.put(row.account(), account);
            accounts.add(row.account());
        }
        if (row.name() >= counts.length) {
            counts = Arrays.copyOf(counts, 2 * row.name());
        }
        if (!buffer.hasRemaining()) {
            flush();
        }
        buffer.putInt(row.name())
                .putInt(account)
                .putLong(row.longs())
                .putLong(row.shorts())
                .putLong(row.lot() ? -row.line() : row.line())
                .putLong(row.fingerprint());
        counts[row.name()]++;
        size++;
    }

    public long size() {
        return size;
    }

    /** The rows with the names that are wanted, in the file's order. */
    public void each(IntPredicate wanted, Consumer<Row> rows) {
        flush();
        try {
            for (long place = 0; place < size * ROW_BYTES; place += buffer.limit()) {
                buffer.clear().limit((int) Math.min(buffer.capacity(), size * ROW_BYTES - place));
                while (buffer.hasRemaining() && file.read(buffer, place + buffer.position()) >= 0) {
                    Thread.onSpinWait();
                }
                for (int at = 0; at < buffer.limit(); at += ROW_BYTES) {
                    if (wanted.test(buffer.getInt(at))) {
                        long line = buffer.getLong(at + 24);
                        rows.accept(new Row(
                                buffer.getInt(at),
                                accounts.get(buffer.getInt(at + 4)),
                                buffer.getLong(at + 8),
                                buffer.getLong(at + 16),
                                Math.abs(line),
                                line < 0,
                                buffer.getLong(at + 32)));
                    }
                }
            }
            buffer.clear();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Hands over each series' rows, by series and then by account. A name that has no series is passed over. */
    public void bySeries(IntFunction<@Nullable SeriesId> seriesOf, BiConsumer<SeriesId, List<Row>> series) {
        record Name(int number, SeriesId series) {}
        List<Name> names = new ArrayList<>();
        for (int name = 0; name < counts.length; name++) {
            SeriesId id = counts[name] == 0 ? null : seriesOf.apply(name);
            if (id != null) {
                names.add(new Name(name, id));
            }
        }
        names.sort(Comparator.comparing(Name::series));
        for (int next = 0; next < names.size(); ) {
            int[] groupOf = new int[counts.length];
            List<SeriesId> ids = new ArrayList<>();
            List<List<Row>> groups = new ArrayList<>();
            for (long rows = 0; next < names.size(); next++) {
                Name name = names.get(next);
                boolean fresh = ids.isEmpty() || !ids.get(ids.size() - 1).equals(name.series());
                if (fresh && rows >= MOST_IN_MEMORY) {
                    break;
                }
                if (fresh) {
                    ids.add(name.series());
                    groups.add(new ArrayList<>(counts[name.number()]));
                }
                groupOf[name.number()] = ids.size();
                rows += counts[name.number()];
            }
            each(
                    name -> groupOf[name] > 0,
                    row -> groups.get(groupOf[row.name()] - 1).add(row));
            for (int group = 0; group < ids.size(); group++) {
                List<Row> rows = groups.set(group, List.of());
                rows.sort((one, other) -> one.account().compareTo(other.account()));
                series.accept(ids.get(group), rows);
            }
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void flush() {
        try {
            for (buffer.flip(); buffer.hasRemaining(); ) {
                file.write(buffer);
            }
            buffer.clear();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
