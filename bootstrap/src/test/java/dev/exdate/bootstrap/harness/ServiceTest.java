package dev.exdate.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A black-box test of the packaged service, jar or native. Each starts on an empty database, with two users. */
@QuarkusTestResource(ServiceUnderTest.class)
public abstract class ServiceTest {
    protected Postgres database;
    protected String address;
    protected Client maker;
    protected Client checker;

    @BeforeEach
    void startEmpty() {
        Wait.until("the service is ready", new Client(address, null)::isReady);
        database.empty();
        maker = new Client(address, database.token("maker", "OPERATOR,APPROVER"));
        checker = new Client(address, database.token("checker", "OPERATOR,APPROVER"));
    }

    protected String approved(String id) {
        checker.approve(id).ok();
        return id;
    }

    /** Takes one of the examples through its last cum day, on the book that is loaded. */
    protected String applied(String example) {
        String id = approved(maker.example(example));
        maker.runDay(Examples.CUM_DAY);
        assertThat(maker.status(id))
                .as(maker.action(id).path("findings").toString())
                .isEqualTo("APPLIED");
        return id;
    }

    protected List<String> blocking(String id) {
        return Client.each(maker.action(id).path("findings"), "blocking", "code").stream()
                .filter(finding -> finding.startsWith("true"))
                .map(finding -> finding.substring("true ".length()))
                .toList();
    }

    protected String contract(String series, String... fields) {
        return Client.values(maker.get("contracts/" + series), fields);
    }
}
