package dev.exdate.domain;

import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.array.DoubleMatrix;
import com.opengamma.strata.pricer.impl.option.BlackScholesFormulaRepository;
import com.opengamma.strata.pricer.impl.tree.CoxRossRubinsteinLatticeSpecification;
import com.opengamma.strata.pricer.impl.tree.OptionFunction;
import com.opengamma.strata.pricer.impl.tree.TrinomialTree;
import dev.exdate.domain.contract.PutCall;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** Option prices from OpenGamma Strata, which shares no code with ours. */
public final class Oracle {
    private Oracle() {}

    public static BigDecimal european(
            PutCall right,
            double share,
            double strike,
            LocalDate day,
            LocalDate expiry,
            double volatility,
            double rate) {
        return BigDecimal.valueOf(BlackScholesFormulaRepository.price(
                share,
                strike,
                ChronoUnit.DAYS.between(day, expiry) / 365.0,
                volatility,
                rate,
                rate,
                right == PutCall.CALL));
    }

    /** Strata's trinomial tree, with exercise allowed at every node. */
    public static BigDecimal americanPut(double share, double strike, int days, double volatility, double rate) {
        OptionFunction put = new OptionFunction() {
            @Override
            public double getTimeToExpiry() {
                return days / 365.0;
            }

            @Override
            public int getNumberOfSteps() {
                return 400;
            }

            @Override
            public DoubleArray getPayoffAtExpiryTrinomial(DoubleArray shares) {
                return shares.map(price -> Math.max(strike - price, 0));
            }

            @Override
            public DoubleArray getNextOptionValues(
                    double discount, DoubleMatrix probabilities, DoubleArray shares, DoubleArray values, int step) {
                return OptionFunction.super
                        .getNextOptionValues(discount, probabilities, shares, values, step)
                        .combine(getPayoffAtExpiryTrinomial(shares), Math::max);
            }
        };
        return BigDecimal.valueOf(new TrinomialTree()
                .optionPrice(put, new CoxRossRubinsteinLatticeSpecification(), share, volatility, rate, 0));
    }
}
