package dev.exdate.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.application.action.AmendAction;
import dev.exdate.application.adjust.AdjustReport;
import dev.exdate.application.adjust.AdjustRequest;
import dev.exdate.application.adjust.AdjustStatement;
import dev.exdate.application.statement.StatementWords;
import dev.exdate.bootstrap.report.AdjustJson;
import dev.exdate.bootstrap.report.AdjustPage;
import dev.exdate.bootstrap.report.AdjustText;
import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.documents.book.BookFiles;
import dev.exdate.documents.book.Tables;
import dev.exdate.documents.statement.StatementFiles;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.notice.NoticeReader;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Digest;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.EventJson;
import dev.exdate.rest.json.MergePatch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code exdate adjust}. */
@Command(
        description = "Adjust an open-position report for notices, and write what to book. It needs no database.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class AdjustCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "NOTICE",
            arity = "1..*",
            description =
                    "Notices, their replacements and published results, as PDF, HTML, text or MT564. An event may also be given as JSON.")
    List<Path> notices;

    @Option(
            names = "--positions",
            paramLabel = "FILE",
            required = true,
            description = "The open positions at the close of the last cum day: CSV, TSV or xlsx.")
    Path positions;

    @Option(names = "--out", paramLabel = "DIR", description = "Write the instructions and report.html to this folder.")
    @Nullable
    Path out;

    @Option(names = "--json", description = "Print the report as JSON.")
    boolean json;

    @Option(
            names = "--close",
            paramLabel = "[SHARE=]PRICE",
            description =
                    "The share's close on the last cum day, such as \"15.49 CHF\". With several shares, or for the other parts of a basket, start each with its ISIN or ticker.")
    List<String> closes = new ArrayList<>();

    @Option(
            names = "--amend",
            paramLabel = "[EVENT=]JSON",
            description = "Supply or correct what the notice says, with a JSON merge patch or a file that holds one.")
    List<String> amendments = new ArrayList<>();

    @Option(
            names = "--dividends",
            paramLabel = "FILE",
            description = "Ordinary dividends, in the columns isin, ex_date, amount and currency.")
    @Nullable
    Path dividends;

    @Option(
            names = "--contracts",
            paramLabel = "FILE",
            description = "A second file with sizes, currencies or prices, by product or by contract.")
    List<Path> contractFiles = new ArrayList<>();

    @Option(names = "--price", paramLabel = "CONTRACT=PRICE", description = "The settlement price of the last cum day.")
    List<String> prices = new ArrayList<>();

    @Mixin
    StatementFlags statement = new StatementFlags();

    @Option(
            names = {"--date", "--as-of"},
            paramLabel = "DATE",
            description = "The statement's day. If the file has several days, only this one is read.")
    @Nullable
    LocalDate date;

    @Mixin
    FileFlags flags = new FileFlags();

    @Option(
            names = "--save-columns",
            paramLabel = "FILE",
            description = "Save how the columns were read, for --columns FILE.")
    @Nullable
    Path saveColumns;

    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.ofEnvironment();
        AdjustStatement adjusting = new AdjustStatement(
                new StatementFiles(
                        settings.fileLimits(),
                        lines -> Terminal.progress(
                                String.format(Locale.ROOT, "Reading the positions: %,d lines", lines))),
                new BookFiles(settings.fileLimits()),
                new Tables(),
                settings.rulebooks(),
                Clock.systemUTC());
        AdjustReport report;
        String written;
        try (InputFiles.Regular file = InputFiles.regular(positions, settings);
                OutputFolder folder = new OutputFolder(out, positions)) {
            report = adjusting.adjust(request(settings, file.path()), statement.repeats, folder::open);
            if (OutputFolder.isResult(positions)) {
                report = report.warning(
                        "This statement is the result of an earlier run. If that run had the same notice, its adjustment is now made twice. Check that before you book.");
            }
            if (out != null) {
                try (OutputStream page = folder.open(OutputFolder.REPORT)) {
                    page.write(AdjustPage.of(report, InputFiles.name(positions)).getBytes(UTF_8));
                }
            }
            written = folder.publish(report.isHeld());
        } finally {
            Terminal.progress("");
        }
        if (saveColumns != null) {
            String mapping = report.statement().columns().used().join("\n") + "\n";
            OutputFiles.write(saveColumns, stream -> stream.write(mapping.getBytes(UTF_8)));
        }
        Terminal.print(json ? ApiJson.write(AdjustJson.of(report)) : AdjustText.of(report, written));
        return report.isHeld() ? Exit.NEEDS_A_PERSON : Exit.DONE;
    }

    private AdjustRequest request(Settings settings, Path file) throws IOException {
        NoticeReader reader = InputFiles.noticeReader(settings);
        List<AdjustRequest.Notice> read = new ArrayList<>();
        List<Announcement> entered = new ArrayList<>();
        for (Path notice : notices) {
            byte[] bytes = InputFiles.notice(notice, settings);
            // An MT564 starts with a brace too.
            if (new String(bytes, 0, Math.min(bytes.length, 64), UTF_8).matches("(?s)\\uFEFF?\\s*\\{\\s*\".*")) {
                entered.add(Refusal.at(
                        InputFiles.name(notice),
                        () -> ApiJson.read(bytes, EventJson.class, EventJson::toAnnouncement)));
            } else {
                read.add(new AdjustRequest.Notice(
                        InputFiles.name(notice),
                        Digest.of(bytes),
                        Refusal.at(InputFiles.name(notice), () -> reader.read(bytes))));
            }
        }
        List<AdjustRequest.Keyed<AmendAction.Amendment>> patches = new ArrayList<>();
        for (String amendment : amendments) {
            AdjustRequest.Keyed<String> keyed = keyed(amendment);
            byte[] patch = keyed.value().startsWith("{")
                    ? keyed.value().getBytes(UTF_8)
                    : InputFiles.notice(Path.of(keyed.value()), settings);
            patches.add(new AdjustRequest.Keyed<>(
                    keyed.key(), Refusal.at("--amend", () -> MergePatch.amendment(patch, null))));
        }
        Map<String, List<String>> values = statement.values();
        values.put("price", prices);
        StatementWords words = new StatementWords(name -> values.getOrDefault(name, List.of()));
        return new AdjustRequest(
                read,
                entered,
                file,
                words.options(flags.options(), date),
                contractFiles,
                words.given(),
                words.venues(),
                closes.stream()
                        .map(AdjustCommand::keyed)
                        .map(close -> new AdjustRequest.Keyed<>(
                                close.key(), Refusal.at("--close", () -> close(close.value()))))
                        .toList(),
                patches,
                dividends);
    }

    private static AdjustRequest.Keyed<String> keyed(String text) {
        int equals = text.strip().startsWith("{") ? -1 : text.indexOf('=');
        return new AdjustRequest.Keyed<>(
                equals < 0 ? null : text.substring(0, equals).strip(),
                text.substring(equals + 1).strip());
    }

    private static AdjustRequest.Close close(String text) {
        Matcher parts = Pattern.compile("([A-Za-z]{3})?\\s*([^A-Za-z\\s]+)\\s*([A-Za-z]{3})?")
                .matcher(text);
        if (!parts.matches() || (parts.group(1) != null && parts.group(3) != null)) {
            throw Refusal.invalid(
                    "INVALID_NUMBER",
                    text,
                    "\"" + Fault.shorten(text) + "\" is not a price. Write it like \"15.49 CHF\".");
        }
        String currency = parts.group(1) != null ? parts.group(1) : parts.group(3);
        return new AdjustRequest.Close(
                Decimals.positive(Decimals.parse(parts.group(2))), currency == null ? null : Currency.parse(currency));
    }
}
