package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusIntegrationTest
class WorkflowIT extends ServiceTest {
    private static final String SPLIT =
            "{'venue': 'EUREX', 'isin': 'DE0099006065', 'effectiveDate': '2026-03-13', 'terms': {'type': 'SPLIT', 'newShares': 2, 'oldShares': 1}}";

    @Test
    void theSameBytesGiveTheSameActionAndAreKeptAsTheyCame() {
        byte[] notice = Examples.notice(Examples.SPLIT).getBytes(StandardCharsets.UTF_16);
        Client.Reply first = maker.send("POST", "notices", notice);
        Client.Reply again = checker.send("POST", "notices", notice);

        assertThat(List.of(first.status(), again.status())).containsExactly(201, 200);
        assertThat(again.ok().path("actionId")).isEqualTo(first.ok().path("actionId"));
        assertThat(maker.fetch("notices/" + first.ok().path("documentId").asText() + "/original")
                        .bytes())
                .isEqualTo(notice);
        checker.approve(first.ok().path("actionId").asText()).ok();
    }

    @Test
    void nobodyWhoEnteredOrAmendedAnActionApprovesItWhateverTheirRoleOrSpelling() {
        String id = maker.enter(SPLIT);
        checker.amend(id, "{'company': 'Rheinwerk', 'reason': 'Name'}").ok();

        maker.approve(id).refused(403, "SECOND_PERSON_NEEDED");
        checker.approve(id).refused(403, "SECOND_PERSON_NEEDED");
        new Client(address, database.token("MAKER", "ADMIN")).approve(id).refused(403, "SECOND_PERSON_NEEDED");
        assertThat(values(
                        new Client(address, database.token("third", "APPROVER"))
                                .approve(id)
                                .ok(),
                        "status",
                        "approval/user"))
                .isEqualTo("APPROVED third");
    }

    @Test
    void anAmendmentNeedsAReasonMergesIntoTheTermsAndWithdrawsTheApproval() {
        String id = approved(maker.ingest(Examples.notice(Examples.PENCE)));

        maker.amend(id, "{'terms': {'cash': {'currency': 'GBX'}}}").refused(422, "REASON_REQUIRED");
        assertThat(maker.status(id)).isEqualTo("APPROVED");
        JsonNode amended = maker.amend(id, "{'terms': {'cash': {'currency': 'GBX'}}, 'reason': 'Pence'}")
                .ok();

        assertThat(values(amended, "status", "revision", "terms/cash/amount", "terms/cash/currency", "terms/newShares"))
                .isEqualTo("DRAFT 2 42.50 GBX 7");
        assertThat(values(maker.get("actions/" + id + "/revisions"), "1/stamp/reason", "1/changes/0/field"))
                .isEqualTo("Pence terms");
        assertThat(each(maker.get("audit?subject=" + id).path("items"), "user", "deed"))
                .containsExactly("maker action.amended", "checker action.approved", "maker action.received");
    }

    @Test
    void aBadAmendmentNamesItsFieldAndChangesNothing() {
        String id = maker.enter(SPLIT);

        assertThat(values(
                        maker.amend(id, "{'terms': {'newShares': '-1'}, 'reason': 'x'}")
                                .refused(422, "NOT_POSITIVE"),
                        "errors/0/field"))
                .isEqualTo("terms.newShares");
        assertThat(values(
                        maker.amend(id, "{'isin': 'DE0099006066', 'reason': 'x'}")
                                .refused(422, "INVALID_ISIN"),
                        "errors/0/field"))
                .isEqualTo("isin");
        maker.amend(id, "{'status': 'APPROVED', 'reason': 'x'}").refused(422, "UNKNOWN_FIELD");
        maker.amend(id, "{'terms': null, 'reason': 'x'}").refused(422, "REQUIRED");
        maker.amend(id, "{'lastCumDate': '2026-03-13', 'reason': 'x'}").refused(422, "INCONSISTENT");
        maker.amend(id, "{'reason': ").refused(400, "MALFORMED_JSON");
        assertThat(values(maker.action(id), "revision")).isEqualTo("1");
    }

    @Test
    void movingTheEffectiveDateDropsTheLastCumDateThatWasPrintedForTheOldOne() {
        String id = maker.ingest(Examples.notice(Examples.SPLIT));

        assertThat(values(
                        maker.amend(id, "{'effectiveDate': '2026-03-16', 'reason': 'Moved'}")
                                .ok(),
                        "lastCumDate",
                        "dueDate"))
                .isEqualTo("null 2026-03-13");
    }

    @Test
    void ifMatchKeepsAnApprovalOrAmendmentToTheRevisionThatWasSeen() {
        String id = maker.enter(SPLIT);
        String seen = checker.fetch("actions/" + id).header("ETag");
        String next = maker.amend(id, "{'terms': {'newShares': 3}, 'reason': 'Three'}", "If-Match", seen)
                .header("ETag");

        checker.approve(id, "If-Match", seen).refused(412, "STALE_REVISION");
        maker.amend(id, "{'terms': {'newShares': 4}, 'reason': 'Four'}", "If-Match", seen)
                .refused(412, "STALE_REVISION");
        assertThat(values(checker.approve(id, "If-Match", next).ok(), "status", "terms/newShares"))
                .isEqualTo("APPROVED 3");
    }

