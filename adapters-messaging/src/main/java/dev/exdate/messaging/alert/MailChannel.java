package dev.exdate.messaging.alert;

import dev.exdate.domain.internal.alert.Alert;
import dev.exdate.domain.internal.alert.AlertChannel;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import java.io.IOException;
import java.util.List;

/** Sends each alert as one plain-text mail. */
public final class MailChannel implements AlertChannel {
    public static final String NAME = "mail";

    private final Mailer mailer;
    private final List<String> recipients;

    public MailChannel(Mailer mailer, List<String> recipients) {
        this.mailer = mailer;
        this.recipients = recipients;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void send(Alert alert) throws IOException {
        String ids = "Codes: " + String.join(", ", alert.codes())
                + (alert.actionId() == null ? "" : "\nAction: " + alert.actionId());
        // A mail program would decode a name that looks like an encoded word.
        Mail mail = new Mail()
                .setTo(recipients)
                .setSubject(alert.subject().replace("=?", "= ?"))
                .setText(String.join("\n\n", alert.lines()) + (alert.codes().isEmpty() ? "" : "\n\n" + ids) + "\n")
                .addHeader("Auto-Submitted", "auto-generated")
                .addHeader("X-Exdate-Alert", alert.id().toString());
        try {
            mailer.send(mail);
        } catch (RuntimeException failure) {
            throw new IOException(failure.toString(), failure);
        }
    }
}
