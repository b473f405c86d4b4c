package dev.exdate.documents.notice.euronext;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.contract.ProductCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The bullets under "Adjustments": dates, positions and orders. */
final class Adjustments {
    private static final Phrase BULLET = Phrase.of(
            "(?:(?<size>(?:adjusted |new )?lot sizes?)|(?<positions>(?:open )?positions)"
                    + "|(?<margin>variation margin)|(?<classes>new (?:o-class )?contracts?(?: \\(o-class\\))?|o-class(?:es| codes?| contracts?)?)"
                    + "|(?<orders>(?:outstanding )?orders)|(?<price>cum event price)|(?<strikes>(?:adjusted )?(?:exercise|strike) prices?)"
                    + "|(?<dividends>(?:single stock )?dividend futures?)|(?<options>options)|(?<futures>futures)"
                    + "|(?<ratio>(?<!the )(?:adjustment )?ratio)|equali[sz]ation payments?|(?<isin>new isin(?: code)?)) ?:");
    private static final Phrase LAST_CUM = Phrase.of("(?:after the close of business on|settlement prices (?:of|on)"
            + "|end of the trading session on) {date:date}");
    private static final Phrase PRICE_DAY = Phrase.of("price of [^:]{1,120}? on {date:date}");
    private static final Phrase EFFECTIVE =
            Phrase.of("(?:variation margin(?: calculations?)?(?: at the close of business)? on"
                    + "|submitted (?:as )?from) {date:date}");
    private static final Phrase MULTIPLIED =
            Phrase.of("positions {words}multiplied by (?:a factor (?:of )?)?{count:factor}");
    private static final Phrase UNCHANGED = Phrase.of("no adjustment|not be (?:adjusted|multiplied)|unchanged");
    private static final Phrase DIVIDED = Phrase.of("lot sizes? {words}divided by the ratio");
    private static final Phrase CANCELLED = Phrase.of(
            "orders (?:for|in) (?:contracts? )?{codes:codes} (?:will|shall|are) (?:be )?(?:automatically )?(?:cancell?ed|deleted)");
    private static final Phrase ALL_CANCELLED =
            Phrase.of("all (?:outstanding |open )?orders (?:will|shall) be (?:automatically )?(?:cancell?ed|deleted)");
    private static final Phrase NEW_ISIN =
            Phrase.of("(?:new isin(?: code)?:? {words}|re-?designated [^:]{0,120}?isin(?: code)?:? ){isin:isin}");

    private Adjustments() {}

    static void read(Passage text, Contracts contracts, Draft draft) {
        text.findAll(LAST_CUM).forEach(hit -> draft.stateDate(draft.lastCumDate, hit.part("date")));
        text.findAll(EFFECTIVE).forEach(hit -> draft.stateDate(draft.effectiveDate, hit.part("date")));
        text.findAll(MULTIPLIED).forEach(hit -> draft.positionFactor.state(hit.number("factor"), hit.part("factor")));
        text.findAll(NEW_ISIN).forEach(hit -> draft.stateIsin(draft.newIsin, hit.part("isin")));
        text.find(DIVIDED).ifPresent(hit -> draft.lotSizeDivided.state(true, hit.all()));
        List<Section> bullets = Section.cut(text, BULLET);
        for (Passage price : Section.bodies(bullets, "price")) {
            price.find(PRICE_DAY).ifPresent(hit -> draft.stateDate(draft.lastCumDate, hit.part("date")));
        }
        for (Passage positions : Section.bodies(bullets, "positions")) {
            if (draft.positionFactor.isEmpty() && !positions.has(UNCHANGED)) {
                draft.findings.block(
                        ReadingCode.TERMS_NOT_UNDERSTOOD,
                        "positionFactor",
                        positions.quoted()
                                + " was not understood. Enter the factor by which positions are multiplied.");
            }
        }
        readOrders(text, Section.bodies(bullets, "orders"), contracts, draft);
        new Figures(contracts, draft).read(text, bullets);
        new NewCodes(contracts, draft).read(text, Section.bodies(bullets, "classes"));
    }

    private static void readOrders(Passage text, List<Passage> bullets, Contracts contracts, Draft draft) {
        Set<ProductCode> cancelled = new HashSet<>();
        for (Hit orders : text.findAll(CANCELLED)) {
            draft.cite("products.cancelOrders", orders.all());
            for (Passage code : Values.codes(orders.part("codes"))) {
                contracts
                        .listed(code)
                        .ifPresentOrElse(
                                cancelled::add,
                                () -> draft.findings.inconsistent(
                                        "products",
                                        "Orders in " + code.quoted()
                                                + " are cancelled, but the notice does not list that contract. Check the action's products, and amend them."));
            }
        }
        text.find(ALL_CANCELLED).ifPresent(orders -> {
            draft.cite("products.cancelOrders", orders.all());
            draft.products.all().stream()
                    .filter(product -> !Boolean.TRUE.equals(product.flex()))
                    .forEach(product -> cancelled.add(product.code()));
        });
        if (!cancelled.isEmpty()) {
            draft.products.cancelOrders(cancelled::contains);
        } else if (!bullets.isEmpty()) {
            draft.products.notUnderstood(bullets.get(0));
        }
    }
}
