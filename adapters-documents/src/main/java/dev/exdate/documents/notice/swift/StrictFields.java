package dev.exdate.documents.notice.swift;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers from the raw field. Prowide takes {@code 1.5} for 1 without an error; SWIFT demands {@code 1,5}. */
final class StrictFields {
    private static final String NUMBER = "(\\d{1,14},\\d{0,13})";
    private static final Pattern COUNTS = Pattern.compile(NUMBER + "/" + NUMBER);
    /** A price must be an actual amount: a discount or premium is no price. */
    private static final Pattern AMOUNT = Pattern.compile("(?:ACTU/)?([A-Z]{3})" + NUMBER + "(?:/[A-Z]{4})?");

    private static final Pattern TYPED_AMOUNT = Pattern.compile("[A-Z0-9]{4}/([A-Z]{3})" + NUMBER + "(?:/[A-Z]{4})?");
    private static final Set<String> NOT_YET_KNOWN = Set.of("UKWN", "OPEN", "NILP");

    /** So many new shares for so many old ones. */
    record Counts(BigDecimal newShares, BigDecimal oldShares) {}

    private final Tags tags;
    private final Draft draft;

    StrictFields(Tags tags, Draft draft) {
        this.tags = tags;
        this.draft = draft;
    }

    Optional<Counts> counts(String qualifier, String... cited) {
        return one(tags.qualified("92", qualifier), cited, entry -> {
            Matcher counts = COUNTS.matcher(entry.content());
            return entry.name().equals("92D") && counts.matches()
                    ? Optional.of(new Counts(number(counts.group(1)), number(counts.group(2))))
                    : Optional.empty();
        });
    }

    /** The gross rate. It may come whole (92F, 92H), in parts by rate type (92J), or both; the parts must add up to the whole. */
    Optional<Money> gross(String... cited) {
        Map<String, Money> parts = new HashMap<>();
        for (Tags.Entry entry : tags.qualified("92J", "GRSS")) {
            Optional<Money> part = amount(entry, TYPED_AMOUNT);
            if (part.isEmpty()) {
                malformed(entry);
                return Optional.empty();
            }
            Money earlier = parts.put(entry.content().substring(0, 4), part.get());
            if ((earlier != null && !earlier.sameAs(part.get()))
                    || parts.values().stream().map(Money::currency).distinct().count() > 1) {
                draft.findings.inconsistent(
                        "terms",
                        entry.words().quoted()
                                + " has another amount or currency than an earlier gross rate (GRSS). Enter the terms.");
                return Optional.empty();
            }
            Stream.of(cited).forEach(path -> draft.cite(path, entry.words()));
        }
        Optional<Money> sum = parts.values().stream()
                .reduce((one, other) -> new Money(one.amount().add(other.amount()), one.currency()));
        List<Tags.Entry> wholes = tags.qualified("92", "GRSS").stream()
                .filter(entry -> !entry.name().equals("92J"))
                .toList();
        Optional<Money> whole = one(wholes, cited, entry -> amount(entry, AMOUNT));
        if (whole.isPresent() && sum.isPresent() && !whole.get().sameAs(sum.get())) {
            draft.findings.inconsistent(
                    "terms",
                    "The parts of the gross rate add up to " + sum.get() + ", not to " + whole.get()
                            + ". Enter the terms.");
            return Optional.empty();
        }
        return whole.or(() -> sum);
    }

    Optional<Money> money(String number, String qualifier, String... cited) {
        return one(tags.qualified(number, qualifier), cited, entry -> amount(entry, AMOUNT));
    }

    private static Optional<Money> amount(Tags.Entry entry, Pattern form) {
        Matcher amount = form.matcher(entry.content());
        return amount.matches() && Currency.isKnown(amount.group(1))
                ? Optional.of(new Money(number(amount.group(2)), new Currency(amount.group(1))))
                : Optional.empty();
    }

    private void malformed(Tags.Entry entry) {
        draft.findings.block(
                ReadingCode.TERMS_NOT_UNDERSTOOD,
                "terms",
                entry.words().quoted()
                        + " is not a plain amount or pair of counts in SWIFT's form, in which every number has a decimal comma"
                        + " (2,/1, or EUR1,5). Ask the sender for a corrected message, or enter the terms.");
    }

    /** The value on which every such field agrees. */
    private <T> Optional<T> one(List<Tags.Entry> entries, String[] cited, Function<Tags.Entry, Optional<T>> reader) {
        Set<T> values = new HashSet<>();
        for (Tags.Entry entry : entries) {
            if (NOT_YET_KNOWN.contains(entry.content())) {
                continue;
            }
            Optional<T> value = reader.apply(entry);
            if (value.isEmpty()) {
                malformed(entry);
                return Optional.empty();
            }
            values.add(value.get());
            if (values.size() > 1) {
                draft.findings.inconsistent(
                        "terms",
                        entry.words().quoted() + " differs from an earlier field of the same name. Enter the terms.");
                return Optional.empty();
            }
            Stream.of(cited).forEach(path -> draft.cite(path, entry.words()));
        }
        return values.stream().findFirst();
    }

    private static BigDecimal number(String raw) {
        return new BigDecimal(raw.replace(',', '.'));
    }
}
