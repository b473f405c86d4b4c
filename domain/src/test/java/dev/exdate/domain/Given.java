package dev.exdate.domain;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Assumptions;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.terms.CashPer;
import dev.exdate.domain.terms.Terms;
import dev.exdate.domain.terms.TermsFields;
import dev.exdate.domain.terms.TermsType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Builders whose defaults hide what a test is not about: one share, closing on 12 March 2026. */
public final class Given {
    public static final Isin SHARE = new Isin("DE0099006065");
    public static final Isin OTHER = new Isin("IT0099007087");
    public static final LocalDate CUM = LocalDate.of(2026, 3, 12);
    public static final LocalDate EX = CUM.plusDays(1);
    public static final Stamp MAKER = new Stamp(new User("maker"), Instant.EPOCH, "Because");

    private Given() {}

    public static BigDecimal d(String number) {
        return new BigDecimal(number);
    }

    /** From {@code EUR0.25}. */
    public static Money money(String text) {
        return Money.of(text.substring(3), text.substring(0, 3));
    }

    /** From {@code type=SPLIT newShares=2 oldShares=1}; the type may also come first, bare. */
    public static Terms terms(String text) {
        Map<String, String> given = Arrays.stream(text.split(" "))
                .map(word -> word.contains("=") ? word.split("=") : new String[] {"type", word})
                .collect(toMap(pair -> pair[0], pair -> pair[1]));
        Function<String, Money> money = name -> given.containsKey(name) ? money(given.get(name)) : null;
        Function<String, BigDecimal> count = name -> given.containsKey(name) ? d(given.get(name)) : null;
        return new TermsFields(
                        TermsType.valueOf(given.get("type")),
                        money.apply("cash"),
                        money.apply("ordinaryDividend"),
                        count.apply("newShares"),
                        count.apply("oldShares"),
                        count.apply("heldShares"),
                        money.apply("subscriptionPrice"),
                        money.apply("dividendDisadvantage"),
                        given.containsKey("cashPer") ? CashPer.valueOf(given.get("cashPer")) : null,
                        count.apply("sharesPerShare"),
                        money.apply("sharePrice"),
                        money.apply("acquirerPrice"),
                        given.containsKey("spunOffIsin") ? new Isin(given.get("spunOffIsin")) : null,
                        money.apply("offerPrice"))
                .toTerms();
    }

    /** Rulebooks with settings such as {@code O_CLASS=WHOLE_LOT}. */
    public static Rulebooks rules(String... settings) {
        return new Rulebooks(Assumptions.read(name -> Arrays.stream(settings)
                .filter(setting -> ("EXDATE_RULES_" + setting).startsWith(name + "="))
                .map(setting -> setting.split("=")[1])
                .findFirst()));
    }

    /** A June series of the standard size 100, whose product is its id up to the first hyphen. */
    public static Contract series(Venue venue, ContractKind kind, String id, String strike) {
        Listing listing = new Listing(
                venue,
                kind,
                id.contains("FLEX"),
                Currency.EUR,
                new Mic("XETR"),
                ContractSize.parse("100"),
                id.contains("SEP") ? LocalDate.of(2026, 9, 18) : LocalDate.of(2026, 6, 19),
                kind.isOption() ? (id.contains("PUT") ? PutCall.PUT : PutCall.CALL) : null,
                2,
                4);
        return new Contract(
                new SeriesId(id),
                listing,
                new ProductCode(id.split("-")[0]),
                SHARE,
                strike == null ? null : d(strike),
                0,
                listing.standardSize(),
                ContractStatus.ACTIVE,
                null,
                false);
    }

    public static List<String> blocking(List<Finding> findings) {
        return findings.stream().filter(Finding::blocking).map(Finding::code).toList();
    }

    public static String refusal(Runnable work) {
        Fault fault = catchThrowableOfType(Refusal.class, work::run).faults().get(0);
        return fault.code() + (fault.field() == null ? "" : " " + fault.field());
    }
}
