package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Field;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.terms.TermsType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** ISINs in prose: the share's own, the one it changes to, or that of a company that is spun off. */
final class ProseIsins {
    private static final Phrase ISIN = Phrase.of("{isin}");
    private static final Phrase NEW_BEFORE =
            Phrase.of("tendered {words}\\(?isin:? $|(?:new|neuen?) isin(?: code)?:?(?: {words}| ?\\(?)$"
                    + "|isin {words}(?:from {isin} )?(?:to|auf) $|new {words}{shares} {words}\\(?isin:? $");
    private static final Phrase NEW_AFTER = Phrase.of("(?:has been|will be|was) assigned to the new");
    private static final Phrase OLD_BEFORE = Phrase.of("(?:old|alten?|current) isin:? $|isin {words}(?:from|von) $");
    private static final Phrase BASKET_BEFORE = Phrase.of(
            "(?:basket|dummy)(?:'s)?[- ]\\(?isin:? (?:is |will be )?\\(?$|isin of the basket(?: is| will be)?:? $");
    private static final Phrase ANOTHER_ISIN = Phrase.of(
            "(?:new|neuen?) {words}isin|isin[- ]?(?:change|änderung)|change {words}isin|isin {words}chang|rights?\\b|assigned");
    private static final Phrase OF_A_SHARE =
            Phrase.of("isin (?:of|der) (?<name>{words}{shares})(?: ?:| is| lautet)? ?{isin:isin}");
    private static final Phrase NOT_A_COMPANY = Phrase.of("basket|dummy");
    private static final Set<TermsType> OWN_SHARE_ONLY =
            Set.of(TermsType.SPECIAL_DIVIDEND, TermsType.BONUS_ISSUE, TermsType.DELISTING);
    private static final int CONTEXT = 90;

    private ProseIsins() {}

    /** States the ISINs that the prose gives, and returns that of the spun-off company, if any. */
    static Optional<Isin> read(EventText announcement, TermsType type, Draft draft) {
        List<Passage> foreign = new ArrayList<>();
        for (Passage prose : announcement.prose()) {
            for (Hit hit : prose.findAll(ISIN)) {
                Passage isin = hit.all();
                Passage before = prose.upTo(isin).last(CONTEXT);
                if (is(draft.isin, isin) || is(draft.newIsin, isin)) {
                    continue;
                }
                boolean parts = type == TermsType.SPIN_OFF || type == TermsType.SHARE_DISTRIBUTION;
                if (before.has(OLD_BEFORE) || (draft.isin.isEmpty() && followsCompany(before, draft))) {
                    draft.stateIsin(draft.isin, isin);
                } else if (type == TermsType.SPIN_OFF && before.has(BASKET_BEFORE)) {
                    draft.stateIsin(draft.newIsin, isin);
                } else if (draft.isin.isEmpty()
                        && OWN_SHARE_ONLY.contains(type)
                        && !announcement.mentions(ANOTHER_ISIN)) {
                    draft.stateIsin(draft.isin, isin);
                } else if (parts) {
                    foreign.add(isin);
                } else if (type == TermsType.SHARE_OFFER
                        || before.has(NEW_BEFORE)
                        || prose.after(isin).opening(NEW_AFTER).isPresent()) {
                    draft.stateIsin(draft.newIsin, isin);
                } else if (type != TermsType.CASH_OFFER && type != TermsType.RIGHTS_ISSUE) {
                    draft.findings.inconsistent(
                            "newIsin",
                            "It is not clear what the ISIN " + isin.quoted()
                                    + " stands for. Enter the share's ISIN after the event.");
                }
            }
        }
        if (type != TermsType.SPIN_OFF) {
            return Optional.empty();
        }
        foreign.addAll(otherShares(announcement.procedure(), draft));
        return spunOff(foreign, draft);
    }

    /** The procedure lists the basket's shares by name, among ISINs of products and of the basket itself. */
    private static List<Passage> otherShares(Passage procedure, Draft draft) {
        return procedure.findAll(OF_A_SHARE).stream()
                .filter(hit -> !hit.part("name").has(NOT_A_COMPANY))
                .filter(hit -> draft.company()
                        .filter(own -> hit.part("name").has(Phrase.literal(own)))
                        .isEmpty())
                .map(hit -> hit.part("isin"))
                .filter(isin -> !draft.isin.isEmpty() && !is(draft.isin, isin) && !is(draft.newIsin, isin))
                .toList();
    }

    private static Optional<Isin> spunOff(List<Passage> foreign, Draft draft) {
        List<String> printed = foreign.stream()
                .map(isin -> isin.lowerCase().toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        if (printed.isEmpty()) {
            return Optional.empty();
        }
        if (printed.size() > 1 || !Isin.isValid(printed.get(0))) {
            draft.findings.inconsistent(
                    "terms.spunOffIsin",
                    foreign.get(0).quoted()
                            + " has a wrong check digit, or is one of several. Enter the new company's ISIN.");
            return Optional.empty();
        }
        draft.cite("terms.spunOffIsin", foreign.get(0));
        return Optional.of(new Isin(printed.get(0)));
    }

    private static boolean followsCompany(Passage before, Draft draft) {
        String lead = before.lowerCase().replaceFirst("[ ,(]{0,3}isin:?$", "");
        return draft.company().filter(name -> lead.endsWith(name.lowerCase())).isPresent();
    }

    private static boolean is(Field<Isin> field, Passage isin) {
        return field.value()
                .filter(known -> known.value().equalsIgnoreCase(isin.lowerCase()))
                .isPresent();
    }
}
