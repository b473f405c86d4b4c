package dev.exdate.application.adjust;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.action.ActionChecks;
import dev.exdate.domain.adjustment.Adjustment;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.rulebook.Conventions;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts what holds an event in the command's words, each with the flag that supplies it. */
final class HoldMessages {

    private static final Pattern PATCH_IN_MESSAGE = Pattern.compile("amend with (\".*)\\.$");
    private static final Pattern PENCE = Pattern.compile("amend it to GBX ([\\d.]*\\d)");
    private static final Set<String> AMOUNTS = Set.of(
            "cash",
            "ordinaryDividend",
            "subscriptionPrice",
            "dividendDisadvantage",
            "sharePrice",
            "acquirerPrice",
            "offerPrice");

    private static final String NEW_DELIVERABLE =
            "\"terms\": {\"type\": \"NEW_DELIVERABLE\", \"deliverable\": \"...\"}";

    private final Event event;
    private final String key;
    private final List<AdjustedHolding> holdings;
    private final MissingFacts missing;

    /** {@code key} starts each flag's value, where several events were given. */
    HoldMessages(Event event, String key, List<AdjustedHolding> holdings, StatementSummary.Columns columns) {
        this.event = event;
        this.key = key;
        this.holdings = holdings;
        this.missing = new MissingFacts(holdings, columns);
    }

    List<AdjustReport.Hold> ofSeries(boolean optionsNeedPrices) {
        return missing.holds(optionsNeedPrices);
    }

    AdjustReport.Hold of(Finding finding, @Nullable LocalDate businessDate) {
        String message = finding.message();
        return switch (finding.code()) {
            case Adjustment.CLOSE_MISSING ->
                hold(
                        finding,
                        "The ratio needs the share's "
                                + (VenueUsage.has(event.venue(), Conventions.Trait.SIZE_FIRST)
                                        ? "volume-weighted average"
                                        : "official closing")
                                + " price of " + businessDate + ", in the currency of its contracts.",
                        "--close " + Shell.quote(key + "PRICE " + currency()));
            case "PRICES_DISAGREE" ->
                hold(
                        finding,
                        message,
                        "--close " + Shell.quote(key + "PRICE " + currency()),
                        "--currency " + Shell.quote("PRODUCT=CURRENCY"),
                        amend(accept(finding)));
            case "VOLATILITY_MISSING" ->
                hold(
                        finding,
                        "A fair value needs each option's volatility, such as 0.25 for 25%, or else the exchange's own prices.",
                        perSeries("volatilities", contract -> contract.strike() != null),
                        perSeries("publishedPrices", contract -> true));
            case "FAIR_VALUE_NOT_ESTIMATED" ->
                hold(
                        finding,
                        message,
                        perSeries(
                                "publishedPrices",
                                contract -> contract.listing().kind() == ContractKind.DIVIDEND_FUTURE));
            case Finding.RECONCILIATION_BREAK ->
                hold(finding, message, amend("\"adoptPublished\": true"), amend(accept(finding)));
            case ActionChecks.POSSIBLE_DUPLICATE ->
                hold(
                        finding,
                        "Another of the documents may describe this same event with other terms. Leave out the one that is out of date. If they are two separate events, accept this finding for each of them.",
                        amend(accept(finding)));
            default -> ofContracts(finding);
        };
    }

