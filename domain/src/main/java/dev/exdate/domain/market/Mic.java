package dev.exdate.domain.market;

import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.Locale;
import java.util.regex.Pattern;

/** A market identifier code (ISO 10383), such as {@code XSWX}. It names a trading calendar. */
public record Mic(String value) {
    private static final Pattern SHAPE = Pattern.compile("[A-Z0-9]{4}");

    public Mic {
        if (!SHAPE.matcher(value).matches()) {
            throw Refusal.invalid(
                    "INVALID_MIC",
                    value,
                    "\"" + Fault.shorten(value)
                            + "\" is not a market identifier code. Give four characters, such as XETR.");
        }
    }

    public static Mic parse(String text) {
        return new Mic(text.strip().toUpperCase(Locale.ROOT));
    }

    @Override
    public String toString() {
        return value;
    }
}
