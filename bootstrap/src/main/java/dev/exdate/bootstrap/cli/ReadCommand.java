package dev.exdate.bootstrap.cli;

import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.domain.notice.NoticeReader;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.Problem;
import dev.exdate.rest.json.ReadingJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code exdate read}. */
@Command(
        description =
                "Read notices without storing them, and print one JSON line for each: what it says, or its error.")
final class ReadCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "PDF, HTML, text or MT564; - is standard input.")
    List<Path> files;

    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.ofEnvironment();
        NoticeReader reader = InputFiles.noticeReader(settings);
        int exit = Exit.DONE;
        for (Path file : files) {
            try {
                Terminal.print(ApiJson.write(ReadingJson.of(reader.read(InputFiles.notice(file, settings)))));
            } catch (Refusal refusal) {
                Terminal.print(ApiJson.write(Problem.of(refusal)));
                exit = Exit.REFUSED;
            }
        }
        return exit;
    }
}
