package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusIntegrationTest
class EventsIT extends ServiceTest {
    @Test
    void anActionsLifeIsToldInOrderAsCloudEventsWithStableIds() {
        maker.loadExamples();
        maker.load(
                        "positions",
                        IntStream.range(0, 600)
                                .mapToObj(n -> "A" + n + ",NK6-JUN26,1,0\n")
                                .collect(joining("", "account,series_id,long,short\n", "")))
                .ok();
        String id = applied(Examples.SPLIT);
        maker.runDay(Examples.EX_DAY);
        maker.post("actions/" + id + "/reversal", "{'reason': 'x'}").ok();
        checker.post("actions/" + id + "/reversal/approval", "{}").ok();

        List<JsonNode> events = maker.events();

        assertThat(events)
                .extracting(event -> values(event, "type").replace("dev.exdate.", ""))
                .containsExactly(
                        "action.received",
                        "action.approved",
                        "contract.adjusted",
                        "contract.adjusted",
                        "positions.adjusted",
                        "positions.adjusted",
                        "orders.cancelled",
                        "action.applied",
                        "cash.booked",
                        "cash.booked",
                        "contract.adjusted",
                        "contract.adjusted",
                        "positions.adjusted",
                        "positions.adjusted",
                        "cash.booked",
                        "cash.booked",
                        "action.reversed");
        assertThat(events)
                .extracting(event -> values(event, "specversion", "partitionkey", "data/actionId"))
                .containsOnly("1.0 NL0099001016 " + id);
        assertThat(values(events.get(2), "subject", "data/after/referencePrice", "data/positionFactor"))
                .isEqualTo("NK6-JUN26 53.1613 4");
        assertThat(events.get(4).at("/data/positions").size()
                        + events.get(5).at("/data/positions").size())
                .isEqualTo(603);
        assertThat(maker.events())
                .isEqualTo(events)
                .extracting(event -> values(event, "id"))
                .doesNotHaveDuplicates();
    }

    @Test
    void aReaderDoesNotMissAnEventThatCommitsAfterALaterOne() throws SQLException {
        try (Connection slow = database.connect();
                Statement statement = slow.createStatement()) {
            slow.setAutoCommit(false);
            statement.execute(
                    "insert into outbox (type, subject, key, at, data) values ('slow', 's', 'k', now(), '{}')");
            maker.example(Examples.SPLIT);
            JsonNode first = maker.get("events");
            assertThat(each(first.path("items"), "type")).containsExactly("dev.exdate.action.received");

            slow.commit();

            assertThat(each(
                            maker.get("events?after=" + first.path("next").asText())
                                    .path("items"),
                            "type"))
                    .containsExactly("slow");
        }
    }
}
