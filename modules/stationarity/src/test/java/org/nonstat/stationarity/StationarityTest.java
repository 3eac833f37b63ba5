package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Clock;
import org.nonstat.api.CodedValues;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class StationarityTest {
    /** Kolmogorov's 5% point is 1.3581 and the 10% point 1.2238, so those levels belong to N = 2(z/ε)². */
    @Test
    void theNoiseLevelMeetsKolmogorovsTable() {
        assertThat(Stationarity.noiseLevel((int) Math.round(2 * Math.pow(1.3581 / 0.05, 2))))
                .isCloseTo(0.05, within(2e-5));
        assertThat(Stationarity.noiseLevel((int) Math.round(2 * Math.pow(1.2238 / 0.1, 2))))
                .isCloseTo(0.1, within(2e-4));
    }

    @Test
    void independentValuesHaveAnIndexNearOne() {
        Series noise = Series.of("x", Synthetic.normal(600_000, 1));
        assertThat(Stationarity.withWindow(1000).measure(noise).index()).isCloseTo(1, within(0.05));
        assertThat(Stationarity.withWindow(1000).withShift(250).measure(noise).index())
                .isCloseTo(1, within(0.07));
    }

    @Test
    void windowsThatShareNoValueAreAsFarApartAsCanBe() {
        Series ramp = Series.of("x", Values.computed(1000, i -> i).toArray());
        assertThat(Stationarity.withWindow(100).measure(ramp).level()).isEqualTo(1);
    }

    @Test
    void noWindowSpansAGap() {
        Series gapped = Series.of(
                "x",
                Values.computed(70, i -> i < 35 ? i % 10 : 100 + i % 10),
                Timeline.interrupted(70, Clock.ELAPSED, 1, new int[] {0, 35}, new long[] {0, Clock.DAY}));
        assertThat(Stationarity.withWindow(10).measure(gapped).distances().toArray())
                .containsExactly(0, 0, 0, 0);
        assertThat(IntStream.range(0, 4).map(Stationarity.withWindow(10).measure(gapped)::start))
                .containsExactly(0, 10, 35, 45);
    }

    @Test
    void theFastPathsEqualTheDefinition() {
        Random random = new Random(1);
        for (int trial = 0; trial < 120; trial++) {
            double[] x = Synthetic.autoregressive(300 + random.nextInt(900), 0.9, trial);
            DoubleUnaryOperator kind = List.<DoubleUnaryOperator>of(
                            v -> v,
                            Math::rint,
                            v -> 7,
                            v -> Math.rint(3 * v) / 10,
                            v -> Math.rint(1e8 * v),
                            v -> 1e9 + v * 1e-6,
                            v -> Math.rint(900 * v))
                    .get(trial % 7);
            Arrays.setAll(x, i -> kind.applyAsDouble(x[i]));
            int window = 1 + random.nextInt(100);
            int shift = random.nextBoolean() ? window : 1 + random.nextInt(150);
            int step = 1 + random.nextInt(random.nextBoolean() ? 12 : 120);
            assertThat(Stationarity.withWindow(window)
                            .withStep(step)
                            .withShift(shift)
                            .measure(Series.of("x", x))
                            .distances()
                            .toArray())
                    .as("trial %d", trial)
                    .containsExactly(Definitions.supDistances(x, window, shift, step));
        }
    }

    @ParameterizedTest
    @CsvSource({"-0.25, 50", "0.25, 9000", "0, 50", "-1, 3000000"})
    void codesOfAnyGainAndRangeGiveTheDistancesOfTheirValuesOnAnyThreads(double gain, double spread) {
        int[] codes = Arrays.stream(Synthetic.normal(150_000, 2))
                .mapToInt(v -> (int) (spread * v))
                .toArray();
        CodedValues coded = new CodedValues() {
            @Override
            public int size() {
                return codes.length;
            }

            @Override
            public double get(int index) {
                return gain * codes[index] + 0.0;
            }

            @Override
            public double gain() {
                return gain;
            }

            @Override
            public void readCodes(int from, int[] into, int offset, int length) {
                System.arraycopy(codes, from, into, offset, length);
            }
        };
        double[] expected = Definitions.sortedSupDistances(coded.toArray(), 3000, 1000);
        for (int threads : new int[] {1, 3}) {
            assertThat(Stationarity.withWindow(3000)
                            .withStep(1000)
                            .measure(
                                    Series.of("x", coded, Timeline.indexed(codes.length)),
                                    Context.create().withThreads(threads))
                            .distances()
                            .toArray())
                    .containsExactly(expected, within(1e-12));
        }
    }

    @Test
    void aMonotoneMapLeavesTheLevel() {
        double[] x = Synthetic.rounded(Synthetic.autoregressive(9000, 0.5, 4), 20);
        Stationarity stationarity = Stationarity.withWindow(200).withStep(30);
        for (DoubleUnaryOperator map : List.<DoubleUnaryOperator>of(Math::exp, v -> -v * v * v)) {
            assertThat(stationarity
                            .measure(Series.of("y", Arrays.stream(x).map(map).toArray()))
                            .level())
                    .isEqualTo(stationarity.measure(Series.of("x", x)).level());
        }
    }

    /** Two bins; a window of 4 holds 4, 3 and 0 low values. */
    @Test
    void theL1DistanceSumsTheBins() {
        assertThat(Stationarity.withWindow(4)
                        .withNorm(Norm.L1)
                        .measure(Series.of("x", 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1))
                        .distances()
                        .toArray())
                .containsExactly(0.5, 1.5);
    }

    @Test
    void poolingFollowsItsFormulas() {
        assertThat(Pooling.HARMONIC.of(Values.of(0.1, 0.4))).isCloseTo(0.16, within(1e-12));
        assertThat(Pooling.CHERNOFF.of(Values.of(0.2, 0.2))).isCloseTo(0.2, within(1e-9));
        double pooled = Pooling.CHERNOFF.of(Values.of(0.1, 0.4));
        assertThat(-Math.log(pooled) / pooled).isCloseTo((Math.log(10) / 0.1 + Math.log(2.5) / 0.4) / 2, within(1e-8));
        assertThat(Pooling.CHERNOFF.of(Values.of(0, 0.4))).isZero();
    }

    @Test
    void aWindowThatIsTooLongNamesTheLongestThatFits() {
        assertThatThrownBy(() -> Stationarity.withWindow(60).measure(Series.of("x", new double[101])))
                .hasMessageContainingAll("needs 120", "at most 50");
    }
}
