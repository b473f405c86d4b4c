package dev.exdate.domain.internal.alert;

import java.io.IOException;

/** The port to one way of reaching people. */
public interface AlertChannel {
    String name();

    /** Returns once the receiver has taken it. */
    void send(Alert alert) throws IOException;
}
