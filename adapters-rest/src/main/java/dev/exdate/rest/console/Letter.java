package dev.exdate.rest.console;

import static java.util.stream.Collectors.toSet;

import dev.exdate.application.book.BrowseBook;
import dev.exdate.application.plan.ActionReport;
import dev.exdate.application.plan.ReportAction;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.storage.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that one action does to one account. Unlike a screen, it is not paged. */
public record Letter(
        CorporateAction action,
        String account,
        boolean held,
        Plan.@Nullable Summary summary,
        List<ContractMove> contracts,
        List<PositionChange> positions,
        List<BookRow.Order> orders,
        List<CashLedger.Entry> cash) {

    static Letter of(UUID id, String account, ReportAction reporting, BrowseBook browsing) {
        List<ActionReport> parts = pages(
                page -> reporting.report(id, new ReportAction.View(null, account, page)),
                part -> part.positions().next());
        ActionReport first = parts.get(0);
        List<Page<CashLedger.Entry>> cash = first.action().isBooked()
                ? pages(page -> browsing.cash(id, account, page), Page::next)
                : parts.stream().map(ActionReport::cash).toList();
        List<PositionChange> positions = parts.stream()
                .flatMap(part -> part.positions().items().stream())
                .toList();
        Set<SeriesId> touched = positions.stream().map(PositionChange::series).collect(toSet());
        Optional<Plan> plan = Optional.ofNullable(first.plan());
        return new Letter(
                first.action(),
                account,
                plan.filter(Plan::isHeld).isPresent(),
                plan.map(Plan::summary).orElse(null),
                plan.map(Plan::changes).orElse(List.of()).stream()
                        .filter(change -> touched.contains(change.after().seriesId()))
                        .map(ContractMove::of)
                        .toList(),
                positions,
                first.cancelledOrders(),
                cash.stream().flatMap(page -> page.items().stream()).toList());
    }

    private static <T> List<T> pages(Function<Page.Request, T> read, Function<T, @Nullable String> next) {
        List<T> pages = new ArrayList<>();
        String after = null;
        do {
            T page = read.apply(new Page.Request(after, Page.LARGEST_SIZE));
            pages.add(page);
            after = next.apply(page);
        } while (after != null);
        return pages;
    }
}
