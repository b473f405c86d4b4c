package dev.exdate.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.refusal.Refusal;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Standard output in UTF-8 whatever the locale, and progress for a person who is watching. */
final class Terminal {
    private Terminal() {}

    /** Unlike {@code System.out}, this reports a full disk or a closed pipe. */
    static OutputStream out() {
        return new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    }

    static void print(String text) {
        try {
            OutputStream out = out();
            out.write((text + "\n").getBytes(UTF_8));
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void say(String text) {
        System.err.println(text);
    }

    /** Shows what is going on, in place of the last such line, if standard error is a terminal. Empty text clears it. */
    static void progress(String text) {
        if (Boolean.getBoolean("exdate.terminal")) {
            System.err.print("\r\033[K" + text);
            System.err.flush();
        }
    }

    static void explain(Refusal refusal) {
        progress("");
        say("exdate: " + refusal.summary());
        refusal.faults().stream().skip(1).forEach(fault -> say("  " + fault.describe()));
    }
}
