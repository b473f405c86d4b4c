package dev.exdate.bootstrap.warnings;

import static dev.exdate.bootstrap.harness.Client.values;
import static dev.exdate.bootstrap.warnings.Quarnbek.CUM;
import static dev.exdate.bootstrap.warnings.Quarnbek.DIVIDEND;
import static dev.exdate.bootstrap.warnings.Quarnbek.EX;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.Scratch;
import dev.exdate.bootstrap.harness.Wait;
import dev.exdate.domain.market.Venue;
import jakarta.mail.internet.MimeMessage;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** Alerts from a running service and from the nightly command, to a real mail server and a webhook. */
class AlertsIT {
    private static final String NAME = "M\u00fcller & <!channel> *Co* [x](http://a.example)";
    private static final Map<String, String> QUIET = Map.of("EXDATE_SCHEDULE", "off", "EXDATE_SUMMARY_TIME", "off");

    private final Postgres database = Postgres.newDatabase();

    private Client user(Node node, String name) {
        return node.as(database.token(name, "OPERATOR,APPROVER"));
    }

    @Test
    void eachChangeOfStateGivesOneAlertAndNoReceiverDelaysABooking() throws Exception {
        int port = Scratch.freePort();
        GreenMail mail = new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        Map<String, String> more = Map.of(
                "EXDATE_MAIL_TO",
                "ops@example.com",
                "EXDATE_MAIL_FROM",
                "exdate@example.com",
                "EXDATE_MAIL_HOST",
                "127.0.0.1",
                "EXDATE_MAIL_PORT",
                String.valueOf(port),
                "EXDATE_MAIL_SECURITY",
                "none",
                "EXDATE_CANCEL_NEEDS_APPROVAL",
                "true");
        try (Receiver hook = new Receiver();
                Node node = Node.start(database.settings(), QUIET, hook.settings(), more)) {
            Client maker = user(node, "maker");
            Client checker = user(node, "checker");
            Quarnbek.load(maker, "EUREX", CUM, "50");
            hook.status = 503;
            String id = Quarnbek.enter(maker, "EUREX", EX, DIVIDEND + ", 'company': '" + NAME + "'");
            Wait.until("the webhook has been tried", () -> hook.calls.get() > 0);
            hook.status = 200;

            assertThat(values(hook.await("AWAITING_APPROVAL"), "actionId", "codes/0"))
                    .isEqualTo(id + " NOT_APPROVED");
            assertThat(values(hook.taken.get(0).json(), "text"))
                    .contains("M\u00fcller &amp; &lt;!channel&gt;")
                    .doesNotContain("*", "](", "://");
            assertThat(hook.taken.get(0).signature())
                    .isEqualTo(signature(hook.taken.get(0).body()));

            checker.approve(id).ok();
            Quarnbek.close(maker, CUM, "25");
            assertThat(values(hook.await("WILL_HOLD"), "codes/0")).isEqualTo("PRICES_DISAGREE");
            maker.runDay(CUM);
            hook.await("HELD");
            maker.runDay(CUM);

            hook.slow = true;
            int calls = hook.calls.get();
            cancellationTakesASecondPerson(maker, checker, id, () -> hook.calls.get() > calls);
            Quarnbek.close(maker, CUM, "50");
            maker.runDay(CUM);
            assertThat(maker.status(id)).isEqualTo("APPLIED");
            hook.slow = false;

            mail.start();
            Quarnbek.close(maker, CUM, "51");
            hook.await("BOOKING_STALE");
            assertThat(hook.types())
                    .containsExactly(
                            "AWAITING_APPROVAL", "WILL_HOLD", "HELD", "CANCELLATION_REQUESTED", "BOOKING_STALE");
            Wait.until("the mails have come", () -> mail.getReceivedMessages().length >= 5);
            List<String> subjects = new ArrayList<>();
            for (MimeMessage message : mail.getReceivedMessages()) {
                subjects.add(message.getSubject());
                assertThat(message.getContent().toString()).contains(id);
            }
            assertThat(subjects).hasSize(5).contains("Exdate: Held: " + NAME);
        } finally {
            mail.stop();
        }
    }

    private static void cancellationTakesASecondPerson(
            Client maker, Client checker, String id, BooleanSupplier alerted) {
        String cancellation = "actions/" + id + "/cancellation";
        assertThat(values(
                        maker.post(cancellation, "{'reason': 'Called off'}").ok(),
                        "status",
                        "cancellationRequest/user"))
                .isEqualTo("HELD maker");
        Wait.until("the request is being told", alerted);
        maker.post(cancellation + "/approval", "{}").refused(403, "SECOND_PERSON_NEEDED");
        checker.send("DELETE", cancellation, null).ok();
        checker.post(cancellation + "/approval", "{}").refused(409, "NO_CANCELLATION_REQUESTED");
    }

    @Test
    void aCommandTellsOfAMissedRunAndGivesTheSummaryOnce() throws Exception {
        try (Node node = Node.start(database.settings(), QUIET, Map.of("EXDATE_CANCEL_NEEDS_APPROVAL", "true"))) {
            Client maker = user(node, "maker");
            Client checker = user(node, "checker");
            Quarnbek.load(maker, "EUREX", CUM, "50");
            checker.approve(Quarnbek.enter(maker, "EUREX", EX, DIVIDEND)).ok();
            String other = Quarnbek.enter(maker, "EURONEXT", EX, DIVIDEND);
            checker.approve(other).ok();
            maker.amend(other, "{'sequence': 1, 'reason': 'To be rid of the approval'}")
                    .ok();
            assertThat(values(
                            maker.post("actions/" + other + "/cancellation", "{'reason': 'Not there'}")
                                    .ok(),
                            "status"))
                    .isEqualTo("DRAFT");
            assertThat(values(
                            checker.post("actions/" + other + "/cancellation/approval", "{}")
                                    .ok(),
                            "status"))
                    .isEqualTo("CANCELLED");
        }
        try (Receiver hook = new Receiver()) {
            Map<String, String> settings = new HashMap<>(database.settings());
            settings.putAll(hook.settings());
            settings.put("EXDATE_RUN_GRACE_MINUTES", "0");
            settings.put(
                    "EXDATE_SUMMARY_TIME",
                    LocalTime.now(Venue.EUREX.zone())
                            .withMinute(0)
                            .withSecond(0)
                            .withNano(0)
                            .toString());
            assertThat(Program.run(settings, "warnings").exit()).isEqualTo(3);
            assertThat(Program.run(settings, "eod", "--date", CUM).exit()).isZero();

            assertThat(hook.types()).containsExactly("SUMMARY", "RUN_MISSED");
            assertThat(values(hook.await("SUMMARY"), "text"))
                    .contains("1 thing needs a person", "A run did not happen: End of day " + CUM);
        }
    }

    private static String signature(byte[] body) throws Exception {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec("s3cret".getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
        return "sha256=" + HexFormat.of().formatHex(mac.doFinal(body));
    }
}
