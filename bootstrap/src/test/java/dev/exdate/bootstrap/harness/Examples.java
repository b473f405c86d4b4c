package dev.exdate.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The project's examples, and what the tests call them. */
public final class Examples {
    public static final Path FOLDER = Path.of("..", "examples").toAbsolutePath().normalize();
    public static final String CUM_DAY = "2026-03-12";
    public static final String EX_DAY = "2026-03-13";
    public static final List<String> KINDS =
            List.of("contracts", "positions", "orders", "settlements", "closes", "dividends");

    public static final String SPLIT = "1-nordkaap-split";
    public static final String O_CLASS = "2-vallorbe-special-dividend";
    public static final String OMITTED_DIVIDEND = "3-tauernbau-special-dividend";
    public static final String PENCE = "4-harwell-consolidation";
    public static final String RIGHTS = "5-lunezia-rights";
    public static final String OPTIONS = "6-rheinwerk-special-dividend";
    public static final String SPIN_OFF = "7-almira-spin-off";
    public static final String CASH_OFFER = "8-ostara-cash-offer";

    private Examples() {}

    public static Path noticeFile(String name) {
        return FOLDER.resolve("notices").resolve(name + ".txt");
    }

    public static String notice(String name) {
        return text(noticeFile(name));
    }

    public static Optional<String> amendment(String name) {
        return Optional.of(FOLDER.resolve("amendments").resolve(name + ".json"))
                .filter(Files::exists)
                .map(Examples::text);
    }

    public static Path bookFile(String kind) {
        return FOLDER.resolve("book").resolve(kind + ".csv");
    }

    public static String book(String kind) {
        return text(bookFile(kind));
    }

    /** The exchange's results for the notice with options. */
    public static String result() {
        return text(FOLDER.resolve("results").resolve("rheinwerk-result.txt"));
    }

    public static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
