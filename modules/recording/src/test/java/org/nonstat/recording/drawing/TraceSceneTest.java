package org.nonstat.recording.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.Color;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Span;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.events.Markers;
import org.nonstat.recording.signals.Setting;
import org.nonstat.recording.signals.TimeAxis;
import org.nonstat.recording.signals.Traces;
import org.nonstat.testkit.Jobs;

/** What is drawn, pixel by pixel. */
class TraceSceneTest {
    private final Raster raster = new Raster(800, 300, 1);

    private Lanes draw(Dataset data, double seconds) {
        Traces traces = Traces.empty(data).with(data, Setting.NONE, Context.create());
        return new TraceScene(traces, Markers.NONE, new Span(0, seconds * 1e6), 0, 0, 1, "")
                .draw(raster, raster.begin(60_000));
    }

    /** The times, in seconds, at which a lane has ink in a row that lies a share of its height above its middle. */
    private double[] inked(Lanes lanes, int lane, double from, double to) {
        return IntStream.range((int) lanes.pixels().from(), (int) lanes.pixels().to())
                .filter(x -> IntStream.range((int) (lanes.middle(lane) - to * lanes.height()), (int)
                                (lanes.middle(lane) - from * lanes.height()))
                        .anyMatch(y -> new Color(raster.image().getRGB(x, y)).getRed() < 170))
                .mapToDouble(x -> lanes.place(x) / 1e6)
                .toArray();
    }

    private static Series spike(String name, int rate, int seconds, int at) {
        return Series.of(
                name,
                Values.computed(rate * seconds, i -> i == rate * at ? 1 : 0),
                Timeline.regular(rate * seconds, Clock.ELAPSED, 0, rate));
    }

    @Test
    void oneSampleInAMillionShowsAtItsTimeWhateverTheRate() {
        Lanes lanes = draw(
                Jobs.dataset(Dataset.Kind.RECORDING, spike("fast", 1000, 1000, 250), spike("slow", 1, 1000, 700)),
                1000);

        assertThat(DoubleStream.of(inked(lanes, 0, 0.3, 0.4))).isNotEmpty().allMatch(time -> Math.abs(time - 250) < 3);
        assertThat(DoubleStream.of(inked(lanes, 1, 0.3, 0.4))).isNotEmpty().allMatch(time -> Math.abs(time - 700) < 3);
    }

    @Test
    void noLineCrossesAGap() {
        Timeline times = Timeline.interrupted(400, Clock.ELAPSED, 100, new int[] {0, 200}, new long[] {0, 6_000_000});
        Dataset data = Jobs.dataset(
                Dataset.Kind.RECORDING, Series.of("x", Values.computed(400, i -> Math.sin(i / 9.0)), times));
        double[] inked = inked(draw(data, 8), 0, -0.3, 0.3);

        assertThat(DoubleStream.of(inked))
                .anyMatch(time -> time < 2)
                .anyMatch(time -> time > 6)
                .noneMatch(time -> time > 2.02 && time < 5.98);
        assertThat(Markers.ofFile(data, TimeAxis.of(data)))
                .extracting(Marker::from, Marker::to)
                .containsExactly(tuple(2e6, 6e6));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "30, 60, 1", "90, 45, 2", "700, 400, 1.25"})
    void aWindowOfAnySizeGetsAWholePicture(int width, int height, double density) {
        Dataset data = Jobs.dataset(Dataset.Kind.RECORDING, spike("a", 100, 50, 1), spike("b", 3, 50, 2));
        Traces traces = Traces.empty(data).with(data, Setting.NONE, Context.create());
        Raster small = new Raster(width, height, density);
        new TraceScene(
                        traces,
                        new Markers(List.of(Marker.of(Marker.Kind.ALARM, "x", -1e6, 9e7))),
                        new Span(0, 5e6),
                        9,
                        64,
                        8,
                        "a")
                .draw(small, small.begin(60_000));

        // A new image is black, and nothing is drawn in black.
        assertThat(small.image()
                        .getRGB(
                                0,
                                0,
                                small.image().getWidth(),
                                small.image().getHeight(),
                                null,
                                0,
                                small.image().getWidth()))
                .doesNotContain(Color.BLACK.getRGB());
    }
}
