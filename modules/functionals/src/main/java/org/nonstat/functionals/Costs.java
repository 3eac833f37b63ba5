package org.nonstat.functionals;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.nonstat.api.Words;

/**
 * What each order costs. An order for u units at the price p fills at f = p ± (spread/2 + |p| · slippage), whichever is
 * worse, and pays |u| · f · fee + the fixed fee.
 *
 * <pre>{@code Costs costs = Costs.none().withFee(0.0005).withSpread(0.02);}</pre>
 */
public final class Costs {
    private static final Costs NONE = of(TradingTerm::usual);

    private final double fee;
    private final double fixedFee;
    private final double capital;
    private final double spread;
    private final double slippage;

    private Costs(double fee, double fixedFee, double capital, double spread, double slippage) {
        this.fee = fee;
        this.fixedFee = fixedFee;
        this.capital = capital;
        this.spread = spread;
        this.slippage = slippage;
    }

    static Costs of(ToDoubleFunction<TradingTerm> terms) {
        return new Costs(
                terms.applyAsDouble(TradingTerm.FEE),
                terms.applyAsDouble(TradingTerm.FIXED_FEE),
                terms.applyAsDouble(TradingTerm.CAPITAL),
                terms.applyAsDouble(TradingTerm.SPREAD),
                terms.applyAsDouble(TradingTerm.SLIPPAGE));
    }

    /** Returns trading that is free. */
    public static Costs none() {
        return NONE;
    }

    /** Sets the fee as a share of each order, from 0 to 0.5. It is charged on entry and on exit. */
    public Costs withFee(double share) {
        return new Costs(TradingTerm.FEE.checked(share), fixedFee, capital, spread, slippage);
    }

    /** Sets a fee for each order, in the money of the {@link #withCapital capital}. */
    public Costs withFixedFee(double amount) {
        return new Costs(fee, TradingTerm.FIXED_FEE.checked(amount), capital, spread, slippage);
    }

    /** Sets the starting capital that a fixed fee is set against, in place of 10,000. */
    public Costs withCapital(double amount) {
        return new Costs(fee, fixedFee, TradingTerm.CAPITAL.checked(amount), spread, slippage);
    }

    /** Sets ask minus bid, in the units of the price. */
    public Costs withSpread(double width) {
        return new Costs(fee, fixedFee, capital, TradingTerm.SPREAD.checked(width), slippage);
    }

    /** Sets the share of the price by which each order fills worse, from 0 to 0.5. */
    public Costs withSlippage(double share) {
        return new Costs(fee, fixedFee, capital, spread, TradingTerm.SLIPPAGE.checked(share));
    }

    public double fee() {
        return fee;
    }

    public double fixedFee() {
        return fixedFee;
    }

    public double capital() {
        return capital;
    }

    public double spread() {
        return spread;
    }

    public double slippage() {
        return slippage;
    }

    /** Returns whether an order costs nothing. */
    public boolean isFree() {
        return fee + fixedFee + spread + slippage == 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Costs that
                && fee == that.fee
                && fixedFee == that.fixedFee
                && capital == that.capital
                && spread == that.spread
                && slippage == that.slippage;
    }

    @Override
    public int hashCode() {
        // Adding 0 makes −0 into 0, which it equals.
        return Objects.hash(fee + 0.0, fixedFee + 0.0, capital, spread + 0.0, slippage + 0.0);
    }

    @Override
    public String toString() {
        return isFree()
                ? "no costs"
                : "fee " + Words.percent(fee) + ", fixed fee " + Words.rounded(fixedFee, 9) + " of "
                        + Words.rounded(capital, 9) + ", spread " + Words.rounded(spread, 9) + ", slippage "
                        + Words.percent(slippage);
    }
}
