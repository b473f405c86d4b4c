package dev.exdate.domain.rulebook;

import static dev.exdate.domain.rulebook.RuleStatus.ASSUMED;
import static dev.exdate.domain.rulebook.RuleStatus.FITTED;
import static dev.exdate.domain.rulebook.RuleStatus.STATED;

import dev.exdate.domain.market.Venue;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Every venue's rulebooks. A change of rules at an exchange is one more entry here. */
public final class Rulebooks {
    private static final LocalDate EUREX_WHOLE_SHARE_OPTIONS = LocalDate.of(2025, 11, 14);

    private final Assumptions assumptions;
    private final List<Rulebook> newestFirst;

    public Rulebooks(Assumptions assumptions) {
        this.assumptions = assumptions;
        this.newestFirst = List.of(
                eurex(EUREX_WHOLE_SHARE_OPTIONS, size("option", 0, STATED), true),
                eurex(LocalDate.MIN, size("option", 4, FITTED), false),
                euronext(assumptions.euronextEightDecimalsFrom(), 8),
                euronext(LocalDate.MIN, 5),
                ice());
    }

    /** The rulebooks with every assumption at its default. */
    public static Rulebooks standard() {
        return new Rulebooks(Assumptions.DEFAULT);
    }

    public Rulebook inForce(Venue venue, LocalDate effectiveDate) {
        return newestFirst.stream()
                .filter(rulebook -> rulebook.venue() == venue && !effectiveDate.isBefore(rulebook.from()))
                .findFirst()
                .orElseThrow();
    }

    private Rulebook eurex(LocalDate from, Rule<Integer> optionSize, boolean equalisation) {
        return new Rulebook(
                Venue.EUREX,
                from,
                halves(RoundingMode.HALF_UP, FITTED),
                ratio(8, STATED, ""),
                size("future", 4, FITTED),
                optionSize,
                referencePrice(null, FITTED),
                positions(false, FITTED),
                versions(true),
                equalisation(equalisation),
                openInterest(true),
                oClass(OClassRule.NONE, STATED),
                dividends(assumptions.eurexScalesDividends(), ASSUMED),
                assumptions);
    }

    private Rulebook euronext(LocalDate from, int ratioDecimals) {
        String change =
                "; 5 fit 2009 and 8 fit 2023, and the change is assumed on " + assumptions.euronextEightDecimalsFrom();
        return new Rulebook(
                Venue.EURONEXT,
                from,
                halves(assumptions.halves(), ASSUMED),
                ratio(ratioDecimals, FITTED, change),
                size("future", 0, FITTED),
                size("option", 0, FITTED),
                referencePrice(assumptions.referencePriceDecimals(), ASSUMED),
                positions(assumptions.euronextMultipliesPositions(), ASSUMED),
                versions(false),
                equalisation(true),
                openInterest(false),
                oClass(assumptions.oClass(), ASSUMED),
                dividends(true, STATED),
                assumptions);
    }

    private Rulebook ice() {
        return new Rulebook(
                Venue.ICE,
                LocalDate.MIN,
                halves(assumptions.halves(), ASSUMED),
                ratio(5, FITTED, ""),
                size("future", 0, FITTED),
                size("option", 0, FITTED),
                referencePrice(assumptions.referencePriceDecimals(), ASSUMED),
                positions(assumptions.iceMultipliesPositions(), ASSUMED),
                versions(false),
                equalisation(true),
                openInterest(false),
                oClass(OClassRule.NONE, STATED),
                dividends(assumptions.eurexScalesDividends(), ASSUMED),
                assumptions);
    }

    private static Rule<RoundingMode> halves(RoundingMode mode, RuleStatus status) {
        String way = mode == RoundingMode.HALF_UP ? "up" : mode == RoundingMode.HALF_DOWN ? "down" : "to even";
        return Rule.of("halves", mode, status, "Halves round " + way);
    }

    private static Rule<Integer> ratio(int decimals, RuleStatus status, String remark) {
        return Rule.of("ratio.decimals", decimals, status, "R is rounded once, to " + decimals + " decimals" + remark);
    }

    private static Rule<Integer> size(String kind, int decimals, RuleStatus status) {
        return Rule.of(
                "size." + kind,
                decimals,
                status,
                "New " + kind + " size = old / R, to " + (decimals == 0 ? "whole shares" : decimals + " decimals"));
    }

    private static Rule<OptionalInt> referencePrice(@Nullable Integer decimals, RuleStatus status) {
        return Rule.of(
                "referencePrice",
                decimals == null ? OptionalInt.empty() : OptionalInt.of(decimals),
                status,
                "Reference price = last cum settlement x R, to " + (decimals == null ? "the product's" : decimals)
                        + " decimals");
    }

    private static Rule<Boolean> positions(boolean multiplied, RuleStatus status) {
        return Rule.of(
                "positions",
                multiplied,
                status,
                multiplied
                        ? "Positions are multiplied only where a share becomes a whole number of shares"
                        : "Positions are not multiplied");
    }

    private static Rule<Boolean> versions(boolean raised) {
        return Rule.of(
                "version",
                raised,
                STATED,
                raised ? "Each option series' version goes up by 1" : "Series have no versions");
    }

    private static Rule<Boolean> equalisation(boolean paid) {
        return Rule.of(
                "equalisation",
                paid,
                STATED,
                paid
                        ? "An equalisation payment makes good the rounding of an option's size"
                        : "No equalisation is paid; a fraction of a share settles in cash on exercise");
    }

    private static Rule<Boolean> openInterest(boolean needed) {
        return Rule.of(
                "openInterest",
                needed,
                STATED,
                needed
                        ? "A futures product without open interest is not adjusted; in any other, months without it are suspended"
                        : "Products are adjusted whatever their open interest");
    }

    private static Rule<OClassRule> oClass(OClassRule rule, RuleStatus status) {
        return switch (rule) {
            case NONE -> Rule.of("oClass", rule, status, "Sizes change in place");
            case EXCESS ->
                Rule.of(
                        "oClass",
                        rule,
                        status,
                        "The standard class keeps its size, and each position gets a twin in an O-class for the excess");
            case WHOLE_LOT ->
                Rule.of("oClass", rule, status, "Positions move to an O-class with the whole adjusted lot");
        };
    }

    private static Rule<Boolean> dividends(boolean scaled, RuleStatus status) {
        return Rule.of(
                "dividends",
                scaled,
                status,
                scaled
                        ? "Ordinary dividends that go ex on or before the effective date count times R"
                        : "Ordinary dividends count as paid");
    }
}
