package org.nonstat.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.nonstat.api.Clock;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

class TransformTest {
    @Test
    void equalDecimalStepsAreTies() {
        assertThat(Series.of("x", 0.1, 0.2, 0.3, 0.2).transform(Diff.INSTANCE).toArray())
                .containsExactly(0.1, 0.1, -0.1);
        assertThat(Series.of("x", 91.51999999999998, 91.52999999999999, 91.52)
                        .transform(AbsDiff.INSTANCE)
                        .toArray())
                .containsExactly(0.01, 0.01);
    }

    @Test
    void valuesOffAnyGridAreNotRounded() {
        assertThat(Series.of("x", Math.E, Math.PI).transform(Diff.INSTANCE).toArray())
                .containsExactly(Math.PI - Math.E);
        assertThat(Series.of("x", 1e-25, 3e-25).transform(Diff.INSTANCE).get(0))
                .isCloseTo(2e-25, withinPercentage(1e-9));
    }

    @Test
    void theLatticeIsTheCoarsestGrid() {
        Lattice lattice = Lattice.of(Values.of(100.05, 100.3, 99.55)).orElseThrow();
        assertThat(lattice.tick()).isEqualTo(0.25);
        assertThat(lattice.move(100.3, 0.6)).isEqualTo(100.8);
    }

    @Test
    void logReturnsSkipMissingValuesAndRefuseOthersThatAreNotPositive() {
        assertThat(Series.of("x", 1, Double.NaN, 2)
                        .transform(LogReturn.INSTANCE)
                        .toArray())
                .containsExactly(Math.log(2));
        assertThatThrownBy(() -> Series.of("x", 1, -37.63).transform(LogReturn.INSTANCE))
                .hasMessageContainingAll("-37.63 at row 1", "transform diff");
    }

    @Test
    void noIncrementSpansAGap() {
        Series gapped = Series.of(
                "x",
                Values.of(1, 2, 50, 53),
                Timeline.interrupted(4, Clock.ELAPSED, 2, new int[] {0, 2}, new long[] {0, 9 * Clock.SECOND}));
        assertThat(gapped.transform(Diff.INSTANCE).toArray()).containsExactly(1, 3);
        assertThat(gapped.transform(Intervals.INSTANCE).toArray()).containsExactly(0.5, 0.5);
    }
}
