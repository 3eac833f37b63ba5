package org.nonstat.functionals;

import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/**
 * A number that is worked out bar by bar, as in a rule. It is NaN until it has seen enough. Make a new one for each
 * trader, and give it every bar once. Each factory throws a {@link NonstatException} for a length below 1, and an indicator
 * throws one at its first bar if the data lack what it reads.
 */
public interface BarIndicator {
    /** Takes the bar that has just closed, and returns the value after it. */
    double next(Bar bar);

    /**
     * Returns any formula of docs/rules.md that has no parameters, such as {@code ema(macd(12, 26), 9)}. A condition is 1
     * or 0.
     *
     * @throws NonstatException if it is wrong; it names the column
     */
    static BarIndicator of(String formula) {
        return new FormulaIndicator(formula);
    }

    /** Returns the mean of the closes. */
    static BarIndicator sma(int length) {
        return of("sma(" + length + ")");
    }

    /** Returns the exponential mean of the closes. */
    static BarIndicator ema(int length) {
        return of("ema(" + length + ")");
    }

    /** Returns Wilder's relative strength index, from 0 to 100. */
    static BarIndicator rsi(int length) {
        return of("rsi(" + length + ")");
    }

    /** Returns Wilder's average true range. */
    static BarIndicator atr(int length) {
        return of("atr(" + length + ")");
    }

    /** Returns Wilder's average directional index, from 0 to 100. */
    static BarIndicator adx(int length) {
        return of("adx(" + length + ")");
    }

    /** Returns the fast stochastic %K, from 0 to 100. */
    static BarIndicator stochastic(int length) {
        return of("stoch(" + length + ")");
    }

    /** Returns the Bollinger band that lies so many deviations above the mean; give a negative number for the lower one. */
    static BarIndicator bollinger(int length, double deviations) {
        return of("bb_upper(" + length + ", " + Words.exact(deviations) + ")");
    }

    /** Returns the volume-weighted average price since the day's first bar. */
    static BarIndicator vwap() {
        return of("vwap");
    }
}
