package org.nonstat.functionals;

import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Require;
import org.nonstat.api.Words;

/**
 * One number of the {@link Costs} or the {@link MoneyManagement}, for a {@link Grid} or a {@link StressTest} to vary. It is
 * never a strategy's own parameter, even one of the same name. Later releases may add more.
 */
public enum TradingTerm {
    FEE("the fee", "The fee as a share of each order, charged on entry and on exit.", Quantity.SHARE, 0, 0.5, 0),
    FIXED_FEE("the fixed fee", "A fee for each order, in the money of the capital.", Quantity.PRICE, 0, 1e15, 0),
    CAPITAL(
            "the capital",
            "The starting capital, which the fixed fee and the money of trades are set against. Default: 10000.",
            Quantity.PRICE,
            1e-9,
            1e18,
            1e4),
    SPREAD("the spread", "Ask minus bid, in the units of the price. Each order pays half.", Quantity.PRICE, 0, 1e15, 0),
    SLIPPAGE("the slippage", "The share of the price by which each order fills worse.", Quantity.SHARE, 0, 0.5, 0),
    SIZE(
            "the size of a position",
            "The share of the capital in a new position. Default: 1.",
            Quantity.SHARE,
            1e-9,
            1000,
            1),
    STOP_LOSS(
            "the stop loss",
            "Close once the price has moved this share against the position.",
            Quantity.SHARE,
            1e-9,
            1000,
            Double.POSITIVE_INFINITY),
    TAKE_PROFIT(
            "the profit target",
            "Close once the price has moved this share in favour of the position.",
            Quantity.SHARE,
            1e-9,
            1000,
            Double.POSITIVE_INFINITY),
    TRAILING_STOP(
            "the trailing stop",
            "Close once the price has turned back this share from its best since the entry.",
            Quantity.SHARE,
            1e-9,
            1000,
            Double.POSITIVE_INFINITY);

    private final String words;
    private final double usual;
    private final String qualifiedName;

    @SuppressWarnings("ImmutableEnumChecker") // A parameter never changes.
    private final Parameter<Double> parameter;

    TradingTerm(String words, String help, Quantity quantity, double least, double most, double usual) {
        this.words = words;
        this.usual = usual;
        this.qualifiedName = "trading:" + Words.id(this);
        this.parameter = Parameter.number(Words.id(this), help, least, most).withQuantity(quantity);
    }

    /** Returns the parameter by which {@link Strategy#evaluate} is given this term, with its name and its bounds. */
    public Parameter<Double> parameter() {
        return parameter;
    }

    /** The value when none is given. A stop that is not set lies at infinity. */
    double usual() {
        return usual;
    }

    /** The name under which it travels beside a strategy's own parameter of its plain name. No parameter can have it. */
    String qualifiedName() {
        return qualifiedName;
    }

    double checked(double value) {
        try {
            return Require.within(words, value, parameter.least(), parameter.most());
        } catch (NonstatException e) {
            throw e.about(parameter.name());
        }
    }
}
