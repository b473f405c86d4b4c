package dev.exdate.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import dev.exdate.application.access.Tokens;
import dev.exdate.application.action.AmendAction;
import dev.exdate.application.action.ApproveAction;
import dev.exdate.application.action.FindActions;
import dev.exdate.application.action.IngestNotice;
import dev.exdate.application.book.ImportBook;
import dev.exdate.application.plan.ReconcileAction;
import dev.exdate.application.plan.ReportAction;
import dev.exdate.bootstrap.report.ReconciliationText;
import dev.exdate.bootstrap.report.RunText;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.domain.access.Role;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.terms.Terms;
import dev.exdate.rest.json.MergePatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes a folder of examples through the service's own use cases, as a maker and a checker. */
final class Demo {
    private static final User MAKER = new User("maker");
    private static final User CHECKER = new User("checker");

    private final Path folder;
    private final StringJoiner log = new StringJoiner("\n");

    Demo(Path folder) {
        if (!Files.isDirectory(folder.resolve("notices"))) {
            throw Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "NO_EXAMPLES",
                    folder + " has no folder of notices. Name the examples with --examples.");
        }
        this.folder = folder;
    }

    void play() throws IOException {
        loadBook();
        List<UUID> actions = read(files("notices"));
        actions.forEach(this::approve);
        Terminal.progress("");
        Terminal.print(log + "\n");
        RunText text = new RunText(Launch.bean(ReportAction.class));
        for (LocalDate day : days(actions)) {
            Terminal.print(text.of(EodCommand.runDay(day, null, MAKER)) + "\n");
        }
        fileResults();
        Launch.bean(ReconcileAction.class).all(null).forEach(result -> Terminal.print(ReconciliationText.of(result)));
    }

    /** Takes every second notice through its day, which books or holds it; the others come in after that, as drafts. */
    void leaveWorkWaiting() throws IOException {
        loadBook();
        List<Path> notices = files("notices");
        List<UUID> early = read(everySecond(notices, 1));
        early.forEach(this::approve);
        for (LocalDate day : days(early).stream().limit(1).toList()) {
            EodCommand.runDay(day, null, MAKER);
        }
        read(everySecond(notices, 0));
        fileResults();
    }

    private static List<Path> everySecond(List<Path> files, int from) {
        return IntStream.range(0, files.size())
                .filter(n -> n % 2 == from)
                .mapToObj(files::get)
                .toList();
    }

    String signIns(String address) {
        Tokens tokens = Launch.bean(Tokens.class);
        return "The sample is running at " + address + " until you stop it. Sign in with a token:\n"
                + "  maker    " + tokens.issue(MAKER, Set.of(Role.OPERATOR, Role.APPROVER), MAKER) + "\n"
                + "  checker  " + tokens.issue(CHECKER, Set.of(Role.OPERATOR, Role.APPROVER), CHECKER);
    }

    private void loadBook() {
        Terminal.progress("Loading the examples");
        log.add("BOOK");
        for (BookKind kind : BookKind.values()) {
            Path file = folder.resolve("book").resolve(kind.label() + ".csv");
            if (Files.exists(file)) {
                log.add(String.format(
                        Locale.ROOT,
                        "  %-12s %3d rows",
                        kind.label(),
                        Launch.bean(ImportBook.class)
                                .load(BookImporter.Request.of(kind), file, InputFiles.name(file), MAKER)
                                .rows()));
            }
        }
    }

    private List<UUID> read(List<Path> notices) throws IOException {
        log.add("\nNOTICES, read by " + MAKER + " and approved by " + CHECKER);
        List<UUID> actions = new ArrayList<>();
        for (Path file : notices) {
            UUID id = requireNonNull(ingest(file).actionId());
            actions.add(id);
            Announcement event = Launch.bean(FindActions.class).one(id).action().announcement();
            log.add("  " + event.title() + ": "
                    + Optional.ofNullable(event.terms()).map(Terms::describe).orElse("terms not read"));
            Path amendment =
                    folder.resolve("amendments").resolve(InputFiles.name(file).replaceFirst("\\.[^.]*$", ".json"));
            if (Files.exists(amendment)) {
                log.add("    amended: "
                        + Launch.bean(AmendAction.class)
                                .amend(id, MergePatch.amendment(Files.readAllBytes(amendment), null), MAKER)
                                .revision()
                                .stamp()
                                .reason());
            }
        }
        return actions;
    }

    private void approve(UUID id) {
        try {
            Launch.bean(ApproveAction.class).approve(id, CHECKER, null, null);
        } catch (Refusal blocked) {
            log.add("  Not approved: " + blocked.summary());
        }
    }

    /** Each last cum day, and each effective date, on which the margin is booked. */
    private static List<LocalDate> days(List<UUID> actions) {
        return actions.stream()
                .map(Launch.bean(FindActions.class)::one)
                .flatMap(detail -> Stream.of(
                        detail.dueDate(), detail.action().announcement().effectiveDate()))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    private void fileResults() throws IOException {
        for (Path file : files("results")) {
            ingest(file);
        }
    }

    private static IngestNotice.Receipt ingest(Path file) throws IOException {
        return Launch.bean(IngestNotice.class).ingest(Files.readAllBytes(file), InputFiles.name(file), MAKER);
    }

    private List<Path> files(String subfolder) throws IOException {
        if (!Files.isDirectory(folder.resolve(subfolder))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.resolve(subfolder))) {
            return files.filter(file -> !InputFiles.name(file).startsWith("."))
                    .sorted()
                    .toList();
        }
    }
}
