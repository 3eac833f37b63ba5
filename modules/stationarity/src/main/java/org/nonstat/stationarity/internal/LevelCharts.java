package org.nonstat.stationarity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Distribution;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;

/** The charts of the stationarity analysis. */
final class LevelCharts {
    private LevelCharts() {}

    static Chart againstWindow(List<LevelReport.Measured> all) {
        List<Layer> levels = new ArrayList<>();
        List<Layer> indexes = new ArrayList<>();
        for (LevelReport.Measured one : all) {
            levels.add(line(all.size() == 1 ? "level" : one.name(), one.curve(), Level::level));
            indexes.add(line("", one.curve(), Level::index));
        }
        LevelCurve first = all.get(0).curve();
        levels.add(line("sampling noise", first, Level::noise).as(Layer.Tone.REFERENCE));
        indexes.add(Layer.atY("", 1));
        if (all.size() == 1) {
            indexes.add(Layer.atX("recommended window", first.recommended().window())
                    .as(Layer.Tone.ALERT));
        }
        return Chart.of("Level, noise and index against window", Axis.of("window, values", Axis.Scale.LOGARITHMIC))
                .withPanel(Axis.of("level"), levels)
                .withPanel(Axis.of("index"), indexes)
                .withCaption(
                        "The level is the distance between neighbouring windows that the same share of pairs exceed. The index is the level over the noise; independent values give about 1.");
    }

    private static Layer line(String name, LevelCurve curve, ToDoubleFunction<Level> figure) {
        return Layer.line(
                name,
                Values.wrap(curve.levels().stream().mapToDouble(Level::window).toArray()),
                Values.wrap(curve.levels().stream().mapToDouble(figure).toArray()));
    }

    static Chart distances(String title, Level level) {
        Distribution law = Distribution.ofSample(level.distances());
        return Chart.of(
                        "Distances between windows of " + Words.count(level.window()) + ": " + title,
                        Axis.of("distance"))
                .withPanel(
                        Axis.of("share of pairs farther apart", Axis.Scale.PERCENT),
                        Layer.steps(
                                "pairs",
                                Values.computed(law.size() + 1, i -> i == 0 ? 0 : law.atom(i - 1)),
                                Values.computed(law.size() + 1, i -> i == 0 ? 1 : 1 - law.cumulative(i - 1))),
                        Layer.atX("sampling noise", level.noise()),
                        Layer.atX("level", level.level()).as(Layer.Tone.ALERT))
                .withCaption(
                        "The level is the distance, as a share of the largest possible, that the same share of pairs exceed.");
    }
}
