package org.nonstat.binning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

class BinsTest {
    private static void refused(String cause, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("--");
    }

    @Test
    void aBinHoldsItsLowerEdgeAndTheEndsTakeWhatIsOutside() {
        Bins bins = Bins.of(0, 4, 2);
        Values values = Values.of(-9, 2, 4, 9);
        assertThat(bins.edges().toArray()).containsExactly(0, 2, 4);
        assertThat(bins.shares(values)).containsExactly(0.25, 0.75);
        assertThat(bins.shares(Distribution.ofSample(values))).containsExactly(0.25, 0.75);
        assertThat(bins).hasToString("Bins[2 from 0 to 4]");
    }

    @Test
    void whatHasNoBinsIsRefused() {
        Values holed = Values.of(1, Double.NaN, 2);
        Bins bins = Bins.of(0, 1, 2);
        refused("bins cannot be 0", () -> bins.withCount(0));
        refused("upper end", () -> Bins.of(1, 0, 2));
        refused("lower end", () -> Bins.of(Double.NEGATIVE_INFINITY, 0, 2));
        refused("edge cannot be 3", () -> bins.edge(3));
        refused("missing", () -> bins.shares(holed));
        refused("empty", () -> bins.shares(Values.of()));
        refused("empty", () -> BinCount.optimal(Values.of()));
        refused("missing", () -> BinCount.optimal(holed));
        refused("missing", () -> ClassicRule.STURGES.count(holed));
        refused("window cannot be 0", () -> BinCount.optimalForWindows(Series.of("x", 1, 2), 0, Context.create()));
        refused("longer than the series", () -> BinCount.optimalForWindows(Series.of("x", 1, 2), 3, Context.create()));
        refused("negative or missing", () -> SelfConsistentLevel.of(holed, 1));
        refused("negative or missing", () -> SelfConsistentLevel.of(Values.of(-1), 1));
        refused("cannot be 0", () -> SelfConsistentLevel.of(Values.of(1), 0));
    }
}
