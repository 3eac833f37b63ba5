package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/** Each engine refuses what makes no sense, and names it without an option's flag. */
class ArgumentsTest {
    private static final Series X = Signals.ramp("x", 1000, 0, 0);
    private static final Context CONTEXT = Context.create();

    private static void refused(String cause, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("--");
    }

    @Test
    void ofTheLevel() {
        Stationarity engine = Stationarity.withWindow(10);
        refused("window cannot be 0", () -> Stationarity.withWindow(0));
        refused("window cannot be -5", () -> Stationarity.noiseLevel(-5));
        refused("step cannot be 0", () -> engine.withStep(0));
        refused("shift cannot be -1", () -> engine.withShift(-1));
        refused("permutations cannot be -1", () -> engine.withPermutations(-1));
        refused("too few to compare two windows", () -> engine.measure(Series.of("x", Double.NaN)));
        refused("pair cannot be 99", () -> engine.measure(X).start(99));
        refused("levels cannot be 0", () -> LevelCurve.of(List.of()));
        refused("level cannot be -0.1", () -> Pooling.HARMONIC.of(Values.of(0.2, -0.1)));
    }

    @Test
    void ofTheMonitor() {
        Monitor engine = Monitor.withWindow(10);
        refused("window cannot be -1", () -> Monitor.withWindow(-1));
        refused("step cannot be 0", () -> engine.withStep(0));
        refused("at least 20", () -> engine.withSegment(19));
        refused("start of the baseline", () -> engine.withBaseline(-1, 100));
        refused("end of the baseline", () -> engine.withBaseline(100, 100));
        refused("time in alarm", () -> engine.withTimeInAlarm(Double.NaN));
        refused("vote cannot be 0", () -> engine.withVote(0));
        refused("wait cannot be -1", () -> engine.withWait(-1));
        refused("an end for each start", () -> engine.withEvents(new int[1], new int[2]));
        refused("end of an event", () -> engine.withEvents(new int[] {5}, new int[] {4}));
        refused("channels cannot be 0", () -> engine.run(List.of(), CONTEXT));
        refused("channels cannot be 0", () -> Monitoring.of(List.of(), 1));
        refused("more than the 1 channel", () -> engine.withVote(2).run(List.of(X), CONTEXT));
        refused("less than a segment", () -> engine.withBaseline(0, 59).run(List.of(X), CONTEXT));
        refused("baseline ends at row 1,001", () -> engine.withBaseline(0, 1001).watch(X, CONTEXT));
        refused(
                "missing values",
                () -> engine.withBaseline(0, 100)
                        .watch(X.with(Values.computed(1000, i -> i < 50 ? Double.NaN : i), X.timeline()), CONTEXT));
        Monitoring watched = engine.run(List.of(X), CONTEXT);
        refused("no channel 'y'", () -> watched.channel("y"));
        refused("row cannot be -1", () -> watched.channelsInAlarm(-1));
        refused("segment cannot be 16", () -> watched.fastest().segmentStart(16));
    }

    @Test
    void ofTheScan() {
        Scan engine = Scan.withWindows(List.of(10));
        refused("no window", () -> Scan.withWindows(List.of()));
        refused("window cannot be 0", () -> Scan.withWindows(List.of(10, 0)));
        refused("every shift is longer", () -> engine.withShifts(List.of(11)));
        refused("step cannot be 0", () -> engine.withStep(0));
        refused("needs 1,100 values", () -> Scan.withWindows(List.of(1000)).run(X, CONTEXT));
        refused(
                "limit of 100,000",
                () -> Scan.withWindows(IntStream.rangeClosed(1, 400).boxed().toList())
                        .run(X, CONTEXT));
    }
}