    private AdjustReport.Hold ofContracts(Finding finding) {
        String message = finding.message();
        return switch (finding.code()) {
            case "TICK_SIZE_MISSING" -> missing.ticks().orElseGet(() -> hold(finding, message));
            case "OTHER_CLOSE_MISSING" ->
                hold(
                        finding,
                        "A future on a basket needs the closes of the basket's other parts, or else its own close under its ISIN.",
                        contracts()
                                .filter(contract -> contract.strike() == null)
                                .flatMap(contract -> contract.deliverable().components().stream())
                                .map(Basket.Component::isin)
                                .filter(part -> !part.equals(event.share()))
                                .distinct()
                                .map(part -> "--close " + Shell.quote(part + "=PRICE " + currency()))
                                .toArray(String[]::new));
            case "NEW_ROOT_MISSING" ->
                hold(
                        finding,
                        message,
                        amend(contracts()
                                .map(Contract::product)
                                .distinct()
                                .filter(root -> !VenueUsage.isAdjustedRoot(event.venue(), root))
                                .map(root -> "\"" + root + "\": \"...\"")
                                .collect(joining(", ", "\"renamedCodes\": {", "}"))));
            case "RULE_NOT_KNOWN" ->
                hold(
                        finding,
                        message,
                        amend(
                                VenueUsage.has(event.venue(), Conventions.Trait.STATED_CONTRACTS)
                                        ? NEW_DELIVERABLE
                                        : "\"confirmedRatio\": \"...\", \"adoptPublished\": true"));
            case "PRODUCT_RATIO_DIFFERS" -> hold(finding, message, amend("\"adoptPublished\": true"));
            case "DELIVERABLE_AMBIGUOUS" -> hold(finding, message, amend("\"products\": [{\"code\": \"...\"}]"));
            case "BASKET_COMPONENT_TAKEN_OVER" -> hold(finding, message, amend(NEW_DELIVERABLE));
            case "SHARE_NOT_DELIVERED" ->
                hold(
                        finding,
                        message,
                        "--deliverable " + Shell.quote("PRODUCT=DELIVERABLE"),
                        amend("\"isin\": \"...\""));
            default -> hold(finding, message, amend(patch(finding)));
        };
    }

    private Stream<Contract> contracts() {
        return holdings.stream().map(holding -> holding.series.contract());
    }

    private String patch(Finding finding) {
        Matcher offered = PATCH_IN_MESSAGE.matcher(finding.message());
        String field = finding.field();
        if (offered.find()) {
            // A list of accepted codes replaces the earlier one, so it must repeat that.
            return offered.group(1).equals("\"accept\": [\"" + finding.code() + "\"]")
                    ? accept(finding)
                    : offered.group(1);
        }
        if (field == null || field.equals("result")) {
            return accept(finding);
        }
        Matcher pence = PENCE.matcher(finding.message());
        List<String> path = List.of(field.split("\\.", -1));
        String last = path.get(path.size() - 1);
        String value = pence.find()
                ? money(pence.group(1), "GBX")
                : AMOUNTS.contains(last)
                        ? money("...", currency())
                        : switch (last) {
                            case "terms" -> "{\"type\": \"SPLIT\", \"newShares\": \"...\", \"oldShares\": \"...\"}";
                            case "effectiveDate", "lastCumDate" -> "\"YYYY-MM-DD\"";
                            case "adoptPublished" -> "false";
                            case "oClassCodes", "renamedCodes", "fairValue" -> "{\"...\": \"...\"}";
                            default -> "\"...\"";
                        };
        return path.size() == 1
                ? "\"" + last + "\": " + value
                : "\"" + path.get(0) + "\": {\"" + last + "\": " + value + "}";
    }

    private String perSeries(String field, Predicate<Contract> needs) {
        return amend("\"fairValue\": {\"" + field + "\": {"
                + holdings.stream()
                        .map(holding -> holding.series.contract())
                        .filter(needs)
                        .limit(MissingFacts.MOST_FLAGS)
                        .map(contract -> "\"" + contract.seriesId() + "\": \"...\"")
                        .collect(joining(", "))
                + "}}");
    }

    private String currency() {
        return holdings.stream()
                .filter(holding -> !holding.series.lacking().contains(Fact.CURRENCY))
                .map(holding -> holding.series.contract().listing().currency().code())
                .findFirst()
                .orElse("CURRENCY");
    }

    private String accept(Finding finding) {
        return Stream.concat(event.announcement().decisions().accept().stream(), Stream.of(finding.code()))
                .collect(joining("\", \"", "\"accept\": [\"", "\"]"));
    }

    private String amend(String fields) {
        return "--amend " + Shell.quote(key + "{" + fields + "}");
    }

    private static String money(String amount, String currency) {
        return "{\"amount\": \"" + amount + "\", \"currency\": \"" + currency + "\"}";
    }

    private static AdjustReport.Hold hold(Finding finding, String message, String... flags) {
        return new AdjustReport.Hold(finding.code(), message, List.of(flags));
    }
}
