package dev.exdate.application.book;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.User;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.settlement.Succession;
import dev.exdate.domain.settlement.SuccessionStore;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records when a Eurex successor starts to trade. */
public final class IntroduceSuccessor {
    private final Transactions transactions;
    private final SuccessionStore successions;
    private final AuditTrail audit;
    private final Clock clock;

    public IntroduceSuccessor(Transactions transactions, SuccessionStore successions, AuditTrail audit, Clock clock) {
        this.transactions = transactions;
        this.successions = successions;
        this.audit = audit;
        this.clock = clock;
    }

    public List<Succession> all() {
        return transactions.get(successions::all);
    }

    public Succession introduce(
            ProductCode product, LocalDate day, @Nullable ProductCode code, @Nullable ContractSize size, User user) {
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.BOOK_EXCLUSIVE);
            Succession introduced = successions.all().stream()
                    .filter(succession -> succession.product().equals(product))
                    .findFirst()
                    .orElseThrow(
                            () -> Refusal.of(
                                    Refusal.Kind.NOT_FOUND,
                                    "NO_SUCCESSOR",
                                    product
                                            + " has not been adjusted, so it has no successor. Name the old product, once its action is applied."))
                    .introduce(day, code, size);
            successions.update(introduced);
            audit.record(new AuditTrail.Entry(
                    clock.instant(),
                    user,
                    "successor.introduced",
                    product.value(),
                    introduced.successor() + " trades from " + day));
            return introduced;
        });
    }
}
