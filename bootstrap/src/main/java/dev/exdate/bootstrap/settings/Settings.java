package dev.exdate.bootstrap.settings;

import static java.util.stream.Collectors.toMap;

import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.parser.CronParser;
import dev.exdate.documents.notice.NoticeLimits;
import dev.exdate.documents.table.FileLimits;
import dev.exdate.domain.endofday.CutOffs;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Assumptions;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.messaging.kafka.KafkaSettings;
import dev.exdate.rest.http.BodyLimits;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Exdate's settings. A value that cannot be used is refused by its name, never passed over. */
public record Settings(Function<String, Optional<String>> source) {
    private static final Pattern BYTES = Pattern.compile("(?i)([0-9]{1,12}) ?([KMG]?)B?");
    private static final String EVERY_MINUTE = "0 * * * * ?";

    /** From system properties of these names, or else from the environment. */
    public static Settings ofEnvironment() {
        return new Settings(name -> Optional.ofNullable(System.getProperty(name, System.getenv(name)))
                .filter(value -> !value.isBlank()));
    }

    public Optional<String> text(String name) {
        return source.apply(name);
    }

    public Rulebooks rulebooks() {
        return new Rulebooks(Assumptions.read(source));
    }

    public NoticeLimits noticeLimits() {
        return new NoticeLimits(
                bytes("EXDATE_MAX_NOTICE_BYTES", NoticeLimits.DEFAULT.bytes()),
                number("EXDATE_MAX_NOTICE_PAGES", NoticeLimits.DEFAULT.pages(), 1, 100_000));
    }

    public FileLimits fileLimits() {
        return new FileLimits(
                bytes("EXDATE_MAX_FILE_BYTES", FileLimits.DEFAULT.bytes()),
                bytes("EXDATE_MAX_XLSX_EXPANDED_BYTES", FileLimits.DEFAULT.expandedBytes()));
    }

    public BodyLimits bodyLimits() {
        return new BodyLimits(noticeLimits().bytes(), fileLimits().bytes(), bytes("EXDATE_MAX_JSON_BYTES", 8L << 20));
    }

    public CutOffs cutOffs() {
        return new CutOffs(Arrays.stream(Venue.values())
                .collect(toMap(
                        Function.identity(),
                        venue -> parsed("EXDATE_CUT_OFF_" + venue, Settings::time)
                                .orElse(CutOffs.USUAL))));
    }

    /** When to look for days whose cut-off has passed, with seconds first; empty if the schedule is off. */
    public Optional<String> schedule() {
        return Optional.of(parsed("EXDATE_SCHEDULE", Settings::cron).orElse(EVERY_MINUTE))
                .filter(cron -> !cron.equalsIgnoreCase("off"));
    }

    /** How many actions this node books at once. */
    public int workers() {
        return number("EXDATE_WORKERS", Math.min(Runtime.getRuntime().availableProcessors(), 8), 1, 12);
    }

    public int port() {
        return number("EXDATE_PORT", 8080, 0, 65_535);
    }

    public Optional<Path> inbox() {
        return text("EXDATE_INBOX").map(Path::of);
    }

    public Optional<Path> outbox() {
        return text("EXDATE_OUTBOX").map(Path::of);
    }

    public Duration inboxQuiet() {
        return Duration.ofSeconds(number("EXDATE_INBOX_QUIET_SECONDS", 5, 1, 3600));
    }

    public Optional<KafkaSettings> kafka() {
        return text("EXDATE_KAFKA_BOOTSTRAP_SERVERS")
                .map(servers -> new KafkaSettings(
                        servers, text("EXDATE_KAFKA_TOPIC_PREFIX").orElse("exdate"), source));
    }

    public Duration sessionLength() {
        return Duration.ofMinutes(number("EXDATE_SESSION_MINUTES", 480, 1, 100_000));
    }

    public AlertSettings alerts() {
        return new AlertSettings(this);
    }

    public Duration runGrace() {
        return Duration.ofMinutes(number("EXDATE_RUN_GRACE_MINUTES", 120, 0, 10_000));
    }

