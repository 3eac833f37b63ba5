package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.stationarity.internal.scan.Peaks;

class ScanTest {
    /** A square wave of period 100: windows of 50 are as unlike as can be, and windows of 100 are all alike. */
    private static final Series SQUARE =
            Series.of("x", Values.computed(2000, i -> i / 50 % 2).toArray());

    @Test
    void whatIsNeverWithinTheNoiseHasNoIndex() {
        Surface surface = Scan.withWindows(List.of(100, 50))
                .withShifts(List.of(50, 25, 100))
                .run(SQUARE, Context.create());
        assertThat(surface.cells()).extracting(Surface.Cell::level).containsExactly(1.0, 2.0, 0.0, 0.0, 0.0);
        assertThat(surface.cells())
                .extracting(Surface.Cell::index)
                .containsExactly(Double.NaN, Double.NaN, 1.0, 1.0, 1.0);
        assertThat(surface.cell(50, 100)).isEmpty();
        assertThat(surface.cell(51, 25)).isEmpty();
        assertThat(surface.cell(100, 25).orElseThrow().pairs()).isEqualTo(19);
        assertThat(surface).hasToString("Surface[5 cells, recommended none]");
    }

    @Test
    void theShiftsAreRoundUnlessGiven() {
        Scan scan = Scan.withWindows(List.of(100, 200)).withStep(10);
        assertThat(scan).hasToString("Scan[windows [100, 200], shifts [10, 20, 50, 100, 200]]");
        assertThat(scan.run(SQUARE, Context.create())
                        .cell(200, 200)
                        .orElseThrow()
                        .pairs())
                .isEqualTo(161);
    }

    @Test
    void theBroadestInteriorMaximumBeatsAHigherOne() {
        double[] grid = {
            0, 0, 0, 0, 0, 0, 11,
            0, 10, 0, 7, 8, 7, 0,
            0, 0, 0, 0, 7, 0, 0
        };
        assertThat(new Peaks(grid, 7).broadest()).contains(11);
        assertThat(new Peaks(new double[] {0, 1, 0, 9}, 1).broadest()).isEmpty();
        assertThat(Peaks.highest(new double[] {0, 2, 1, 3, 0, 9})).contains(3);
    }

    @Test
    void withoutAPeakTheLevelDecidesAndTheReaderIsTold() {
        Result result = Signals.run("scan", "window=10,50,100 shift=10,50,100 step=50", SQUARE);
        assertThat(result.summary()).containsEntry("recommendedWindow", 50).containsEntry("recommendedShift", 50);
        assertThat(result.headline()).contains("best guess", "50 values");
        assertThat(result.tone()).isEqualTo(Result.Tone.CAUTION);
        assertThat(result.warnings()).anyMatch(text -> text.contains("no index or quality"));
        assertThat(result.charts().get(1).panels().get(0).layers().get(0).z().get(4))
                .isEqualTo(2);
    }

    @Test
    void aFlatSurfaceRecommendsNothing() {
        Result result = Signals.run("scan", "window=100,500 shift=100", SQUARE);
        assertThat(result.summary()).containsEntry("recommendedWindow", null);
        assertThat(result.headline()).contains("none is recommended");
        assertThat(result.warnings()).anyMatch(text -> text.contains("fewer than 10 pairs"));
    }
}
