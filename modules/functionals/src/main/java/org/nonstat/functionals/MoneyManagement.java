package org.nonstat.functionals;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.nonstat.api.Words;

/**
 * How large a position is, and when it is closed whatever the strategy wants. A stop is measured from the price at which
 * the position was filled. Its order fills at the next price, and the account then stays out until the strategy wants
 * another side.
 *
 * <pre>{@code MoneyManagement careful = MoneyManagement.none().withSize(0.5).withStopLoss(0.02);}</pre>
 */
public final class MoneyManagement {
    private static final MoneyManagement NONE = of(TradingTerm::usual);

    private final double size;
    private final double stopLoss;
    private final double takeProfit;

    private MoneyManagement(double size, double stopLoss, double takeProfit) {
        this.size = size;
        this.stopLoss = stopLoss;
        this.takeProfit = takeProfit;
    }

    static MoneyManagement of(ToDoubleFunction<TradingTerm> terms) {
        return new MoneyManagement(
                terms.applyAsDouble(TradingTerm.SIZE),
                terms.applyAsDouble(TradingTerm.STOP_LOSS),
                terms.applyAsDouble(TradingTerm.TAKE_PROFIT));
    }

    /** Returns all the capital in each position, and no stops. */
    public static MoneyManagement none() {
        return NONE;
    }

    /** Sets the share of the present capital that goes into a new position. Above 1 it is leverage, up to 1,000. */
    public MoneyManagement withSize(double share) {
        return new MoneyManagement(TradingTerm.SIZE.checked(share), stopLoss, takeProfit);
    }

    /** Closes a position once the price has moved this share against it. */
    public MoneyManagement withStopLoss(double share) {
        return new MoneyManagement(size, TradingTerm.STOP_LOSS.checked(share), takeProfit);
    }

    /** Closes a position once the price has moved this share in its favour. */
    public MoneyManagement withTakeProfit(double share) {
        return new MoneyManagement(size, stopLoss, TradingTerm.TAKE_PROFIT.checked(share));
    }

    public double size() {
        return size;
    }

    /** Returns the stop loss, or infinity if there is none. */
    public double stopLoss() {
        return stopLoss;
    }

    /** Returns the profit target, or infinity if there is none. */
    public double takeProfit() {
        return takeProfit;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MoneyManagement that
                && size == that.size
                && stopLoss == that.stopLoss
                && takeProfit == that.takeProfit;
    }

    @Override
    public int hashCode() {
        return Objects.hash(size, stopLoss, takeProfit);
    }

    @Override
    public String toString() {
        return "size " + Words.percent(size)
                + (Double.isFinite(stopLoss) ? ", stop loss " + Words.percent(stopLoss) : "")
                + (Double.isFinite(takeProfit) ? ", take profit " + Words.percent(takeProfit) : "");
    }
}