    public boolean cancelNeedsApproval() {
        return parsed("EXDATE_CANCEL_NEEDS_APPROVAL", value -> Names.constant(Switch.class, value))
                        .orElse(Switch.FALSE)
                == Switch.TRUE;
    }

    public String logLevel() {
        return parsed("EXDATE_LOG_LEVEL", level -> Names.constant(LogLevel.class, level))
                .orElse(LogLevel.INFO)
                .name();
    }

    public boolean jsonLogs() {
        return parsed("EXDATE_LOG_FORMAT", format -> Names.constant(LogFormat.class, format))
                        .orElse(LogFormat.TEXT)
                == LogFormat.JSON;
    }

    /** Reads every setting that the service will need, so that a bad one stops it before it starts. */
    public Settings checked() {
        List.<Runnable>of(
                        this::rulebooks,
                        this::bodyLimits,
                        this::cutOffs,
                        this::schedule,
                        this::workers,
                        this::port,
                        this::inboxQuiet,
                        this::jsonLogs,
                        this::runGrace,
                        this::sessionLength,
                        this::cancelNeedsApproval,
                        alerts()::check,
                        this::logLevel)
                .forEach(Runnable::run);
        if (text("EXDATE_OIDC_ISSUER").isPresent()) {
            Refusal.required(
                    "EXDATE_OIDC_AUDIENCE", text("EXDATE_OIDC_AUDIENCE").orElse(null));
        }
        if (text("EXDATE_OIDC_CLIENT_ID").isPresent()
                || text("EXDATE_OIDC_CLIENT_SECRET").isPresent()) {
            List.of("EXDATE_OIDC_ISSUER", "EXDATE_OIDC_CLIENT_ID", "EXDATE_OIDC_CLIENT_SECRET")
                    .forEach(name -> Refusal.required(name, text(name).orElse(null)));
        }
        return this;
    }

    private enum LogLevel {
        ERROR,
        WARN,
        INFO,
        DEBUG
    }

    private enum Switch {
        TRUE,
        FALSE
    }

    private enum LogFormat {
        TEXT,
        JSON
    }

    <T> Optional<T> parsed(String name, Function<String, T> parser) {
        return text(name).map(value -> Refusal.at(name, () -> parser.apply(value.strip())));
    }

    int number(String name, int usual, int least, int most) {
        return parsed(name, value -> {
                    if (!value.matches("[0-9]{1,9}")
                            || Integer.parseInt(value) < least
                            || Integer.parseInt(value) > most) {
                        throw Refusal.invalid(
                                "INVALID_SETTING", value, "Give a whole number from " + least + " to " + most + ".");
                    }
                    return Integer.parseInt(value);
                })
                .orElse(usual);
    }

    private long bytes(String name, long usual) {
        return parsed(name, value -> {
                    Matcher size = BYTES.matcher(value);
                    if (!size.matches()
                            || Long.parseLong(size.group(1)) == 0
                            || (!size.group(2).isEmpty() && size.group(1).length() > 6)) {
                        throw Refusal.invalid("INVALID_SETTING", value, "Give a size such as 500000, 20M or 2G.");
                    }
                    return Long.parseLong(size.group(1))
                            << (size.group(2).isEmpty()
                                    ? 0
                                    : 10 * ("KMG".indexOf(size.group(2).toUpperCase(Locale.ROOT)) + 1));
                })
                .orElse(usual);
    }

    static LocalTime time(String value) {
        try {
            return LocalTime.parse(value);
        } catch (DateTimeParseException notATime) {
            throw Refusal.invalid("INVALID_SETTING", value, "Give a time of day, such as 20:00.");
        }
    }

    private static String cron(String value) {
        String withSeconds = value.split("\\s+", -1).length == 5 ? "0 " + value : value;
        try {
            if (!value.equalsIgnoreCase("off")) {
                new CronParser(CronDefinitionBuilder.instanceDefinitionFor(CronType.SPRING53))
                        .parse(withSeconds)
                        .validate();
            }
            return withSeconds;
        } catch (IllegalArgumentException notCron) {
            throw Refusal.invalid(
                    "INVALID_SETTING",
                    value,
                    "Give a cron expression of five fields, or six with seconds first, such as \"0 22 * * MON-FRI\"; or off.");
        }
    }
}
