package org.nonstat.functionals.internal;

import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Parameter;

/**
 * What trading costs, and how a position is sized and guarded.
 *
 * @param fixedFee as a share of the starting capital
 * @param stopLoss infinite if there is none, as is {@code takeProfit}
 */
public record Terms(
        double fee, double fixedFee, double spread, double slippage, double size, double stopLoss, double takeProfit) {
    static final Parameter<Double> FEE = Parameter.number(
                    "fee", "The fee as a share of each order, charged on entry and on exit.", 0, 0.5)
            .orElse("0");
    private static final Parameter<Double> FIXED_FEE =
            Parameter.number("fixed-fee", "A fee for each order, in the money of --capital.", 0, 1e15);
    private static final Parameter<Double> CAPITAL = Parameter.number(
            "capital", "The starting capital, which --fixed-fee is set against. Default: 10000.", 1e-9, 1e18);
    private static final Parameter<Double> SPREAD =
            Parameter.number("spread", "Ask minus bid, in the units of the price. Each order pays half.", 0, 1e15);
    private static final Parameter<Double> SLIPPAGE =
            Parameter.number("slippage", "The share of the price by which each order fills worse.", 0, 0.5);
    private static final Parameter<Double> SIZE =
            Parameter.number("size", "The share of the capital in a new position. Default: 1.", 1e-9, 1000);
    private static final Parameter<Double> STOP_LOSS = Parameter.number(
            "stop-loss", "Close once the price has moved this share against the position.", 1e-9, 1000);
    private static final Parameter<Double> TAKE_PROFIT =
            Parameter.number("take-profit", "Close once the price has moved this share in its favour.", 1e-9, 1000);
    static final List<Parameter<?>> PARAMETERS =
            List.of(FEE, FIXED_FEE, CAPITAL, SPREAD, SLIPPAGE, SIZE, STOP_LOSS, TAKE_PROFIT);

    public static Terms of(Arguments arguments) {
        return new Terms(
                arguments.get(FEE),
                arguments.find(FIXED_FEE).orElse(0.0) / arguments.find(CAPITAL).orElse(10_000.0),
                arguments.find(SPREAD).orElse(0.0),
                arguments.find(SLIPPAGE).orElse(0.0),
                arguments.find(SIZE).orElse(1.0),
                arguments.find(STOP_LOSS).orElse(Double.POSITIVE_INFINITY),
                arguments.find(TAKE_PROFIT).orElse(Double.POSITIVE_INFINITY));
    }

    /** The price at which an order fills; the direction is 1 to buy and −1 to sell. */
    double fill(double price, double direction) {
        return price + direction * (spread / 2 + Math.abs(price) * slippage);
    }

    boolean isFree() {
        return fee + fixedFee + spread + slippage == 0;
    }
}
