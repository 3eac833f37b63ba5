package org.nonstat.binning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

class BinCountTest {
    /** Equal shares give Σ = √(n − 1), so the count can be worked out from the normal quantile alone. */
    @ParameterizedTest
    @CsvSource({"1000,7", "100000,28"})
    void anEvenSampleGetsTheCountOfTheClosedForm(int size, int bins) {
        IntToDoubleFunction needed =
                n -> n * new NormalDistribution().inverseCumulativeProbability(1 - 0.5 / n) * Math.sqrt(n - 1);
        assertThat(Math.sqrt(size)).isBetween(needed.applyAsDouble(bins), needed.applyAsDouble(bins + 1));
        assertThat(BinCount.optimal(Values.computed(size, i -> i))).isEqualTo(bins);
    }

    @Test
    void binsAreNeverFinerThanTheData() {
        assertThat(BinCount.optimal(Values.computed(1_000_000, i -> i % 6))).isEqualTo(6);
        assertThat(BinCount.optimal(Values.of(5, 5, 5))).isEqualTo(1);
    }

    @Test
    void likeWindowsShareTheCountOfOne() {
        Series repeated = Series.of("x", Values.computed(30_000, i -> i % 1000).toArray());
        assertThat(BinCount.optimalForWindows(repeated, 1000, Context.create())).isEqualTo(7);
    }

    @Test
    void classicRulesMatchTheirFormulas() {
        Values even = Values.computed(1000, i -> i);
        assertThat(Arrays.stream(ClassicRule.values()).map(rule -> rule.count(even)))
                .containsExactly(11, 10, 10);
    }

    @Test
    void theLevelIsWhereTheShareAboveEqualsTheDistance() {
        assertThat(SelfConsistentLevel.of(Values.of(0.9, 0.1, 0.3, 0.2, 0.1), 1))
                .isEqualTo(0.3);
        assertThat(SelfConsistentLevel.of(Values.of(0.9, 0.1, 0.1, 0.1, 0.1), 1))
                .isEqualTo(0.2);
        assertThat(SelfConsistentLevel.of(Values.of(1.8, 0.2, 0.2, 0.2, 0.2), 2))
                .isEqualTo(0.4);
    }
}
