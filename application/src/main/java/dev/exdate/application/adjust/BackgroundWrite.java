package dev.exdate.application.adjust;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Writing that goes on in a second thread. Closing waits for it, so that none outlives a failure. */
final class BackgroundWrite implements AutoCloseable {
    private final CompletableFuture<Void> done;

    /** Work that writes. */
    interface Writing {
        void run() throws IOException;
    }

    BackgroundWrite(Writing work) {
        done = CompletableFuture.runAsync(
                () -> {
                    try {
                        work.run();
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                },
                task -> new Thread(task).start());
    }

    /** Waits, and throws whatever the work threw. */
    void finish() {
        try {
            done.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @Override
    public void close() {
        done.handle((result, failure) -> true).join();
    }
}
