package dev.exdate.bootstrap.days;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/**
 * The same facts, approvals and runs, in any order of arrival, end in the same book for every day, the same net cash and the
 * same net instructions. {@code -Djqwik.tries.default=10000} takes the long form.
 */
class AnyOrderIT {
    private static Postgres database;
    private static Node node;

    @BeforeContainer
    static void start() {
        database = Postgres.newDatabase();
        node = Node.start(database.settings());
    }

    @AfterContainer
    static void stop() {
        node.close();
        database.drop();
    }

    @Provide
    Arbitrary<Fortnight> fortnights() {
        return Fortnight.any();
    }

    @Property(seed = "20260302", edgeCases = EdgeCasesMode.NONE, afterFailure = AfterFailureMode.PREVIOUS_SEED)
    void theServiceEndsWhereTheModelDoes(@ForAll("fortnights") Fortnight fortnight) {
        database.empty();
        Model model = new Model(fortnight);
        Firm firm = new Firm(
                node.as(database.token("maker", "OPERATOR")),
                node.as(database.token("checker", "APPROVER")),
                fortnight,
                model);

        firm.live();
        firm.settle();

        for (int day = 0; day < Fortnight.DAYS; day++) {
            assertThat(firm.book(day).lines())
                    .as("the book of day " + day)
                    .isEqualTo(model.book(day).lines());
        }
        assertThat(firm.ledger().lines())
                .as("the ledger")
                .isEqualTo(model.cash().lines());
        assertThat(firm.payments().lines())
                .as("the cash instructions")
                .isEqualTo(model.cash().lines());
        assertThat(firm.trades().lines())
                .as("the trade instructions")
                .isEqualTo(model.trades().lines());
    }
}
