package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nonstat.stationarity.Signals.changed;
import static org.nonstat.stationarity.Signals.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

/** Planted changes, at row 2,000 of 3,000 unless a test says otherwise. The window is 50. */
class DetectorTest {
    private static final Context CONTEXT = Context.create();
    private static final Detector DETECTOR = Detector.withDefaults().withBaseline(0, 1000);
    private static final int SIZE = 3000;

    private static List<Series> calm(int channels, double phi) {
        return new ArrayList<>(IntStream.range(0, channels)
                .mapToObj(c -> noise("c" + c, SIZE, phi, c))
                .toList());
    }

    private static Detection among(List<Series> others, Series one) {
        others.add(one);
        return DETECTOR.run(others, CONTEXT);
    }

    private static void assertLastingAlarm(Detection found, String channel) {
        assertThat(found.alarms()).hasSize(1);
        assertThat(found.alarms().get(0).start()).isBetween(2001, 2050);
        assertThat(found.alarms().get(0).end()).isEmpty();
        assertThat(found.alarms().get(0).channels()).containsExactly(channel);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.98})
    void aStepOfTenDeviationsInOneOf64IsNamed(double phi) {
        double deviation = 1 / Math.sqrt(1 - phi * phi);
        assertLastingAlarm(
                among(calm(63, phi), changed(noise("x", SIZE, phi, 99), 2000, SIZE, x -> x + 10 * deviation)), "x");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.98})
    void aFrozenSensorIsNamed(double phi) {
        Series sound = noise("x", SIZE, phi, 99);
        Detection found = among(calm(63, phi), changed(sound, 2000, SIZE, x -> sound.get(1999)));
        assertLastingAlarm(found, "x");
        assertThat(among(calm(1, phi), changed(sound, 2000, SIZE, x -> 0))
                        .channels()
                        .get(1)
                        .aspect())
                .isEqualTo(DetectedChannel.Aspect.INCREMENTS);
    }

    @Test
    void aDriftPassesAndItsJumpDoesNot() {
        double[] x = Synthetic.normal(SIZE, 99);
        Series drifting = Series.of("x", Values.computed(SIZE, i -> x[i] + 0.02 * i), Timeline.indexed(SIZE));
        assertThat(among(calm(3, 0), drifting).alarms()).isEmpty();
        Detection found = among(calm(3, 0), changed(drifting, 2000, SIZE, value -> value + 10));
        assertLastingAlarm(found, "x");
        assertThat(found.channels()).extracting(DetectedChannel::wanders).containsExactly(false, false, false, true);
        assertThat(among(calm(3, 0), changed(drifting, 2000, 2300, value -> value - 30))
                        .alarms())
                .singleElement()
                .satisfies(alarm -> assertThat(alarm.end().orElseThrow()).isBetween(2300, 2400));
    }

    @Test
    void aSmallRiseOfSpreadInAllIsFoundWhereNoChannelAloneShowsIt() {
        Detection found = DETECTOR.run(
                calm(64, 0).stream()
                        .map(one -> changed(one, 2000, SIZE, x -> 1.2 * x))
                        .toList(),
                CONTEXT);
        assertThat(found.alarms().get(0).start()).isBetween(2001, 2200);
        assertThat(found.alarms().get(0).channels()).hasSizeGreaterThan(8);
        assertThat(found.timeInAlarm()).isBetween(0.4, 0.5);
        assertThat(found.channels().stream()
                        .filter(channel -> channel.peak() > 1)
                        .count())
                .isLessThan(8);
    }

    @Test
    void theAlarmClearsAWindowAfterTheFault() {
        Detection found = DETECTOR.run(List.of(changed(noise("x", SIZE, 0, 1), 2000, 2500, x -> x + 10)), CONTEXT);
        assertThat(found.alarms()).hasSize(1);
        assertThat(found.alarms().get(0).end().orElseThrow()).isBetween(2500, 2560);
        assertThat(found.channels().get(0).timeInAlarm()).isEqualTo(found.timeInAlarm());
        assertThat(found.row(0)).isEqualTo(50);
        assertThat(found.row(found.scores().size() - 1)).isEqualTo(SIZE);
        assertThat(found + " " + found.channels() + " " + DETECTOR).contains("1 alarm", "[x, peak", "0:1000");
    }

    @ParameterizedTest
    @CsvSource({"1, 200, 40", "8, 200, 20", "19, 400, 10", "64, 400, 6", "1, 10000, 4", "19, 5000, 1", "64, 2000, 1"})
    void stationaryChannelsWithLongMemoryAreSeldomInAlarm(int channels, int baseline, int runs) {
        double share = IntStream.range(0, runs)
                .mapToDouble(run -> Detector.withDefaults()
                        .withBaseline(0, baseline)
                        .run(
                                IntStream.range(0, channels)
                                        .mapToObj(c -> noise("c", 4 * baseline, 0.98, 100L * run + c))
                                        .toList(),
                                CONTEXT)
                        .timeInAlarm())
                .average()
                .orElseThrow();
        assertThat(share).isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 1503, 2004, 2222, 2999})
    void cuttingTheFutureOffChangesNoScore(int cut) {
        List<Series> all = calm(3, 0.98);
        all.add(changed(noise("x", SIZE, 0, 99), 2000, 2200, x -> 5 * x));
        Detection whole = DETECTOR.run(all, CONTEXT);
        Detection early =
                DETECTOR.run(all.stream().map(one -> one.slice(0, cut)).toList(), CONTEXT.withThreads(1));
        assertThat(whole.scores().toArray()).startsWith(early.scores().toArray());
        assertThat(early.alarms().stream().map(Alarm::start).toList())
                .isEqualTo(whole.alarms().stream()
                        .map(Alarm::start)
                        .filter(row -> row <= cut)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"1e-30, 0", "-1, 1e6", "1e300, 0"})
    void theUnitDoesNotMatter(double gain, double offset) {
        Series x = changed(noise("x", SIZE, 0.5, 1), 2000, SIZE, value -> 4 * value);
        assertLastingAlarm(DETECTOR.run(List.of(changed(x, 0, SIZE, value -> gain * value + offset)), CONTEXT), "x");
    }

    @Test
    void deadChannelsAndCountersChangeNothingUntilOneWakes() {
        Series dead = changed(noise("dead", SIZE, 0, 1), 0, SIZE, x -> 7.3);
        assertThat(among(calm(3, 0), dead).scores().toArray())
                .isEqualTo(DETECTOR.run(calm(3, 0), CONTEXT).scores().toArray());
        assertLastingAlarm(among(calm(3, 0), changed(dead, 2000, SIZE, x -> 7.4)), "dead");
        assertThat(among(calm(3, 0), changed(dead, 2000, 2001, x -> 7.4)).alarms())
                .isEmpty();
        assertThat(among(calm(3, 0), Series.of("hours", Values.computed(SIZE, i -> 0.1 * i), Timeline.indexed(SIZE)))
                        .alarms())
                .isEmpty();
    }

    @Test
    void tiedValuesAreCalmUntilTheyShift() {
        Series tied = changed(noise("x", SIZE, 0.5, 1), 0, SIZE, x -> Math.rint(x / 2.5));
        assertLastingAlarm(DETECTOR.run(List.of(changed(tied, 2000, SIZE, x -> x + 2)), CONTEXT), "x");
    }

    @Test
    void missingValuesRaiseNoAlarmAndHideNone() {
        Series holed =
                changed(changed(noise("x", SIZE, 0, 99), 300, 420, x -> Double.NaN), 1200, 1598, x -> Double.NaN);
        List<Series> others = calm(2, 0);
        others.add(changed(noise("late", SIZE, 0, 98), 0, 995, x -> Double.NaN));
        Detection found = among(others, changed(holed, 2000, SIZE, x -> x + 10).withoutMissing());
        assertLastingAlarm(found, "x");
        assertThat(found.leftOut()).containsExactly("late");
    }

    @Test
    void aDriftAcrossAGapIsNoJump() {
        double[] x = Synthetic.normal(SIZE, 1);
        Values values = Values.computed(SIZE, i -> x[i] + 0.02 * (i < 2000 ? i : i + 1000));
        Timeline gapped =
                Timeline.interrupted(SIZE, Clock.ELAPSED, 1, new int[] {0, 2000}, new long[] {0, 3000 * Clock.SECOND});
        assertThat(DETECTOR.run(List.of(Series.of("x", values, gapped)), CONTEXT)
                        .alarms())
                .isEmpty();
        assertLastingAlarm(DETECTOR.run(List.of(Series.of("x", values, Timeline.indexed(SIZE))), CONTEXT), "x");
    }

    @Test
    void aSlowChannelIsPlacedOnTheRowsOfTheFastest() {
        Series slow = changed(noise("slow", 300, 0, 1), 200, 300, x -> x + 10);
        Series fast = noise("fast", SIZE, 0, 2);
        assertLastingAlarm(
                DETECTOR.run(
                        List.of(
                                slow.with(slow.values(), Timeline.regular(300, Clock.ELAPSED, 0, 10)),
                                fast.with(fast.values(), Timeline.regular(SIZE, Clock.ELAPSED, 0, 100))),
                        CONTEXT),
                "slow");
    }

    @Test
    void aStepOrABurstInTheBaselineIsNoticed() {
        List<Series> all = calm(1, 0);
        all.add(noise("slow", SIZE, 0.98, 2));
        all.add(changed(noise("step", SIZE, 0, 3), 520, SIZE, x -> x + 5));
        assertThat(among(all, changed(noise("burst", SIZE, 0, 4), 300, 450, x -> 5 * x))
                        .channels())
                .extracting(DetectedChannel::hasCalmBaseline)
                .containsExactly(true, true, false, false);
    }

    @ParameterizedTest
    @CsvSource({"300, 150, 10", "3000, 750, 30", "100000, 15000, 500"})
    void theBaselineAndTheWindowHaveDefaults(int size, int baseline, int window) {
        Detection found = Detector.withDefaults().run(Signals.dataset(noise("x", size, 0, 1)), CONTEXT);
        assertThat(List.of(found.baselineStart(), found.baselineEnd(), found.window()))
                .containsExactly(0, baseline, window);
    }

    @Test
    void senselessSettingsAreRefused() {
        assertThat(DETECTOR.withWindow(101).run(calm(1, 0), CONTEXT).window()).isEqualTo(100);
        assertThatThrownBy(() -> DETECTOR.withWindow(1)).hasMessageContaining("window cannot be 1");
        assertThatThrownBy(() -> DETECTOR.withBaseline(5, 5)).hasMessageContaining("end of the baseline");
        assertThatThrownBy(() -> DETECTOR.withWindow(400).run(calm(1, 0), CONTEXT))
                .hasMessageContaining("less than 3 windows of 400");
        assertThatThrownBy(() -> DETECTOR.withBaseline(0, 4000).run(calm(1, 0), CONTEXT))
                .hasMessageContaining("the recording at 3,000");
        assertThatThrownBy(() -> DETECTOR.run(List.of(Series.of("x")), CONTEXT))
                .hasMessageContaining("no channel has a value");
        assertThatThrownBy(() -> DETECTOR.run(List.of(noise("x", SIZE, 0, 1).tail(1000)), CONTEXT))
                .hasMessageContaining("10 values in the baseline");
    }
}
