package org.nonstat.stationarity.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.testkit.Synthetic;

class SlidingDistanceTest {
    private static double distance(double[] baseline, double[] window) {
        SlidingDistance sliding = new SlidingDistance(baseline, 1e-12, 1);
        sliding.add(window, 0, window.length);
        return sliding.distance(1);
    }

    /** Between samples of one size the distance is the mean gap of their order statistics. The grid blurs a third of its step. */
    @ParameterizedTest
    @CsvSource({"0.5, 1", "-10, 1", "0, 2", "0, 0", "3, 0.3"})
    void itIsTheMeanGapOfSortedValues(double shift, double scale) {
        double[] baseline = Arrays.stream(Synthetic.normal(4000, 1)).sorted().toArray();
        double[] window = Arrays.stream(Synthetic.normal(4000, 2))
                .map(x -> shift + scale * x)
                .sorted()
                .toArray();
        double exact = IntStream.range(0, 4000)
                .mapToDouble(i -> Math.abs(window[i] - baseline[i]))
                .average()
                .orElseThrow();
        assertThat(distance(baseline, window)).isCloseTo(exact, within(0.06 + exact / 50));
    }

    /** A quarter of the mass must move by one step of the lattice, which is the unit where it exceeds the deviation. */
    @Test
    void tiesKeepTheirMass() {
        assertThat(distance(new double[] {0, 2, 0, 2}, new double[] {0, 2, 2, 2}))
                .isCloseTo(0.25, within(0.005));
    }

    @Test
    void aWindowForgetsAllThatCameBeforeIt() {
        double[] baseline = Synthetic.normal(100, 3);
        SlidingDistance sliding = new SlidingDistance(baseline, 1e-12, 4);
        for (double value : Synthetic.normal(100_003, 4)) {
            sliding.add(new double[] {1e9 * value}, 0, 1);
        }
        for (int block = 0; block < 4; block++) {
            sliding.add(baseline, 25 * block, 25 * block + 25);
        }
        assertThat(sliding.count(4)).isEqualTo(100);
        assertThat(sliding.distance(4)).isCloseTo(0, within(1e-6));
    }
}
