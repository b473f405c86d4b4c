package dev.exdate.domain.plan;

import static java.util.stream.Collectors.groupingBy;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.rulebook.RuleStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Eurex's rule for futures: no open interest in the market, no adjustment. An empty book does not show that there is none. */
final class OpenInterest {
    private enum Known {
        SOME,
        NONE,
        UNKNOWN
    }

    private final Worksheet sheet;

    OpenInterest(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** These contracts, less the products that are skipped. */
    List<Contract> toAdjust(List<Contract> contracts) {
        Map<ProductCode, List<Contract>> products =
                contracts.stream().filter(this::isSubject).collect(groupingBy(Contract::product));
        List<SeriesId> unknown = new ArrayList<>();
        products.forEach((product, months) -> {
            boolean skippedByExchange =
                    sheet.adopts() && sheet.published.notAdjusted().contains(product);
            boolean adjustedByExchange = sheet.adopts()
                    && !skippedByExchange
                    && sheet.published.products().contains(product);
            if (skippedByExchange
                    || (!adjustedByExchange && months.stream().allMatch(month -> known(month) == Known.NONE))) {
                sheet.skipped.add(product);
            } else {
                months.stream()
                        .filter(month -> known(month) == Known.UNKNOWN)
                        .map(Contract::seriesId)
                        .forEach(unknown::add);
            }
        });
        if (!products.isEmpty()) {
            sheet.rulebook.needsOpenInterest().use(sheet.rules);
        }
        if (!unknown.isEmpty()) {
            sheet.hold(
                    "OPEN_INTEREST_UNKNOWN",
                    null,
                    "The market's open interest on " + sheet.businessDate + " is not known for "
                            + Worksheet.some(unknown.stream().sorted().toList())
                            + ". Import it with the settlements; 0 if there is none.");
        }
        if (!sheet.skipped.isEmpty()) {
            sheet.rules.add(new RuleNote(
                    "orders.skipped",
                    RuleStatus.ASSUMED,
                    "Open orders in a skipped product "
                            + (sheet.rulebook.assumptions().cancelOrdersOfSkipped() ? "are cancelled" : "stay")));
            sheet.note(
                    "NO_OPEN_INTEREST",
                    "The market has no open interest in " + Worksheet.some(sheet.skipped)
                            + ": not adjusted, and no successor.");
        }
        return contracts.stream()
                .filter(contract -> !isSubject(contract) || !sheet.skipped.contains(contract.product()))
                .toList();
    }

    ContractStatus statusOf(Contract contract) {
        return (isSubject(contract) && contract.status() == ContractStatus.ACTIVE && known(contract) == Known.NONE)
                ? ContractStatus.SUSPENDED
                : contract.status();
    }

    void announceSuccessors(List<Contract> adjusted) {
        adjusted.stream()
                .filter(this::isSubject)
                .map(Contract::product)
                .distinct()
                .sorted()
                .forEach(code -> {
                    Optional<NoticeProduct> product = sheet.event.product(code);
                    sheet.successors.add(new Plan.Successor(
                            sheet.event.renamedCodes().getOrDefault(code, code),
                            product.map(NoticeProduct::successorCode).orElse(null),
                            product.map(NoticeProduct::successorSize).orElse(null)));
                });
    }

    private boolean isSubject(Contract contract) {
        return sheet.rulebook.needsOpenInterest().value()
                && !contract.listing().kind().isOption();
    }

    private Known known(Contract month) {
        Long interest = sheet.market.quote(month.seriesId()).openInterest();
        if (sheet.isOpen(month)) {
            return Known.SOME;
        }
        // A month that no longer trades cannot have gained any, and the exchange's word serves for a whole product.
        return (interest != null
                        || month.status() != ContractStatus.ACTIVE
                        || sheet.published.notAdjusted().contains(month.product()))
                ? Known.NONE
                : Known.UNKNOWN;
    }
}
