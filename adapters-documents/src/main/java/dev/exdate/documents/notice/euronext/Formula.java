package dev.exdate.documents.notice.euronext;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds the printed formula and the position factor against the terms. The formula never supplies a value. */
final class Formula {
    private static final String TAKEN_OFF = "-[ (]{0,2}";
    private static final String SHARES = "\\( ?{number:held} ?/ ?{number:new} ?\\+ ?1 ?\\)";

    /** The parts of a formula that hold figures. Two columns can put them under any bullet. */
    static final Phrase PRINTED = Phrase.of("{money}|" + SHARES);

    private static final Phrase DEDUCTION =
            Phrase.of("(?:cumevent)?price ?\\)?(?<amounts>(?: ?" + TAKEN_OFF + "{money}){1,4})");
    private static final Phrase MONEY = Phrase.of("{money}");
    private static final Phrase RIGHTS = Phrase.of(SHARES);

    private Formula() {}

    static void check(Terms terms, Passage adjustments, Draft draft) {
        draft.positionFactor.value().ifPresent(factor -> checkPositions(terms, factor, draft));
        List<Hit> deductions = adjustments.findAll(DEDUCTION);
        if (terms instanceof Terms.SpecialDividend dividend && !deductions.isEmpty()) {
            Money ordinary = dividend.ordinaryDividend();
            expect(deductions.get(0), Arrays.asList(ordinary, dividend.cash()), draft);
            if (deductions.size() > 1) {
                expect(deductions.get(1), Collections.singletonList(ordinary), draft);
            }
        } else if (terms instanceof Terms.CashAndConsolidation both && !deductions.isEmpty()) {
            expect(deductions.get(0), List.of(both.cash()), draft);
        } else if (terms instanceof Terms.RightsIssue rights) {
            deductions.forEach(hit ->
                    expect(hit, Arrays.asList(rights.subscriptionPrice(), rights.dividendDisadvantage()), draft));
            checkRights(rights, adjustments, deductions, draft);
        } else if ((terms instanceof Terms.Split || terms instanceof Terms.BonusIssue) && !deductions.isEmpty()) {
            differs(deductions.get(0).all(), draft);
        }
    }

    private static void checkRights(Terms.RightsIssue rights, Passage adjustments, List<Hit> deductions, Draft draft) {
        for (Hit shares : adjustments.findAll(RIGHTS)) {
            BigDecimal held = shares.number("held").multiply(rights.newShares());
            if (held.compareTo(shares.number("new").multiply(rights.heldShares())) != 0) {
                differs(shares.all(), draft);
            }
        }
        if (deductions.size() > 1) {
            draft.findings.note(
                    ReadingCode.FORMULA_UNREADABLE,
                    "terms",
                    "The formula is damaged: " + deductions.get(1).quoted()
                            + " repeats its numerator. The terms are taken from the notice's \"Details\".");
        }
    }

    private static void expect(Hit deduction, List<? extends @Nullable Money> expected, Draft draft) {
        List<Money> open = new ArrayList<>();
        expected.stream().filter(Objects::nonNull).forEach(open::add);
        for (Hit amount : deduction.part("amounts").findAll(MONEY)) {
            Optional<Money> match = Values.currency(amount.all())
                    .map(currency -> new Money(Values.number(amount.all()), currency))
                    .flatMap(printed -> open.stream().filter(printed::sameAs).findFirst());
            match.ifPresentOrElse(open::remove, () -> differs(deduction.all(), draft));
        }
        if (!open.isEmpty()) {
            differs(deduction.all(), draft);
        }
    }

    private static void checkPositions(Terms terms, BigDecimal factor, Draft draft) {
        boolean follows;
        if (terms instanceof Terms.Split split) {
            follows = factor.multiply(split.oldShares()).compareTo(split.newShares()) == 0;
        } else if (terms instanceof Terms.BonusIssue bonus) {
            follows =
                    factor.subtract(BigDecimal.ONE).multiply(bonus.heldShares()).compareTo(bonus.newShares()) == 0;
        } else {
            follows = factor.compareTo(BigDecimal.ONE) == 0;
        }
        if (!follows) {
            draft.findings.inconsistent(
                    "positionFactor",
                    "Positions are multiplied by " + factor.toPlainString() + ", which does not follow from the terms ("
                            + terms.describe() + "). Enter the right factor.");
        }
    }

    private static void differs(Passage formula, Draft draft) {
        draft.findings.inconsistent(
                "terms",
                "The formula's " + formula.quoted() + " differs from the notice's \"Details\". Enter the right terms.");
    }
}
