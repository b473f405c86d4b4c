package dev.exdate.documents.notice.draft;

import dev.exdate.documents.notice.text.DateWords;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.Evidence;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.notice.SwiftEvent;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A reading under way. It belongs to one document and one thread. */
public final class Draft {
    private static final Phrase DATE = Phrase.of("{date}");
    private static final int LONGEST_NAME = 120;

    public final Findings findings = new Findings();
    public final Field<String> reference = new Field<>("reference", "terms", this);
    public final Field<String> replaces = new Field<>("replaces", "terms", this);
    public final Field<LocalDate> issueDate = new Field<>("issueDate", "effectiveDate", this);
    public final Field<LocalDate> effectiveDate = new Field<>("effectiveDate", "effectiveDate", this);
    public final Field<LocalDate> lastCumDate = new Field<>("lastCumDate", "lastCumDate", this);
    public final Field<Isin> isin = new Field<>("isin", "isin", this);
    public final Field<Isin> newIsin = new Field<>("newIsin", "newIsin", this);
    public final Field<Terms> terms = new Field<>("terms", "terms", this);
    public final Field<BigDecimal> positionFactor = new Field<>("positionFactor", "positionFactor", this);
    public final Field<Boolean> lotSizeDivided = new Field<>("lotSizeDivided", "terms", this);
    public final Field<SwiftEvent> swift = new Field<>("swift", "terms", this);
    public final Field<BigDecimal> cumPrice = new Field<>("result.cumPrice", "result", this);
    public final Field<Currency> cumCurrency = new Field<>("result.cumCurrency", "result", this);
    public final Field<BigDecimal> ratio = new Field<>("result.ratio", "result", this);
    public final Field<BigDecimal> fxRate = new Field<>("result.fxRate", "result", this);
    public final Products products = new Products(this);
    public final Map<ProductCode, ProductCode> oClassCodes = new HashMap<>();
    public final Map<ProductCode, ProductCode> renamedCodes = new HashMap<>();
    /** Closing prices whose owner is still open: only the terms tell whether another share's is expected. */
    public final List<Close> closes = new ArrayList<>();

    /** The rows of a published basket, each a weight and a name. */
    public final List<Passage> basketWeights = new ArrayList<>();

    public final Rows rows = new Rows();

    private final Map<String, Evidence> evidence = new HashMap<>();
    private final BitSet used = new BitSet();
    private final BitSet examined = new BitSet();
    private final DocumentKind kind;
    private final @Nullable Venue venue;
    private final Passage document;
    private @Nullable Passage company;
    private boolean confirmed;
    private boolean complete = true;

    public Draft(DocumentKind kind, @Nullable Venue venue, Passage document) {
        this.kind = kind;
        this.venue = venue;
        this.document = document;
    }

    /** Marks words as accounted for, so that no figure in them is reported as left over. */
    public void use(Passage words) {
        used.set(words.sourceStart(), Math.max(words.sourceStart(), words.sourceEnd()));
    }

    public boolean hasUsed(Passage words) {
        return used.get(words.sourceStart());
    }

    /** Marks prose whose figures the reader of terms has examined, whether or not it used them. */
    public void markExamined(Passage prose) {
        examined.set(prose.sourceStart(), Math.max(prose.sourceStart(), prose.sourceEnd()));
    }

    public boolean hasExamined(Passage words) {
        return examined.get(words.sourceStart());
    }

    /** Whether the terms reproduce the ratio that the document prints. */
    public boolean confirmed() {
        return confirmed;
    }

    /** For a circular, which may come before the date is known and may give no ISIN. The action asks for what is missing. */
    public void mayLackFields() {
        complete = false;
    }

    boolean mustBeComplete() {
        return complete;
    }

    public void confirm() {
        confirmed = true;
    }

    public DocumentKind kind() {
        return kind;
    }

    public void cite(String path, Passage words) {
        use(words);
        evidence.computeIfAbsent(path, unused -> words.evidence());
    }

    /** Takes over another draft's evidence for the share and its products. */
    public void citeShareAs(Draft other) {
        other.evidence.forEach((path, words) -> {
            if (path.matches("isin|newIsin|products\\.\\w+")) {
                evidence.put(path, words);
            }
        });
    }

    public void nameCompany(Passage name) {
        if (company == null && !name.words().isEmpty() && name.length() <= LONGEST_NAME) {
            company = name;
            cite("company", name);
        }
    }

    public Optional<Passage> company() {
        return Optional.ofNullable(company);
    }

    /** Fills a slot from a {@code {date}}. */
    public void stateDate(Field<LocalDate> field, Passage date) {
        DateWords.date(date)
                .ifPresentOrElse(
                        day -> field.state(day, date), () -> field.unreadable(date, "is no day of the calendar"));
    }

    /** Fills a slot from the date with which a label's value opens, if it opens with one. */
    public void stateOpeningDate(Field<LocalDate> field, Passage value) {
        value.opening(DATE).ifPresent(date -> stateDate(field, date.all()));
    }

    public void stateIsin(Field<Isin> field, Passage words) {
        String printed = words.lowerCase().toUpperCase(Locale.ROOT);
        if (Isin.isValid(printed)) {
            field.state(new Isin(printed), words);
        } else {
            field.unreadable(words, "is not an ISIN with a correct check digit");
        }
    }

    public Reading finish() {
        Completeness.check(this, kind, document);
        if (terms.isEmpty()) {
            evidence.keySet().removeIf(path -> path.startsWith("terms."));
        }
        PublishedResult result = new PublishedResult(
                cumPrice.orNull(),
                cumCurrency.orNull(),
                ratio.orNull(),
                fxRate.orNull(),
                List.copyOf(rows.sizes),
                List.copyOf(rows.strikes),
                List.copyOf(rows.prices),
                List.copyOf(rows.payments),
                List.copyOf(rows.notAdjusted),
                List.copyOf(rows.fairValues),
                List.copyOf(rows.contracts));
        return new Reading(
                kind,
                venue,
                reference.orNull(),
                replaces.orNull(),
                issueDate.orNull(),
                effectiveDate.orNull(),
                lastCumDate.orNull(),
                company == null ? null : company.words(),
                isin.orNull(),
                newIsin.orNull(),
                terms.orNull(),
                positionFactor.orNull(),
                !lotSizeDivided.isEmpty(),
                products.all(),
                oClassCodes,
                renamedCodes,
                result.equals(PublishedResult.NONE) ? null : result,
                swift.orNull(),
                findings.all(),
                evidence,
                document.documentText());
    }
}
