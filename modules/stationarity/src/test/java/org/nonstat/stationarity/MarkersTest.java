package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nonstat.stationarity.Signals.changed;
import static org.nonstat.stationarity.Signals.noise;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.testkit.Jobs;

/** Triggers and labels are events, and have no say in an alarm. */
class MarkersTest {
    private static final String PLAN = "baseline=0:1000 window=50";
    private static final Series SIGNAL = noise("signal", 3000, 0, 1);

    /** The amplifier's own bits change at row 1,200, and trigger 7 is on from 2,000 to 2,500. */
    private static final Series STATUS = changed(
                    changed(changed(SIGNAL, 0, 3000, x -> 0x1C0000), 1200, 3000, x -> 0x1D0000), 2000, 2500, x -> x + 7)
            .withName("Status");

    private static final Series FLAG =
            changed(changed(SIGNAL, 0, 3000, x -> 0), 1500, 3000, x -> 1).withName("y");

    @ParameterizedTest
    @ValueSource(strings = {"detect", "monitor"})
    void theyAreLeftOutUnlessNamed(String analysis) {
        Result result = Signals.run(analysis, PLAN, STATUS, SIGNAL, FLAG);
        assertThat(Jobs.texts(result.table("channels"), "series")).containsExactly("signal");
        assertThat(result.summary()).containsEntry("markers", "Status, y");
        assertThat(result.warnings()).anyMatch(text -> text.startsWith("Left out Status and y"));
        assertThat(Jobs.texts(
                        Signals.run(analysis, PLAN + " column=signal,Status", STATUS, SIGNAL)
                                .table("channels"),
                        "series"))
                .containsExactly("signal", "Status");
        assertThat(Signals.run(analysis, PLAN + " follow=true", STATUS, SIGNAL).summary())
                .containsEntry("markers", "Status");
    }

    @ParameterizedTest
    @ValueSource(strings = {"detect", "monitor"})
    void theirChangesAreEvents(String analysis) {
        assertThat(Signals.run(analysis, PLAN + " events=annotations", SIGNAL, STATUS, FLAG)
                        .table("events")
                        .numbers("index")
                        .toArray())
                .containsExactly(1500, 2000);
        assertThat(Signals.run(analysis, PLAN + " events=annotations:7", SIGNAL, STATUS, FLAG)
                        .table("events")
                        .numbers("index")
                        .toArray())
                .containsExactly(2000);
    }

    @Test
    void aFlagIsSilentInAStreamUntilItProvesToBeNone() {
        assertThat(Signals.run("detect", PLAN + " follow=true", SIGNAL, FLAG).summary())
                .containsEntry("alarms", 0L);
        Series gauge = changed(FLAG, 2500, 3000, x -> 3.5);
        assertThat(Signals.run("detect", PLAN, SIGNAL, gauge)
                        .table("alarms")
                        .numbers("start")
                        .toArray())
                .containsExactly(2505);
    }

    @Test
    void aLoneFlagIsWatched() {
        assertThat(Signals.run("detect", PLAN, FLAG).summary())
                .containsEntry("alarms", 1)
                .doesNotContainKey("markers");
    }

    @Test
    void theEnginesLeaveThemOutOfARecording() {
        Dataset recording = Signals.dataset(SIGNAL, STATUS, FLAG);
        assertThat(Detector.withDefaults().run(recording, Context.create()).channels())
                .hasSize(1);
        assertThat(Monitor.withWindow(50).run(recording, Context.create()).channels())
                .hasSize(1);
        assertThat(Detector.withDefaults()
                        .run(List.of(SIGNAL, FLAG), Context.create())
                        .alarms())
                .hasSize(1);
    }
}