    @Test
    void anIdempotencyKeyMakesOneThingHoweverManyRequestsRace() {
        Set<String> ids = IntStream.range(0, 6)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> maker.post("actions", SPLIT, "Idempotency-Key", "k1"), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(reply -> reply.join().ok().path("id").asText())
                .collect(toSet());

        assertThat(each(maker.get("actions").path("items"), "id")).hasSize(1).containsAll(ids);
        maker.post("actions", SPLIT.replace("2,", "3,"), "Idempotency-Key", "k1")
                .refused(422, "KEY_REUSED");
        String day = "{'businessDate': '2026-03-12'}";
        assertThat(maker.post("end-of-day-runs", day, "Idempotency-Key", "k2").header("Location"))
                .isEqualTo(maker.post("end-of-day-runs", day, "Idempotency-Key", "k2")
                        .header("Location"));
    }

    @Test
    void anOmittedDividendBlocksApprovalUntilItIsImportedOrAmended() {
        maker.loadExamples("dividends");
        String id = maker.ingest(Examples.notice(Examples.OMITTED_DIVIDEND));

        checker.approve(id).refused(409, "ORDINARY_DIVIDEND_NOT_STATED");
        maker.amend(id, "{'accept': ['ORDINARY_DIVIDEND_NOT_STATED'], 'reason': 'x'}")
                .refused(422, "CANNOT_BE_ACCEPTED");
        maker.load("dividends", Examples.book("dividends")).ok();
        approved(id);
        maker.runDay(Examples.CUM_DAY);

        // (38.40 - 1.40 - 0.90) / (38.40 - 1.40)
        assertThat(values(maker.action(id), "status", "ratio", "blocked", "findings/0/code"))
                .isEqualTo("APPLIED 0.97567568 false ORDINARY_DIVIDEND_IMPORTED");
    }

    @Test
    void aPreviewIsThePlanThatIsLaterBookedAndSavesNothing() {
        maker.loadExamples("closes");
        String id = maker.example(Examples.OPTIONS);
        List<String> before = maker.book();

        assertThat(values(maker.get("actions/" + id + "/preview"), "held", "findings/0/code"))
                .isEqualTo("true CLOSE_MISSING");
        JsonNode trial = maker.get("actions/" + id + "/preview?cumPrice=62.40");
        assertThat(maker.book()).isEqualTo(before);

        maker.load("closes", Examples.book("closes")).ok();
        approved(id);
        maker.runDay(Examples.CUM_DAY);
        JsonNode booked = maker.get("actions/" + id + "/preview");
        assertThat(values(booked, "booked", "ratio")).isEqualTo("true 0.96084829");
        for (String part :
                List.of("ratio", "working", "contracts", "positions", "positionCount", "cancelledOrders", "cash")) {
            assertThat(booked.path(part)).as(part).isEqualTo(trial.path(part));
        }
    }

    @Test
    void aCancelledActionIsLeftOutOfTheRunUntilItIsReinstatedAndApprovedAgain() {
        maker.loadExamples();
        String id = approved(maker.enter(SPLIT));
        maker.post("actions/" + id + "/cancellation", "{'reason': 'Called off'}")
                .ok();

        assertThat(maker.runDay(Examples.CUM_DAY).path("actions")).isEmpty();
        checker.approve(id).refused(409, "WRONG_STATUS");
        assertThat(values(
                        maker.post("actions/" + id + "/reinstatement", "{'reason': 'On again'}")
                                .ok(),
                        "status"))
                .isEqualTo("DRAFT");
    }

    @Test
    void listsArePagedAndFiltered() {
        List<String> ids = Stream.of(Examples.SPLIT, Examples.RIGHTS, Examples.OPTIONS)
                .map(maker::example)
                .toList();
        JsonNode first = maker.get("actions?limit=2");
        JsonNode second =
                maker.get("actions?limit=2&after=" + first.path("next").asText());

        assertThat(each(first.path("items"), "id")).containsExactly(ids.get(2), ids.get(1));
        assertThat(values(second, "items/0/id", "next")).isEqualTo(ids.get(0) + " null");
        assertThat(each(
                        maker.get("actions?venue=eurex&status=DRAFT&isin=DE0099006065")
                                .path("items"),
                        "id"))
                .containsExactly(ids.get(2));
        maker.fetch("actions?limit=0").refused(422, "NUMBER_OUT_OF_RANGE");
        maker.fetch("actions?after=x").refused(422, "INVALID_CURSOR");
        maker.fetch("actions/nonsense").refused(404, "UNKNOWN_ID");
        maker.fetch("nonsense").refused(404, "NOT_FOUND");
    }

    @Test
    void aDocumentThatIsNoCorporateActionOrIsTooLargeIsRefused() {
        assertThat(maker.send("POST", "notices", "Lunch is at noon.".getBytes(UTF_8))
                        .status())
                .isEqualTo(422);
        maker.send("POST", "notices", new byte[(1 << 20) + 1]).refused(413, "TOO_LARGE");
        maker.post("actions", "[".repeat(5000)).refused(400, "MALFORMED_JSON");
        maker.amend(maker.enter(SPLIT), "{'terms': " + "[".repeat(5000)).refused(400, "JSON_PAST_LIMIT");
        assertThat(database.query("select count(*) from document")).containsExactly("0");
    }
}
