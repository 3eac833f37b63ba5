package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tictactec.ta.lib.Core;
import com.tictactec.ta.lib.MAType;
import com.tictactec.ta.lib.MInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Bars;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.functionals.RuleStrategy;
import org.nonstat.functionals.Setup;

/** Indicators on real bars, against the Java edition of TA-Lib. */
class TaLibTest {
    private static final Core TA = new Core();

    private final Bars bars = Bars.of(Datasets.read(Outside.data("market/yahoo_old_AAPL.csv")));
    private final double[] high = bars.high().toArray();
    private final double[] low = bars.low().toArray();
    private final double[] close = bars.close().toArray();
    private final int last = close.length - 1;
    private final MInteger begin = new MInteger();
    private final MInteger count = new MInteger();
    private final double[] spare = new double[close.length];

    /** With no bars to settle, ours must also begin where TA-Lib's does. */
    private void compare(String formula, int settling, Consumer<double[]> theirs) {
        double[] expected = new double[close.length];
        theirs.accept(expected);
        Series ours = Setup.of(RuleStrategy.of(formula + " > 0", "", ""))
                .indicators(bars)
                .get(0);
        assertThat(ours.slice(begin.value + settling, close.length).toArray())
                .as(formula)
                .hasSizeGreaterThan(2900)
                .containsExactly(Arrays.copyOfRange(expected, settling, count.value), within(1e-6));
        if (settling == 0) {
            assertThat(ours.get(begin.value - 1)).as(formula).isNaN();
        }
    }

    @Test
    void theIndicatorsOfBarsAgreeFromTheirFirstValue() {
        compare("atr(14)", 0, out -> TA.atr(0, last, high, low, close, 14, begin, count, out));
        compare("adx(14)", 0, out -> TA.adx(0, last, high, low, close, 14, begin, count, out));
        compare("plus_di(14)", 0, out -> TA.plusDI(0, last, high, low, close, 14, begin, count, out));
        compare("minus_di(14)", 0, out -> TA.minusDI(0, last, high, low, close, 14, begin, count, out));
        compare(
                "stoch(14)",
                0,
                out -> TA.stochF(0, last, high, low, close, 14, 1, MAType.Sma, begin, count, out, spare));
        compare(
                "sma(sma(stoch(14), 3), 3)",
                0,
                out -> TA.stoch(0, last, high, low, close, 14, 3, MAType.Sma, 3, MAType.Sma, begin, count, spare, out));
    }

    @Test
    void soDoThoseOfAWindow() {
        compare(
                "bb_upper(20, 2)",
                0,
                out -> TA.bbands(0, last, close, 20, 2, 2, MAType.Sma, begin, count, out, spare.clone(), spare));
        compare(
                "bb_lower(20, 2)",
                0,
                out -> TA.bbands(0, last, close, 20, 2, 2, MAType.Sma, begin, count, spare.clone(), spare, out));
        compare("sma(30)", 0, out -> TA.sma(0, last, close, 30, begin, count, out));
        compare("highest(high, 20)", 0, out -> TA.max(0, last, high, 20, begin, count, out));
        compare("slope(20)", 0, out -> TA.linearRegSlope(0, last, close, 20, begin, count, out));
        compare("roc(10)", 0, out -> TA.roc(0, last, close, 10, begin, count, out));
    }

    @Test
    void averagesThatAreSeededOtherwiseAgreeOnceTheSeedHasFaded() {
        compare("ema(20)", 200, out -> TA.ema(0, last, close, 20, begin, count, out));
        compare("rsi(14)", 280, out -> TA.rsi(0, last, close, 14, begin, count, out));
        compare(
                "ema(macd(12, 26), 9)",
                260,
                out -> TA.macd(0, last, close, 12, 26, 9, begin, count, spare.clone(), out, spare));
    }
}
