package dev.exdate.bootstrap.release;

import dev.exdate.bootstrap.cli.ExdateCommand;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The commands with their flags and parameters, one a line. */
final class CommandSurface {
    static final String NEEDS = " needs ";

    private CommandSurface() {}

    static Stream<String> lines() {
        return lines(ExdateCommand.commandLine().getCommandSpec());
    }

    private static Stream<String> lines(CommandSpec command) {
        return Stream.of(
                        command.options().stream()
                                .flatMap(option ->
                                        Stream.of(option.names()).flatMap(name -> argument(command, name, option))),
                        command.positionalParameters().stream()
                                .flatMap(parameter -> argument(command, "parameter " + parameter.index(), parameter)),
                        command.subcommands().values().stream().flatMap(sub -> lines(sub.getCommandSpec())))
                .flatMap(lines -> lines);
    }

    private static Stream<String> argument(CommandSpec command, String name, ArgSpec argument) {
        String takes = command.name() + " takes " + name;
        Object[] choices = argument.auxiliaryTypes()[0].getEnumConstants();
        return Stream.of(
                        Stream.of(takes + " with " + argument.arity() + " values"),
                        Stream.of(choices == null ? new Object[0] : choices).map(choice -> takes + " " + choice),
                        Stream.of(command.name() + NEEDS + name).filter(line -> argument.required()))
                .flatMap(lines -> lines);
    }
}
