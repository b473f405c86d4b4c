package dev.exdate.bootstrap.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.application.adjust.AdjustReport;
import dev.exdate.application.adjust.AdjustRequest;
import dev.exdate.application.adjust.AdjustStatement;
import dev.exdate.application.statement.StatementWords;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.documents.book.BookFiles;
import dev.exdate.documents.book.Tables;
import dev.exdate.documents.statement.StatementFiles;
import dev.exdate.documents.table.FileLimits;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.internal.statement.Repeats;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.EventJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code adjust} in this process, and keeps its files in memory. */
abstract class AdjustCase {
    static final String SPLIT = "'terms': {'type': 'SPLIT', 'newShares': '2', 'oldShares': '1'}";
    static final String THREE_FOR_TWO =
            "'terms': {'type': 'SPLIT', 'newShares': '3', 'oldShares': '2'}, 'renamedCodes': {'QRB': 'QRB1'}";
    static final String BONUS = "'terms': {'type': 'BONUS_ISSUE', 'newShares': '1', 'heldShares': '2'}";
    static final String EUREX = "{'venue': 'EUREX', 'isin': 'DE0099006065', 'effectiveDate': '2026-03-13', ";
    static final String PLAIN =
            "Account,Venue,Product,Underlying ISIN,Expiry,Put/Call,Strike,Contract Size,Quantity,Currency,Settlement Price\n";

    @TempDir
    Path folder;

    final Map<String, ByteArrayOutputStream> files = new ConcurrentHashMap<>();
    final List<AdjustRequest.Notice> messages = new ArrayList<>();

    static String event(String venue, String fields) {
        return "{'venue': '" + venue + "', 'symbol': 'QRB', 'effectiveDate': '2026-03-13', " + fields + "}";
    }

    /** Events are parted by a bar. A flag is a name, a space and its value. */
    AdjustReport adjust(String events, String statement, String... flags) throws IOException {
        Function<String, List<String>> values = name -> Stream.of(flags)
                .filter(flag -> flag.startsWith(name + " "))
                .map(flag -> flag.substring(name.length() + 1))
                .toList();
        StatementWords words = new StatementWords(values);
        List<AdjustRequest.Keyed<AdjustRequest.Close>> closes = values.apply("close").stream()
                .map(text -> text.split("=", -1))
                .map(parts ->
                        new AdjustRequest.Keyed<>(parts[0], new AdjustRequest.Close(new BigDecimal(parts[1]), null)))
                .toList();
        files.clear();
        return new AdjustStatement(
                        new StatementFiles(FileLimits.DEFAULT, lines -> {}),
                        new BookFiles(FileLimits.DEFAULT),
                        new Tables(),
                        Rulebooks.standard(),
                        Clock.systemUTC())
                .adjust(
                        new AdjustRequest(
                                messages,
                                Stream.of(events.split("\\|", -1))
                                        .filter(json -> !json.isEmpty())
                                        .map(json -> ApiJson.read(
                                                        json.replace('\'', '"').getBytes(UTF_8), EventJson.class)
                                                .toAnnouncement())
                                        .toList(),
                                Files.writeString(folder.resolve("statement.csv"), statement),
                                words.options(FileOptions.NONE, null),
                                List.of(),
                                words.given(),
                                words.venues(),
                                closes,
                                List.of(),
                                null),
                        Repeats.REFUSE,
                        name -> files.computeIfAbsent(name, any -> new ByteArrayOutputStream()));
    }

    String rewritten(String events, String statement, String... flags) throws IOException {
        assertThat(adjust(events, statement, flags).events())
                .flatMap(AdjustReport.EventReport::holds)
                .isEmpty();
        return files.get("positions.csv").toString(UTF_8);
    }

    List<String> flags(String events, String statement, String... flags) throws IOException {
        return adjust(events, statement, flags).events().stream()
                .flatMap(event -> event.holds().stream())
                .flatMap(hold -> Stream.concat(Stream.of(hold.code()), hold.flags().stream()))
                .toList();
    }

    List<String> rows(String name, String... columns) {
        List<List<String>> lines = files.get(name)
                .toString(UTF_8)
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> Stream.of(columns)
                        .map(column -> cells.get(lines.get(0).indexOf(column)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    static String example(String name) {
        return Examples.text(Examples.FOLDER.resolve("venues").resolve(name));
    }
}
