package dev.exdate.documents.notice.swift;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import java.math.BigDecimal;
import java.util.HashSet;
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
    private static final Pattern AMOUNT =
            Pattern.compile("(?:(?:ACTU|[A-Z]{4}(?=/))/)?([A-Z]{3})" + NUMBER + "(?:/[A-Z]{4})?");
    private static final Set<String> NOT_YET_KNOWN = Set.of("UKWN", "OPEN", "NILP");

    /** So many new shares for so many old ones. */
    record Counts(BigDecimal fresh, BigDecimal old) {}

    private final Tags tags;
    private final Draft draft;

    StrictFields(Tags tags, Draft draft) {
        this.tags = tags;
        this.draft = draft;
    }

    Optional<Counts> counts(String qualifier, String... cited) {
        return one("92", qualifier, cited, entry -> {
            Matcher counts = COUNTS.matcher(entry.content());
            return entry.name().equals("92D") && counts.matches()
                    ? Optional.of(new Counts(number(counts.group(1)), number(counts.group(2))))
                    : Optional.empty();
        });
    }

    Optional<Money> money(String number, String qualifier, String... cited) {
        return one(number, qualifier, cited, entry -> {
            Matcher amount = AMOUNT.matcher(entry.content());
            return amount.matches() && Currency.isKnown(amount.group(1))
                    ? Optional.of(new Money(number(amount.group(2)), new Currency(amount.group(1))))
                    : Optional.empty();
        });
    }

    /** The value on which every such field agrees. */
    private <T> Optional<T> one(
            String number, String qualifier, String[] cited, Function<Tags.Entry, Optional<T>> reader) {
        Set<T> values = new HashSet<>();
        for (Tags.Entry entry : tags.qualified(number, qualifier)) {
            if (NOT_YET_KNOWN.contains(entry.content())) {
                continue;
            }
            Optional<T> value = reader.apply(entry);
            if (value.isEmpty()) {
                draft.findings.block(
                        Finding.TERMS_NOT_UNDERSTOOD,
                        "terms",
                        entry.words().quoted() + " is not in SWIFT's form, in which every number has a decimal comma"
                                + " (2,/1, or EUR1,5). Ask the sender for a corrected message.");
                return Optional.empty();
            }
            values.add(value.get());
            if (values.size() > 1) {
                draft.findings.inconsistent(
                        "terms",
                        entry.words().quoted() + " differs from an earlier " + qualifier + " field. Enter the terms.");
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
