package dev.exdate.domain.plan;

import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.terms.Terms;
import java.util.List;
import java.util.Set;

/** Moves contracts to a new ISIN or product code, on top of whatever else the plan does to them. */
final class Redesignation {
    private Redesignation() {}

    static void apply(Worksheet sheet) {
        if (sheet.terms instanceof Terms.CashOffer) {
            return;
        }
        Set<SeriesId> adjusted =
                sheet.changes.stream().map(change -> change.after().seriesId()).collect(toSet());
        sheet.changes.replaceAll(change -> change.becoming(renamed(sheet, change.after()), change.positionFactor()));
        boolean alone = sheet.terms instanceof Terms.Redesignation;
        for (Contract contract : sheet.live) {
            if (adjusted.contains(contract.seriesId())) {
                continue;
            }
            // An unadjusted contract follows its share to a new ISIN, but not to an acquirer.
            Contract after = sheet.terms instanceof Terms.ShareOffer ? contract : renamed(sheet, contract);
            boolean cancels = sheet.cancelsOrders(contract)
                    && (sheet.skipped.contains(contract.product())
                            ? sheet.rulebook.assumptions().cancelOrdersOfSkipped()
                            : alone && !after.equals(contract));
            if (cancels || !after.equals(contract)) {
                sheet.changes.add(SeriesChange.plain(contract, after, cancels));
            }
        }
        if (alone) {
            sheet.adjusts = !sheet.changes.isEmpty();
            if (!sheet.adjusts) {
                sheet.note("NO_ADJUSTMENT", "Neither an ISIN nor a product code in the book changes.");
            }
        }
    }

    private static Contract renamed(Worksheet sheet, Contract contract) {
        Isin newIsin = sheet.event.newIsin();
        Set<Isin> share = sheet.book.isins();
        Contract named = contract.withNames(
                sheet.event.renamedCodes().getOrDefault(contract.product(), contract.product()),
                (newIsin != null && share.contains(contract.underlying())) ? newIsin : contract.underlying());
        Basket basket = contract.basket();
        return (basket == null || newIsin == null)
                ? named
                : named.withBasket(
                        basket.replacing(share, part -> List.of(new Basket.Component(newIsin, part.weight()))));
    }
}
