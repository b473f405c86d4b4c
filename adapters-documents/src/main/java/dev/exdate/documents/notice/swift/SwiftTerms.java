package dev.exdate.documents.notice.swift;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.terms.CashPer;
import dev.exdate.domain.terms.Terms;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The terms that an MT564 states for each event code. */
final class SwiftTerms {
    private static final String[] REPLACING = {"terms.newShares", "terms.oldShares"};
    private static final String[] ADDING = {"terms.newShares", "terms.heldShares"};

    private final StrictFields fields;
    private final Draft draft;

    SwiftTerms(StrictFields fields, Draft draft) {
        this.fields = fields;
        this.draft = draft;
    }

    /** Nothing if the message leaves a figure open, or the event is not one that adjusts contracts. */
    Optional<Terms> of(String event, @Nullable Isin received) {
        return switch (event) {
            case "SPLF", "SPLR" -> split(event.equals("SPLF"));
            case "BONU", "DVSE" ->
                fields.counts("ADEX", ADDING)
                        .map(counts -> new Terms.BonusIssue(counts.newShares(), counts.oldShares()));
            case "RHTS", "RHDI" -> rights();
            case "DVCA", "CAPD", "SHPR", "DECR" ->
                cash("terms.cash").map(cash -> new Terms.SpecialDividend(cash, null));
            case "SOFF" -> added().map(counts -> new Terms.SpinOff(counts.newShares(), counts.oldShares(), received));
            case "MRGR", "EXOF", "TEND" -> offer();
            case "CHAN" -> Optional.of(new Terms.Redesignation());
            default -> Optional.empty();
        };
    }

    Optional<Money> cash(String... cited) {
        return fields.gross(cited).or(() -> fields.money("90", "OFFR", cited));
    }

    /** Where rights stand between old and new shares, ADEX gives rights for shares and NEWO shares for rights. */
    private Optional<Terms> rights() {
        Optional<StrictFields.Counts> issued = fields.counts("ADEX").or(() -> fields.counts("RTUN"));
        Optional<StrictFields.Counts> counts = fields.counts("NEWO", ADDING)
                .map(bought -> issued.map(rights -> new StrictFields.Counts(
                                bought.newShares().multiply(rights.newShares()),
                                bought.oldShares().multiply(rights.oldShares())))
                        .orElse(bought))
                .or(() -> fields.counts("ADEX", ADDING));
        return counts.flatMap(shares -> fields.money("90", "PRPP", "terms.subscriptionPrice")
                .map(price -> new Terms.RightsIssue(shares.newShares(), shares.oldShares(), price, null)));
    }

    private Optional<StrictFields.Counts> added() {
        return fields.counts("ADEX", ADDING).or(() -> fields.counts("NEWO", ADDING));
    }

    private Optional<Terms> split(boolean forward) {
        Optional<StrictFields.Counts> counts = fields.counts("NEWO", REPLACING)
                .or(() -> fields.counts("ADEX", REPLACING)
                        .map(more ->
                                new StrictFields.Counts(more.newShares().add(more.oldShares()), more.oldShares())));
        if (counts.filter(shares -> (shares.newShares().compareTo(shares.oldShares()) > 0) != forward)
                .isPresent()) {
            draft.findings.inconsistent(
                    "terms",
                    "The share counts contradict the event code, as a split makes more shares and a reverse split fewer. Ask the sender for a corrected message.");
            return Optional.empty();
        }
        Optional<Money> cash = fields.gross("terms.cash");
        return counts.map(shares -> cash.<Terms>map(paid ->
                        new Terms.CashAndConsolidation(paid, shares.newShares(), shares.oldShares(), CashPer.OLD_SHARE))
                .orElseGet(() -> new Terms.Split(shares.newShares(), shares.oldShares())));
    }

    private Optional<Terms> offer() {
        Optional<StrictFields.Counts> counts = fields.counts("NEWO", REPLACING);
        if (counts.isEmpty()) {
            return cash("terms.offerPrice").map(Terms.CashOffer::new);
        }
        return Optional.of(new Terms.ShareOffer(
                counts.get().newShares(),
                counts.get().oldShares(),
                cash("terms.cash").orElse(null),
                null));
    }
}
