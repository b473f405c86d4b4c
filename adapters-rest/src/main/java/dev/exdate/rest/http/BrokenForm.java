package dev.exdate.rest.http;

import dev.exdate.domain.refusal.Refusal;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;

/** An upload whose parts cannot be told apart, which is the sender's fault and not the service's. */
public final class BrokenForm {
    // The parser throws a plain IOException for this, as it does for a full disk.
    private static final String BROKE_OFF = "Connection terminated parsing multipart request";

    private BrokenForm() {}

    public static Refusal refusal() {
        return Refusal.of(
                Refusal.Kind.MALFORMED,
                "BROKEN_UPLOAD",
                "The upload broke off or is damaged, and nothing of it was kept. Send it again.");
    }

    static boolean caused(Throwable failure) {
        return failure instanceof MultipartParser.MalformedMessageException || BROKE_OFF.equals(failure.getMessage());
    }
}
