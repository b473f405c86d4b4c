package dev.exdate.domain;

import static dev.exdate.domain.Given.d;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.fairvalue.FairValueInputs;
import dev.exdate.domain.internal.planning.Planning;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.ShareBook;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** One action on one share's book, ready to be planned. */
public final class Evening {
    public final List<Contract> contracts = new ArrayList<>();
    public final Set<SeriesId> held = new HashSet<>();
    public final Map<SeriesId, MarketData.Quote> quotes = new HashMap<>();
    public final List<BookRow.Dividend> dividends = new ArrayList<>();
    public final List<MarketData.PastDay> past = new ArrayList<>();
    public final List<Finding> findings = new ArrayList<>();
    public final List<Contract> namesakes = new ArrayList<>();
    public final Set<SeriesId> loadedAdjusted = new HashSet<>();
    public Money close = Given.money("EUR50");
    public Rulebooks rules = Rulebooks.standard();
    public PublishedResult published = PublishedResult.NONE;
    public Decisions decisions = Decisions.NONE;
    public FairValueInputs fairValue = FairValueInputs.NONE;
    public Map<ProductCode, ProductCode> oClassCodes = Map.of();
    public Map<ProductCode, ProductCode> renamedCodes = Map.of();
    public Isin share = Given.SHARE;
    public Set<Isin> otherNames = Set.of();
    public Isin newIsin;
    public List<NoticeProduct> products = List.of();
    public Map<Isin, Money> otherCloses = Map.of();
    public BigDecimal positionFactor;
    public BigDecimal fxRate;
    public Money lastClose;

    private final Venue venue;
    private final Terms terms;

    public Evening(Venue venue, String terms) {
        this(venue, Given.terms(terms));
    }

    public Evening(Venue venue, Terms terms) {
        this.venue = venue;
        this.terms = terms;
    }

    public Evening future(String id, String settlement, Integer openInterest) {
        return with(Given.series(venue, ContractKind.FUTURE, id, null), settlement, openInterest);
    }

    public Evening option(String id, String strike, String settlement) {
        return with(Given.series(venue, ContractKind.OPTION, id, strike), settlement, null);
    }

    public Evening with(Contract contract, String settlement, Integer openInterest) {
        contracts.add(contract);
        quotes.put(
                contract.seriesId(),
                new MarketData.Quote(
                        settlement == null ? null : d(settlement),
                        openInterest == null ? null : openInterest.longValue()));
        return this;
    }

    /** Some account has a position in the series added last. */
    public Evening held() {
        held.add(contracts.get(contracts.size() - 1).seriesId());
        return this;
    }

    public Evening oClass(String product, String code) {
        oClassCodes = Map.of(new ProductCode(product), new ProductCode(code));
        return this;
    }

    /** The notice names these products, and says no more of them. */
    public Evening naming(String... codes) {
        products = Stream.of(codes)
                .map(code -> new NoticeProduct(new ProductCode(code), null, null, null, false, null, null))
                .toList();
        return this;
    }

    public Evening renaming(String product, String code) {
        renamedCodes = Map.of(new ProductCode(product), new ProductCode(code));
        return this;
    }

    public Rulebook rulebook() {
        return rules.inForce(venue, Given.EX);
    }

    public MarketData market() {
        return new MarketData(
                close,
                quotes,
                dividends,
                past,
                lastClose == null ? null : new BookRow.Close(Given.CUM.minusDays(1), Given.SHARE, lastClose),
                otherCloses);
    }

    public Plan plan() {
        return plan(market());
    }

    public Plan plan(MarketData market) {
        Announcement event = new Announcement(
                venue,
                null,
                null,
                null,
                share,
                newIsin,
                Given.EX,
                null,
                terms,
                positionFactor,
                products,
                oClassCodes,
                renamedCodes,
                fxRate,
                decisions,
                fairValue);
        CorporateAction action =
                CorporateAction.entered(UUID.randomUUID(), event, Given.MAKER).withFindings(findings);
        return Planning.plan(
                action,
                published,
                rulebook(),
                Given.CUM,
                new ShareBook(
                        Stream.concat(Stream.of(share), otherNames.stream()).collect(toSet()),
                        contracts,
                        asked -> asked.stream().filter(held::contains).collect(toSet()),
                        loadedAdjusted,
                        namesakes),
                market);
    }

    /** The codes of the findings that do not hold it. */
    public List<String> notes() {
        return plan().summary().findings().stream()
                .filter(finding -> !finding.blocking())
                .map(Finding::code)
                .toList();
    }

    public List<String> holds() {
        return Given.blocking(plan().summary().findings());
    }

    /** Each series afterwards: id, size, then strike or reference price, then whatever else changed. */
    public List<String> after() {
        Plan plan = plan();
        assertThat(plan.isHeld()).as(plan.summary().findings().toString()).isFalse();
        return plan.changes().stream()
                .map(change -> Stream.concat(
                                Stream.of(
                                        change.after().seriesId(),
                                        change.after().size(),
                                        change.after().strike(),
                                        change.after().referencePrice()),
                                change.remarks().stream())
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .collect(joining(" ")))
                .toList();
    }
}
