package dev.exdate.documents.notice.swift;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Field;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.format.Refusals;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.notice.SwiftEvent;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an MT564. It describes the event on the share, so the reading has no venue and no products. */
public final class Mt564 {
    private static final Phrase EVENT_FIELD = Phrase.of(":22f::caev/");
    private static final Phrase TYPE = Phrase.of("(?<= )2:[io](?<type>\\d{3})");
    private static final Phrase ISIN = Phrase.of("isin (?<isin>[a-z0-9]{1,20})");
    private static final Pattern DAY = Pattern.compile("\\d{8}(?:\\d{6}.*)?");
    private static final Set<String> FUNCTIONS = Set.of("NEWM", "REPL", "REPE", "RMDR", "ADDB", "CANC", "WITH");
    private static final Set<String> NEW_ISIN_EVENTS = Set.of("SPLF", "SPLR", "CHAN", "MRGR", "EXOF");

    private final Tags tags;
    private final Draft draft;

    private Mt564(Passage document) {
        tags = new Tags(document);
        draft = new Draft(DocumentKind.MT564, null, document);
    }

    public static boolean recognises(Passage document) {
        return document.has(EVENT_FIELD);
    }

    public static Reading read(Passage document) {
        if (document.find(TYPE)
                .filter(type -> !type.part("type").words().equals("564"))
                .isPresent()) {
            throw Refusals.invalid(
                    "NOT_A_CORPORATE_ACTION", "This SWIFT message is not an MT564. Send the notification, MT564.");
        }
        return new Mt564(document).read();
    }

    private Reading read() {
        Tags.Entry event = only(tags.qualified("22F", "CAEV"), ":22F::CAEV");
        Tags.Entry sender = only(tags.qualified("20C", "CORP"), ":20C::CORP");
        String function = only(tags.all("23G", ""), ":23G:").value().replaceFirst("/.*", "");
        if (!FUNCTIONS.contains(function)) {
            throw Refusals.invalid(
                    "INVALID_MT564",
                    "Field :23G: is not a function of an MT564, such as NEWM. Ask for a corrected message.");
        }
        String code = event.content();
        tags.first("20C", "SEME").ifPresent(id -> draft.reference.state(id.content(), id.words()));
        tags.first("20C", "PREV").ifPresent(id -> draft.replaces.state(id.content(), id.words()));
        tags.qualified("98", "PREP").forEach(day -> stateDay(draft.issueDate, day));
        tags.qualified("98", "XDTE").forEach(day -> stateDay(draft.effectiveDate, day));
        if (draft.effectiveDate.isEmpty()) {
            tags.qualified("98", "EFFD").forEach(day -> stateDay(draft.effectiveDate, day));
        }
        Isin received = readShares(code);

        boolean ordinary = code.equals("DVCA") && !tags.indicates("DIVI", "SPEC");
        Money dividend = ordinary
                ? ofOptions(terms -> terms.cash("swift.ordinaryDividend")).orElse(null)
                : null;
        if (!ordinary) {
            readTerms(event, received);
        }
        String official = tags.first("20C", "COAF")
                .map(Tags.Entry::content)
                .filter(id -> !id.equals("NONREF"))
                .orElse(null);
        boolean adviceCancelled = function.equals("CANC") && tags.indicates("ADDB", "CAPA");
        if (adviceCancelled) {
            draft.findings.note(
                    ReadingCode.READ_AS, "terms", "The message cancels an advice of payment. The event itself stands.");
        }
        boolean cancelled = (function.equals("CANC") && !adviceCancelled) || function.equals("WITH");
        draft.swift.state(new SwiftEvent(sender.content(), official, code, cancelled, dividend), event.words());
        return draft.finish();
    }

    /** What the options state, if they agree. One that is only a currency or a way of doing nothing is no choice. */
    private <T> Optional<T> ofOptions(Function<SwiftTerms, Optional<T>> reader) {
        List<Tags> options = tags.options().stream()
                .filter(option -> !option.indicates("CAOP", "NOAC", "LAPS", "OVER", "SLLE", "BUYA"))
                .toList();
        boolean currencies = options.stream().allMatch(option -> option.indicates("CAOP", "CASH"));
        List<Tags> usual = options.stream()
                .filter(option -> option.first("17B", "DFLT")
                        .filter(flag -> flag.content().equals("Y"))
                        .isPresent())
                .toList();
        List<Optional<T>> stated = (currencies && usual.size() == 1 ? usual : options)
                .stream()
                        .map(option -> reader.apply(new SwiftTerms(new StrictFields(option, draft), draft)))
                        .distinct()
                        .toList();
        if (stated.size() > 1) {
            draft.findings.block(
                    ReadingCode.TERMS_NOT_UNDERSTOOD,
                    "terms",
                    "The message offers holders a choice between " + stated.size()
                            + " options. Enter the terms that the exchange uses.");
        }
        return stated.size() == 1 ? stated.get(0) : Optional.empty();
    }

