package dev.exdate.bootstrap.cli;

import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.domain.adjustment.Calculator;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.CalculationJson;
import dev.exdate.rest.json.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code exdate calculate}. */
@Command(
        description =
                "Calculate adjustments from JSON requests, and print one JSON line for each: its result or its error.")
final class CalculateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "JSON Lines; - is standard input. Blank lines are skipped.")
    Path file;

    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.ofEnvironment();
        Calculator calculator = new Calculator(settings.rulebooks());
        int exit = Exit.DONE;
        try (InputStream in = InputFiles.open(file)) {
            JsonLines lines = new JsonLines(in, settings.bodyLimits().json());
            if (!lines.advance()) {
                throw Refusal.invalid(
                        "EMPTY_FILE", null, file + " holds no request. Give one JSON object on each line.");
            }
            do {
                try {
                    Terminal.print(ApiJson.write(CalculationJson.calculate(calculator, lines.line())));
                } catch (Refusal refusal) {
                    Terminal.print(ApiJson.write(Problem.of(onLine(refusal, lines.number()))));
                    exit = Exit.REFUSED;
                }
            } while (lines.advance());
        }
        return exit;
    }

    private static Refusal onLine(Refusal refusal, long line) {
        List<Fault> faults =
                refusal.faults().stream().map(fault -> fault.onLine(line)).toList();
        return faults.size() == 1
                ? Refusal.of(refusal.kind(), faults.get(0))
                : new Refusal(refusal.kind(), refusal.summary(), faults);
    }
}
