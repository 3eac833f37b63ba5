package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Clock;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

class PerformanceTest {
    private static Series dated(double... closes) {
        long[] times = IntStream.range(0, closes.length)
                .mapToLong(t -> Clock.micros(LocalDateTime.of(2019, 7, 1, 0, 0).plusMonths(6L * t)))
                .toArray();
        return Series.of("close", Values.of(closes), Timeline.stamped(Clock.DATE, times));
    }

    /** Eight half-years, of which those held return +10%, −20%, +25% and +10%. */
    @Test
    void theFiguresOfAnAccountWorkedOutByHand() {
        Strategy rule = RuleStrategy.of("step != 2 and step < 5", "", "");
        Performance found = Backtest.of(rule, Costs.none(), dated(50, 100, 110, 88, 40, 50, 55, 70, 80))
                .performance();
        double deviation = Math.sqrt((0.01 + 0.04 + 0.0625 + 0.01 - 0.25 * 0.25 / 8) / 7);
        assertThat(found.years()).isEqualTo(4);
        assertThat(found.cagr()).isCloseTo(Math.pow(1.21, 0.25) - 1, within(1e-12));
        assertThat(found.sharpe()).isCloseTo(0.25 / 8 / deviation * Math.sqrt(2), within(1e-12));
        assertThat(found.sortino()).isCloseTo(0.25 / 8 / Math.sqrt(0.04 / 8) * Math.sqrt(2), within(1e-12));
        assertThat(found.winRate()).isEqualTo(0.5);
        assertThat(found.profitFactor()).isCloseTo(0.33 / 0.12, within(1e-12));
        assertThat(found.meanTrade()).isCloseTo((-0.12 + 0.375) / 2, within(1e-12));
        // Two round trips leave 1.21 · ((1 − f)/(1 + f))² of the capital.
        assertThat(found.breakEvenFee()).isCloseTo(0.1 / 2.1, within(1e-9));
        assertThat(found.longestDrawdown()).isBetween(2, 3);
        assertThat(found.drawdowns().get(4)).isCloseTo(0.2, within(1e-12));
        assertThat(found.monthlyReturns().get(YearMonth.of(2021, 1))).isCloseTo(-0.2, within(1e-12));
        assertThat(found.yearlyReturns().get(2022)).isCloseTo(0.375, within(1e-12));
    }

    @Test
    void whatIsNotDefinedIsMissing() {
        Performance idle = Backtest.of(RuleStrategy.of("never", "", ""), Costs.none(), Series.of("x", 1, 2, 3))
                .performance();
        assertThat(List.of(idle.sharpe(), idle.sortino(), idle.winRate(), idle.profitFactor(), idle.cagr()))
                .containsOnly(Double.NaN);
        assertThat(idle.years()).isEqualTo(2 / 252.0);
        assertThat(idle.monthlyReturns()).isEmpty();
        assertThat(Backtest.of(RuleStrategy.of("", "close > 0", ""), Costs.none(), dated(1, 1, 5))
                        .performance()
                        .cagr())
                .isEqualTo(-1);
    }
}
