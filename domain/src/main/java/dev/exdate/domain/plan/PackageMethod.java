package dev.exdate.domain.plan;

import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.number.Fraction;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.rulebook.RuleStatus;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.util.List;

/** Leaves sizes and strikes alone, and changes what a contract delivers. */
final class PackageMethod {
    private PackageMethod() {}

    static void spinOff(Worksheet sheet, Terms.SpinOff terms) {
        Isin spunOff = terms.spunOffIsin();
        if (spunOff == null) {
            sheet.hold(
                    "SPUN_OFF_ISIN_MISSING",
                    "terms.spunOffIsin",
                    "The basket needs the new company's ISIN. Supply terms.spunOffIsin.");
            return;
        }
        sheet.rules.add(new RuleNote(
                "package",
                RuleStatus.STATED,
                "Size and strike stay; the deliverable becomes the old share and its entitlement"));
        OpenInterest interest = new OpenInterest(sheet);
        List<Contract> contracts = interest.toAdjust(sheet.live);
        for (Contract contract : contracts) {
            Basket basket = contract.deliverable()
                    .replacing(
                            sheet.book.isins(),
                            share -> List.of(
                                    share,
                                    new Basket.Component(
                                            spunOff,
                                            weight(
                                                    sheet,
                                                    new Fraction(
                                                            share.weight().multiply(terms.newShares()),
                                                            terms.heldShares())))));
            sheet.changes.add(SeriesChange.plain(
                    contract,
                    contract.withBasket(basket).withStatus(interest.statusOf(contract)),
                    sheet.cancelsOrders(contract)));
        }
        interest.announceSuccessors(contracts);
        sheet.adjusts = !contracts.isEmpty();
    }

    /** A ratio event on one component divides that component's weight by the ratio. */
    static void reweigh(Worksheet sheet, List<Contract> contracts, Ratio ratio) {
        for (Contract contract : contracts) {
            Basket basket = contract.deliverable()
                    .replacing(
                            sheet.book.isins(),
                            share -> List.of(new Basket.Component(
                                    share.isin(), weight(sheet, new Fraction(share.weight(), ratio.value())))));
            sheet.changes.add(SeriesChange.plain(contract, contract.withBasket(basket), sheet.cancelsOrders(contract)));
        }
    }

    private static BigDecimal weight(Worksheet sheet, Fraction exact) {
        int decimals = sheet.rulebook.assumptions().basketWeightDecimals();
        sheet.rules.add(new RuleNote(
                "package.weight", RuleStatus.ASSUMED, "A weight in a basket is rounded to " + decimals + " decimals"));
        return sheet.rulebook.rounding(decimals, sheet.rules).round(exact);
    }
}
