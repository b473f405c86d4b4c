package dev.exdate.domain.adjustment;

import dev.exdate.domain.internal.finding.PlanCode;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.number.Fraction;
import dev.exdate.domain.rulebook.RuleNote;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives a formula its letters, in the share's currency, and remembers them for the working. */
final class FormulaInputs {
    private static final Pattern LETTER = Pattern.compile("\\b[A-Za-z]\\b");

    private final Prices prices;
    private final List<Working.Input> inputs = new ArrayList<>();
    private @Nullable Currency foreign;

    FormulaInputs(Prices prices) {
        this.prices = prices;
    }

    Prices prices() {
        return prices;
    }

    Fraction cumPrice() {
        return count("S", "close on the last cum day, " + prices.currency(), prices.needCumPrice());
    }

    Fraction count(String symbol, String meaning, BigDecimal value) {
        inputs.add(new Working.Input(symbol, meaning, value));
        return Fraction.of(value);
    }

    Fraction money(String symbol, String meaning, @Nullable Money money) {
        if (money == null) {
            return count(symbol, meaning + ", none", BigDecimal.ZERO);
        }
        Optional<BigDecimal> direct =
                money.amount().signum() == 0 ? Optional.of(money.amount()) : money.in(prices.currency());
        if (direct.isPresent()) {
            return count(symbol, meaning + ", " + money, direct.get());
        }
        BigDecimal rate = prices.fxRate();
        if (rate == null) {
            throw PlanCode.FX_RATE_MISSING.refusal(
                    "fxRate",
                    "The " + meaning + " is in " + money.currency() + " and the share in " + prices.currency()
                            + ". Supply fxRate: " + money.currency() + " for one " + prices.currency() + ".");
        }
        if (foreign != null && !foreign.equals(money.currency())) {
            throw PlanCode.FX_RATE_MISSING.refusal(
                    "terms",
                    "One rate cannot convert both " + foreign + " and " + money.currency()
                            + ". Give one of the amounts in " + prices.currency() + ".");
        }
        foreign = money.currency();
        Fraction converted = Fraction.of(money.amount()).over(Fraction.of(rate));
        inputs.add(
                new Working.Input(symbol, meaning + ", " + money + " at " + rate.toPlainString(), converted.shown()));
        return converted;
    }

    /** Refuses a payout that leaves the share worth nothing, which nearly always is pence printed as pounds. */
    void checkLeft(Fraction left, String field, String what, @Nullable Money printed) {
        if (left.signum() <= 0) {
            String remedy = printed != null && printed.currency().equals(Currency.GBP)
                    ? "If the notice means pence, amend it to GBX "
                            + printed.amount().toPlainString() + "."
                    : "Check the amount, its currency (pence?) and the close.";
            throw PlanCode.CASH_NOT_BELOW_PRICE.refusal(
                    field,
                    "The " + what + " is at or above the share price of "
                            + new Money(prices.needCumPrice(), prices.currency()) + ". " + remedy);
        }
    }

    Working working(String formula, Fraction exact, List<RuleNote> rules) {
        String filled = LETTER.matcher(formula)
                .replaceAll(letter -> inputs.stream()
                        .filter(input -> input.symbol().equals(letter.group()))
                        .map(input -> input.value().toPlainString())
                        .findFirst()
                        .orElse(letter.group()));
        return new Working(formula, filled, inputs, exact.shown(), rules);
    }
}
