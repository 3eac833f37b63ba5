package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.stationarity.Verdict.Finding;
import org.nonstat.testkit.Synthetic;

class VerdictTest {
    private static final int SIZE = 1000;

    private static List<Verdict> verdicts(int trials, LongFunction<double[]> values) {
        return LongStream.range(0, trials)
                .parallel()
                .mapToObj(seed -> {
                    Series series = Series.of("x", values.apply(7919 * seed + 1));
                    Context context = Context.create().withThreads(1);
                    Level level =
                            Stationarity.withWindow(50).withPermutations(39).measure(series, context);
                    return Verdict.of(LevelCurve.of(List.of(level)), series, context);
                })
                .toList();
    }

    private static double[] noisy(long seed, IntToDoubleFunction signal) {
        double[] z = Synthetic.normal(SIZE, seed);
        return Values.computed(SIZE, t -> z[t] + signal.applyAsDouble(t)).toArray();
    }

    @Test
    void aStepIsABreakAtItsPlace() {
        assertThat(verdicts(20, seed -> noisy(seed, t -> t < 300 ? 0 : 1.5))).allSatisfy(verdict -> {
            assertThat(verdict.findings()).contains(Finding.BREAKS).doesNotContain(Finding.WANDERING);
            assertThat(verdict.breaks()).anyMatch(change -> Math.abs(change.index() - 300) <= 15);
        });
    }

    @Test
    void aDriftIsCalledADrift() {
        List<Verdict> all = verdicts(20, seed -> noisy(seed, t -> 1.5 * t / SIZE));
        assertThat(all).allMatch(Verdict::isChanging);
        assertThat(all)
                .filteredOn(verdict -> verdict.findings().contains(Finding.DRIFT))
                .hasSizeGreaterThanOrEqualTo(18);
        assertThat(all.get(0).pValue(Finding.WANDERING)).isEmpty();
    }

    @Test
    void aRandomWalkWanders() {
        assertThat(verdicts(40, seed -> {
                    double[] walk = Synthetic.normal(SIZE, seed);
                    Arrays.parallelPrefix(walk, Double::sum);
                    return walk;
                }))
                .filteredOn(verdict -> verdict.findings().contains(Finding.WANDERING))
                .hasSizeGreaterThanOrEqualTo(30);
    }

    /** A true rate of 5% passes 14 of 150 once in 100 times. */
    @Test
    void stationarySeriesAreRarelyRejected() {
        assertThat(verdicts(
                        150,
                        seed -> seed % 3 == 0
                                ? Synthetic.autoregressive(SIZE, 0.9, seed)
                                : Synthetic.rounded(Synthetic.normal(SIZE, seed), seed % 3 == 1 ? 1 : 1e6)))
                .filteredOn(Verdict::isChanging)
                .hasSizeLessThanOrEqualTo(14);
    }

    @Test
    void aCycleIsNamedAsTheCauseOfRecurringChange() {
        double[] z = Synthetic.normal(4032, 1);
        Series daily = Series.of(
                "x",
                Values.computed(4032, t -> 10 * Math.sin(t * Math.PI / 144) + z[t])
                        .toArray());
        assertThat(Signals.run("stationarity", "", daily).headline()).contains("follow a cycle of about 288 values");
        assertThat(Signals.run("stationarity", "window=288", daily).headline()).contains("follow a steady cycle");
    }

    @Test
    void levelsWithoutPermutationsLeaveTheOtherQuestions() {
        Series step = Series.of("x", noisy(1, t -> t < 300 ? 0 : 10));
        Verdict verdict =
                Verdict.of(LevelCurve.of(List.of(Stationarity.withWindow(50).measure(step))), step, Context.create());
        assertThat(verdict.pValue(Finding.RECURRING)).isEmpty();
        assertThat(verdict.toString()).startsWith("Verdict[breaks, p ");
    }
}
