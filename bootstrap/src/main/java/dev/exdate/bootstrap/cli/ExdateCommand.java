package dev.exdate.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.access.User;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.StorageUnavailable;
import dev.exdate.rest.http.Params;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The root of the command line. */
@Command(
        name = "exdate",
        synopsisSubcommandLabel = "COMMAND",
        description = "Adjusts futures and options for corporate actions, as the exchange does.",
        footer =
                "%nThe exit code is 0 when the work is done, 1 when it was refused or failed, and 2 when the call is wrong.%nIt is 3 when an action is held, a figure differs from the exchange's, or there are warnings.")
public final class ExdateCommand {
    // A constant, since a native image has no manifest to read when it runs.
    private static final String VERSION =
            "exdate " + ExdateCommand.class.getPackage().getImplementationVersion();

    private static final List<Map.Entry<String, Supplier<Callable<Integer>>>> COMMANDS = List.of(
            Map.entry("adjust", AdjustCommand::new),
            Map.entry("demo", DemoCommand::new),
            Map.entry("read", ReadCommand::new),
            Map.entry("calculate", CalculateCommand::new),
            Map.entry("serve", ServeCommand::new),
            Map.entry("doctor", DoctorCommand::new),
            Map.entry("token", TokenCommand::new),
            Map.entry("import", ImportCommand::new),
            Map.entry("export", ExportCommand::new),
            Map.entry("ingest", IngestCommand::new),
            Map.entry("eod", EodCommand::new),
            Map.entry("instructions", InstructionsCommand::new),
            Map.entry("warnings", WarningsCommand::new),
            Map.entry("reconcile", ReconcileCommand::new),
            Map.entry("backup", BackupCommand::new),
            Map.entry("restore", RestoreCommand::new));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private ExdateCommand() {}

    /** Runs a call and returns its exit code. */
    public static int run(String... arguments) {
        return commandLine(arguments).execute(arguments);
    }

    /** The parser for a call; with no arguments, it has every command. */
    public static CommandLine commandLine(String... arguments) {
        CommandLine line = new CommandLine(new ExdateCommand());
        line.getCommandSpec().version(VERSION);
        // Reading a command's options takes time, so only the one that is called is added.
        boolean named = arguments.length > 0
                && COMMANDS.stream().anyMatch(command -> command.getKey().equals(arguments[0]));
        COMMANDS.stream()
                .filter(command -> !named || command.getKey().equals(arguments[0]))
                .forEach(command ->
                        line.addSubcommand(command.getKey(), command.getValue().get()));
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .registerConverter(LocalDate.class, converter(Dates::parse))
                .registerConverter(User.class, converter(User::new))
                .registerConverter(UUID.class, converter(Params::id))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure));
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (Refusal refusal) {
                throw new CommandLine.TypeConversionException(refusal.summary());
            }
        };
    }

    private static int explain(Exception failure) throws Exception {
        Terminal.progress("");
        if (failure instanceof Refusal refusal) {
            Terminal.explain(refusal);
        } else if (failure instanceof StorageUnavailable) {
            Terminal.say("exdate: " + failure.getMessage());
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            Throwable cause = failure instanceof UncheckedIOException ? requireNonNull(failure.getCause()) : failure;
            Terminal.say("exdate: A file could not be read or written ("
                    + cause.getClass().getSimpleName().replace("Exception", "") + ": " + cause.getMessage()
                    + "). Check its path, your rights and the disk.");
        } else {
            throw failure;
        }
        return Exit.REFUSED;
    }
}
