package dev.exdate.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Revision;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.terms.Terms;
import dev.exdate.rest.console.form.FormField;
import dev.exdate.rest.console.form.FormFields;
import dev.exdate.rest.console.form.Messages;
import dev.exdate.rest.display.Deliverables;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.Expression;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateNode;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** How templates write values. */
@Singleton
public class Wording {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int BEFORE_ESCAPING = 10;
    private static final Map<String, String> PLAINER = Map.of(
            "BREAK",
            "Difference",
            "ONLY_PUBLISHED",
            "Only the exchange",
            "ONLY_OURS",
            "Only Exdate",
            "UNAPPROVED",
            "Not approved",
            "WILL_HOLD",
            "Would be held",
            "BOOKING_STALE",
            "Booking out of date",
            "DMY",
            "Day first",
            "MDY",
            "Month first",
            "PUT_CALL",
            "Put or call",
            "action.document",
            "Document added");

    /** A decimal never gets an exponent, and a time ends at its minute. */
    void install(@Observes EngineBuilder engine) {
        engine.addResultMapper(new ResultMapper() {
            @Override
            public int getPriority() {
                return BEFORE_ESCAPING;
            }

            @Override
            public boolean appliesTo(TemplateNode.Origin origin, Object result) {
                return result instanceof BigDecimal || result instanceof Instant;
            }

            @Override
            public String map(Object result, Expression expression) {
                return result instanceof BigDecimal number ? number.toPlainString() : MINUTE.format((Instant) result);
            }
        });
    }

    /** A constant as words: {@code Not adjusted}. */
    @TemplateExtension
    static String words(Object constant) {
        String name = constant.toString();
        if (PLAINER.containsKey(name)) {
            return PLAINER.get(name);
        }
        if (name.isEmpty()
                || Set.of("ICE", "LEPO", "MT564", "OCC", "NSE", "ASX", "ISIN").contains(name)) {
            return name;
        }
        String spaced = name.replaceAll("([a-z])([A-Z])", "$1 $2").replaceAll("[_.]", " ");
        return spaced.substring(0, 1).toUpperCase(Locale.ROOT)
                + spaced.substring(1).toLowerCase(Locale.ROOT).replace(" isin", " ISIN");
    }

    /** A value inside a query string. */
    @TemplateExtension
    static String encoded(Object value) {
        return URLEncoder.encode(value.toString(), UTF_8);
    }

    @TemplateExtension
    static String plain(String message) {
        return Messages.plain(message);
    }

    /** A changed field's name, as its control is labelled. */
    @TemplateExtension
    static String label(Revision.Difference change) {
        return FormFields.EVENT.stream()
                .filter(field -> field.name().equals(change.field()))
                .map(FormField::label)
                .findFirst()
                .orElseGet(() -> words(change.field()));
    }

    /** Whether what it delivers needs saying: it has a basket, or its venue defines every contract so. */
    @TemplateExtension
    static boolean hasDeliverable(Contract contract) {
        return contract.basket() != null || Deliverables.define(contract);
    }

    /** What one whole contract delivers. */
    @TemplateExtension
    static String delivers(Contract contract) {
        return contract.deliverable().inWords(contract.size());
    }

    /** An action's terms, as a phrase. */
    @TemplateExtension
    public static String event(CorporateAction action) {
        Terms terms = action.announcement().terms();
        String phrase = terms == null ? "terms not known yet" : terms.describe();
        return phrase.substring(0, 1).toUpperCase(Locale.ROOT) + phrase.substring(1);
    }

    /** The address of an action's booking page, which a refused form does not have. */
    @TemplateExtension
    static String bookingPage(CorporateAction action) {
        return "/actions/" + action.id() + "/booking";
    }
}
