package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.functionals.internal.rules.Formula;
import org.nonstat.testkit.Synthetic;

class RulesTest {
    private static final double[] PRICES =
            Synthetic.rounded(Synthetic.prices(100, Synthetic.clusteredReturns(400, 0.01, 1)), 2);

    private static double[] values(String formula) {
        return Arrays.stream(PRICES)
                .map(Formula.number("long", formula).bind(Arguments.none()).onCloses()::next)
                .toArray();
    }

    private static void assertWindows(String formula, ToDoubleFunction<double[]> plain) {
        assertThat(values(formula))
                .as(formula)
                .usingComparatorWithPrecision(1e-9)
                .containsExactly(IntStream.range(0, PRICES.length)
                        .mapToDouble(
                                t -> t < 6 ? Double.NaN : plain.applyAsDouble(Arrays.copyOfRange(PRICES, t - 6, t + 1)))
                        .toArray());
    }

    @Test
    void indicatorsFollowTheirDefinitionsAfterTheirWarmUp() {
        assertWindows("sma(7)", StatUtils::mean);
        assertWindows("std(3 + 4)", x -> Math.sqrt(StatUtils.populationVariance(x)));
        assertWindows("highest(7) - lowest(close, 7)", x -> StatUtils.max(x) - StatUtils.min(x));
        assertWindows("slope(7)", x -> (3 * (x[6] - x[0]) + 2 * (x[5] - x[1]) + x[4] - x[2]) / 28);
        assertWindows("roc(6) + momentum(6)", x -> 100 * (x[6] / x[0] - 1) + x[6] - x[0]);
        assertWindows("sma(close[2], 5) - 2 * -3 / 4", x -> StatUtils.mean(x, 0, 5) + 1.5);
    }

    /** From 10, 12, 11, 14: with weight 1/2 the average is 10, 11, 11, 12.5; from 0, Wilder's mean rise is 1, 1/2, 7/4 and his fall 0, 1/2, 1/4. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ema(3) | 12.5", "macd(1, 3) | 1.5", "rsi(2) | 87.5", "max(close[1], 9) + abs(-1) | 12"})
    void recursiveIndicatorsMatchAWorkedExample(String formula, double expected) {
        double[] values = DoubleStream.of(10, 12, 11, 14)
                .map(Formula.number("long", formula).bind(Arguments.none()).onCloses()::next)
                .toArray();
        assertThat(values[3]).isCloseTo(expected, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            close > smaa(3)          | column 9 | no function
            close > sma(3            | column 14 | closing )
            close > > 3              | column 9 | is missing
            sma(3)                   | column 1 | a condition is needed
            1 < close < 3            | column 1 | a number is needed
            close > sma(close)       | column 13 | cannot depend
            close[-1] > close        | column 7 | cannot look ahead
            close > sma(n)           | column 13 | as in n=
            close > sma(1e9)         | column 13 | 100,000
            _x > 3                   | column 1 | cannot be a name
            time > 9:75              | column 8 | no time of day
            close > sma(hour)        | column 13 | cannot depend
            atr(close, 14) > 1       | column 1 | atr(14)
            bb_lower(20) > 1         | column 1 | a number of deviations
            close > 1; System.exit() | column 10 | is missing
            """)
    void aMistakeIsPointedAt(String rule, String column, String cause) {
        assertThatThrownBy(() -> RuleStrategy.of(rule, "", "").start(Arguments.none()))
                .isInstanceOf(NonstatException.class)
                .hasMessageContainingAll(column + " ", cause);
    }

    @Test
    void sizeAndNestingAreLimited() {
        for (String rule : List.of(
                "(".repeat(50) + "close > 1" + ")".repeat(50),
                "-".repeat(400) + "1 > 0",
                "close > 1" + " + 1".repeat(100_000))) {
            assertThatThrownBy(() -> RuleStrategy.of(rule, "", ""))
                    .isInstanceOf(NonstatException.class)
                    .hasMessageContaining("limit");
        }
    }

    @Test
    void aNegationWaitsForTheWarmUpToo() {
        assertThat(Backtest.of(
                                RuleStrategy.of("not close > sma(10) + 1e6", "", ""),
                                Arguments.none(),
                                Series.of("x", PRICES))
                        .trades()
                        .get(0)
                        .entry())
                .isEqualTo(10);
    }

    @Test
    void theRuleForMaCrossIsMaCross() {
        Series prices = Series.of("x", PRICES);
        assertThat(RuleStrategy.of("crossover(sma(2), sma(5)) or SMA(2) > sma(5)", "", "")
                        .evaluate(prices, Arguments.none()))
                .isEqualTo(
                        RuleStrategy.of("sma(2) > sma(5) and step > 4", "", "").evaluate(prices, Arguments.none()));
        Arguments lengths = Arguments.none().with("fast", "3").with("slow", "8");
        assertThat(RuleStrategy.of("sma(fast) > sma(slow)", "", "").evaluate(prices, lengths))
                .isNotZero()
                .isEqualTo(Extensions.get(Functional.class, "ma-cross").evaluate(prices, lengths));
    }
}
