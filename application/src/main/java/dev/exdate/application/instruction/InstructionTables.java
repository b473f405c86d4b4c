package dev.exdate.application.instruction;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.book.TableWriter;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.internal.book.Alike;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.internal.instruction.Instructions;
import dev.exdate.domain.internal.instruction.Payment;
import dev.exdate.domain.internal.instruction.Trade;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of the instruction files, and a row of each. */
public final class InstructionTables {
    private static final String CONTRACT = "venue product underlying_isin expiry put_call strike version contract_size";

    public static final List<String> TRADES =
            columns("instruction_id action account leg " + CONTRACT + " quantity price currency");
    public static final List<String> CASH =
            columns("instruction_id action account kind amount currency value_date " + CONTRACT + " quantity");
    public static final List<String> INSTRUMENTS = columns(
            "action change effective_date venue expiry put_call currency ratio position_factor old_product new_product old_underlying_isin new_underlying_isin"
                    + " old_strike new_strike old_version new_version old_contract_size new_contract_size old_price new_price new_deliverable");

    private static final int MOST_REMEMBERED = 10_000;

    /** The runs of cells between those that differ from account to account. */
    private record Shared(
            Consumer<TableWriter.Cells> first, Consumer<TableWriter.Cells> second, Consumer<TableWriter.Cells> third) {}

    private InstructionTables() {}

    /** Writes trades, with the cells that many share prepared once. */
    public static Consumer<Trade> trades(TableWriter.Cells cells) {
        Function<Trade.Leg, Shared> shared = once(leg -> new Shared(
                row -> row.text(leg.action()),
                row -> contract(leg.contract(), row.text(leg.kind().name())),
                row -> row.number(leg.price())
                        .text(leg.contract().listing().currency().code())));
        return trade -> {
            Shared parts = shared.apply(trade.leg());
            cells.text(trade.id())
                    .repeated(parts.first())
                    .text(trade.account())
                    .repeated(parts.second())
                    .number(BigDecimal.valueOf(trade.quantity()))
                    .repeated(parts.third())
                    .endRow();
        };
    }

    public static Consumer<Payment> payments(TableWriter.Cells cells) {
        Function<Payment.Cause, Shared> shared = once(cause -> new Shared(
                row -> row.text(cause.action()),
                row -> row.text(cause.kind().name()),
                row -> contract(
                        cause.contract(), row.text(cause.currency().code()).date(cause.valueDate()))));
        return payment -> {
            Shared parts = shared.apply(payment.cause());
            cells.text(payment.id())
                    .repeated(parts.first())
                    .text(payment.account())
                    .repeated(parts.second())
                    .number(payment.amount())
                    .repeated(parts.third())
                    .number(BigDecimal.valueOf(payment.netPosition()))
                    .endRow();
        };
    }

    /** What an entry takes back is shown from the booked terms to those before. */
    public static void write(Bookings.Entry entry, SeriesEntry series, TableWriter.Cells cells) {
        List<SeriesChange> undone = series.undone();
        List<SeriesChange> made = series.made();
        if (undone.size() == made.size()
                && IntStream.range(0, made.size())
                        .allMatch(index -> Alike.contracts(
                                        undone.get(index).after(),
                                        made.get(index).after())
                                && undone.get(index).positionFactor()
                                        == made.get(index).positionFactor())) {
            return;
        }
        String action = entry.actionId().toString();
        for (SeriesChange old : series.undone()) {
            if (Instructions.movesPositions(old)) {
                row(
                        cells.text(action).text("WITHDRAWN").date(entry.exDay()),
                        null,
                        old.after(),
                        SeriesChange.plain(old.after(), Objects.requireNonNullElse(old.before(), old.after()), false));
            }
        }
        write(action, entry.exDay(), entry.ratio(), series.made(), cells);
    }

    /** One row for each contract that the plan changes, closes or makes. A new one stands beside the one that it comes from. */
    public static void write(String action, Plan plan, TableWriter.Cells cells) {
        SeriesEntry.bySeries(plan.changes())
                .values()
                .forEach(changes -> write(
                        action, plan.summary().effectiveDate(), plan.ratio().orElse(null), changes, cells));
    }

    private static void write(
            String action,
            LocalDate exDay,
            @Nullable Ratio ratio,
            List<SeriesChange> ofSeries,
            TableWriter.Cells cells) {
        for (SeriesChange change : ofSeries) {
            if (Instructions.movesPositions(change)) {
                String what = change.twinOf() != null
                        ? "NEW"
                        : change.after().status() == ContractStatus.DELISTED ? "CLOSED" : "CHANGED";
                row(
                        cells.text(action).text(what).date(exDay),
                        ratio,
                        requireNonNull(ofSeries.get(0).before()),
                        change);
            }
        }
    }

    private static void row(TableWriter.Cells cells, @Nullable Ratio ratio, Contract old, SeriesChange change) {
        Contract now = change.after();
        Listing listing = now.listing();
        cells.text(listing.venue().name())
                .date(listing.expiry())
                .text(letter(now))
                .text(listing.currency().code())
                .number(ratio == null ? null : ratio.value())
                .number(BigDecimal.valueOf(change.positionFactor()))
                .text(old.product().value())
                .text(now.product().value())
                .text(old.underlying().value())
                .text(now.underlying().value())
                .number(old.strike())
                .number(now.strike())
                .number(BigDecimal.valueOf(old.version()))
                .number(BigDecimal.valueOf(now.version()))
                .number(old.size().shares())
                .number(now.size().shares())
                .number(change.figures().settlement())
                .number(
                        change.repriced()
                                ? now.referencePrice()
                                : change.figures().fairValue())
                .text(Objects.toString(now.basket(), null))
                .endRow();
    }

    private static <T> Function<T, Shared> once(Function<T, Shared> maker) {
        IdentityHashMap<T, Shared> made = new IdentityHashMap<>();
        return common -> {
            if (made.size() == MOST_REMEMBERED) {
                made.clear();
            }
            return made.computeIfAbsent(common, maker);
        };
    }

    private static TableWriter.Cells contract(Contract contract, TableWriter.Cells cells) {
        return cells.text(contract.listing().venue().name())
                .text(contract.product().value())
                .text(contract.underlying().value())
                .date(contract.listing().expiry())
                .text(letter(contract))
                .number(contract.strike())
                .number(BigDecimal.valueOf(contract.version()))
                .number(contract.size().shares());
    }

    private static @Nullable String letter(Contract contract) {
        PutCall right = contract.listing().putCall();
        return right == null ? null : right.letter();
    }

    private static List<String> columns(String names) {
        return List.of(names.split(" ", -1));
    }
}
