package dev.exdate.messaging.outbox;

import dev.exdate.application.instruction.WriteInstructions;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;

/**
 * Writes each entry's instructions to a folder. A file gets its name only once it is whole, and an entry counts as
 * delivered only after that, so a crash at most writes the same files again.
 */
public final class OutboxFolder {
    private final Path folder;
    private final WriteInstructions instructing;

    public OutboxFolder(Path folder, WriteInstructions instructing) {
        this.folder = folder;
        this.instructing = instructing;
    }

    /** Delivers one entry, and says whether there was one. */
    public boolean deliver() {
        return instructing.deliver(this::put);
    }

    private void put(String stem, WriteInstructions.Name name, Consumer<OutputStream> content) {
        try {
            Path draft = Files.createDirectories(folder).resolve("." + stem + "-" + name.label() + ".part");
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                content.accept(out);
                out.getFD().sync();
            }
            Files.move(draft, folder.resolve(stem + "-" + name.label() + ".csv"), StandardCopyOption.ATOMIC_MOVE);
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
