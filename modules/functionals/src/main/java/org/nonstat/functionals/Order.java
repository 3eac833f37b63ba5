package org.nonstat.functionals;

import org.jspecify.annotations.Nullable;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.trading.Bracket;

/**
 * What a {@link BarStrategy} asks for at a close. Its size and its stops count only when it opens a position. Each is a
 * distance in price from the fill; where the {@link MoneyManagement} sets one too, the nearer holds. An order with one that
 * is NaN or not above 0 opens nothing, so an indicator that is not ready needs no check.
 *
 * <pre>{@code return Order.buy().withStopLoss(2 * atr);}</pre>
 */
public final class Order {
    private static final Order NONE = new Order(null, Bracket.NONE);
    private static final Order BUY = new Order(Strategy.Side.LONG, Bracket.NONE);
    private static final Order SELL = new Order(Strategy.Side.SHORT, Bracket.NONE);
    private static final Order EXIT = new Order(Strategy.Side.FLAT, Bracket.NONE);

    private final Strategy.@Nullable Side side;
    private final Bracket bracket;

    private Order(Strategy.@Nullable Side side, Bracket bracket) {
        this.side = side;
        this.bracket = bracket;
    }

    /** Returns the order that leaves all as it is. */
    public static Order none() {
        return NONE;
    }

    /** Returns the order to be long. It closes a short position, and adds nothing to a long one. */
    public static Order buy() {
        return BUY;
    }

    /** Returns the order to be short. It closes a long position, and adds nothing to a short one. */
    public static Order sellShort() {
        return SELL;
    }

    /** Returns the order to close any position. */
    public static Order exit() {
        return EXIT;
    }

    /** Sets the share of the capital to put in. It multiplies the size of the {@link MoneyManagement}. */
    public Order withSize(double share) {
        return new Order(side, new Bracket(share, bracket.stopLoss(), bracket.takeProfit(), bracket.trailingStop()));
    }

    public Order withStopLoss(double distance) {
        return new Order(side, new Bracket(bracket.size(), distance, bracket.takeProfit(), bracket.trailingStop()));
    }

    public Order withTakeProfit(double distance) {
        return new Order(side, new Bracket(bracket.size(), bracket.stopLoss(), distance, bracket.trailingStop()));
    }

    /** Sets a stop that follows the best price since the entry. */
    public Order withTrailingStop(double distance) {
        return new Order(side, new Bracket(bracket.size(), bracket.stopLoss(), bracket.takeProfit(), distance));
    }

    /** The side to hold after it, given the present one. */
    int side(int held) {
        return side == null ? held : side.direction();
    }

    Bracket bracket() {
        return bracket;
    }

    @Override
    public String toString() {
        return side == null ? "no order" : "be " + Words.id(side);
    }
}