    private void readTerms(Tags.Entry event, @Nullable Isin received) {
        try {
            ofOptions(terms -> terms.of(event.content(), received))
                    .filter(found -> !draft.findings.blocks("terms"))
                    .ifPresent(found -> draft.terms.state(found, event.words()));
        } catch (Refusal impossible) {
            draft.findings.inconsistent("terms", impossible.summary());
        }
        if (draft.terms.isEmpty() && !draft.findings.blocks("terms")) {
            draft.findings.note(
                    ReadingCode.FIELD_MISSING, "terms", "The message does not state the event's full terms.");
        }
    }

    /** States the share's ISINs, and returns that of a spun-off company. */
    private @Nullable Isin readShares(String event) {
        List<Tags.Entry> underlying = tags.within("USECU", "35B");
        List<Tags.Entry> moved = tags.within("SECMOVE", "35B");
        Optional<Passage> own = (underlying.isEmpty() ? tags.all("35B", "") : underlying)
                .stream()
                        .filter(entry -> !underlying.isEmpty() || !moved.contains(entry))
                        .findFirst()
                        .flatMap(Mt564::isin);
        own.ifPresent(isin -> draft.stateIsin(draft.isin, isin));
        List<Passage> others = moved.stream()
                .flatMap(entry -> isin(entry).stream())
                .filter(isin -> own.filter(first -> !first.lowerCase().equals(isin.lowerCase()))
                        .isPresent())
                .toList();
        if (NEW_ISIN_EVENTS.contains(event)) {
            others.forEach(isin -> draft.stateIsin(draft.newIsin, isin));
        }
        if ((event.equals("BONU") || event.equals("DVSE")) && !others.isEmpty()) {
            draft.findings.block(
                    ReadingCode.TERMS_NOT_UNDERSTOOD,
                    "terms",
                    "The shares that are given, " + others.get(0).quoted()
                            + ", are not the shares that are held. If they are of another class, enter a distribution or a spin-off.");
        }
        if (!event.equals("SOFF") || others.isEmpty()) {
            return null;
        }
        String printed = others.get(0).lowerCase().toUpperCase(Locale.ROOT);
        if (!Isin.isValid(printed)) {
            draft.findings.inconsistent(
                    "terms.spunOffIsin", others.get(0).quoted() + " is not an ISIN. Enter the right one.");
            return null;
        }
        draft.cite("terms.spunOffIsin", others.get(0));
        return new Isin(printed);
    }

    private void stateDay(Field<LocalDate> date, Tags.Entry field) {
        if (field.name().equals("98B")) {
            return;
        }
        try {
            String digits =
                    DAY.matcher(field.content()).matches() ? field.content().substring(0, 8) : "";
            date.state(Dates.bounded(LocalDate.parse(digits, DateTimeFormatter.BASIC_ISO_DATE)), field.words());
        } catch (DateTimeParseException | Refusal notADay) {
            draft.findings.inconsistent(
                    "effectiveDate", field.words().quoted() + " is no day of the calendar. Enter the right date.");
        }
    }

    private static Optional<Passage> isin(Tags.Entry security) {
        return security.value().startsWith("ISIN")
                ? security.words().find(ISIN).map(hit -> hit.part("isin"))
                : Optional.empty();
    }

    private static Tags.Entry only(List<Tags.Entry> fields, String name) {
        if (fields.isEmpty() || fields.get(0).content().isEmpty()) {
            throw Refusals.invalid(
                    "INVALID_MT564", "This MT564 lacks its " + name + " field. Ask the sender for a whole message.");
        }
        if (fields.size() > 1 && !name.contains("CORP")) {
            throw Refusals.invalid("INVALID_MT564", "Field " + name + " occurs twice. Send one message at a time.");
        }
        return fields.get(0);
    }
}
