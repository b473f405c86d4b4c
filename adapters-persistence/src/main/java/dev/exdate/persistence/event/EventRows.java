package dev.exdate.persistence.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.persistence.sql.Sql;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Writes the events of one outbox row, a few megabytes at a time. */
final class EventRows {
    private static final int BYTES_AT_A_TIME = 2 << 20;
    private static final int LONGEST_UNPACKED = 2_000;
    private static final byte[] NONE = {};

    private final Sql sql;
    private final PostgresEventLog.Pending origin;
    private final List<Row> rows = new ArrayList<>();
    private long position;
    private int bytes;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(BookEvents.Made made, byte[] data, byte[] packed) {}

    EventRows(Sql sql, PostgresEventLog.Pending origin, long after) {
        this.sql = sql;
        this.origin = origin;
        this.position = after;
    }

    void add(BookEvents.Made made, CharSequence json) {
        byte[] data = json.toString().getBytes(UTF_8);
        Row row = data.length > LONGEST_UNPACKED ? new Row(made, NONE, pack(data)) : new Row(made, data, NONE);
        rows.add(row);
        bytes += row.data().length + row.packed().length;
        if (bytes > BYTES_AT_A_TIME) {
            flush();
        }
    }

    /** Returns the last position that it has given. */
    long flush() {
        position += sql.update(
                """
                insert into event (position, type, subject, key, at, data, packed)
                select ? + number, type, subject, ?, ?, nullif(convert_from(data, 'UTF8'), '')::json, nullif(packed, '')
                from unnest(?::text[], ?::text[], ?::bytea[], ?::bytea[]) with ordinality made(type, subject, data, packed, number)""",
                position,
                origin.key(),
                origin.at(),
                rows.stream().map(row -> row.made().type()).toList(),
                rows.stream()
                        .map(row -> Objects.requireNonNullElse(row.made().subject(), origin.subject()))
                        .toList(),
                rows.stream().map(Row::data).toArray(byte[][]::new),
                rows.stream().map(Row::packed).toArray(byte[][]::new));
        rows.clear();
        bytes = 0;
        return position;
    }

    static String unpack(byte[] packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static byte[] pack(byte[] data) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 13)) {
            out.write(data);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
