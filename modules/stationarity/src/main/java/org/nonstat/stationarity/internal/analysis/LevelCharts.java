package org.nonstat.stationarity.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Distribution;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Selection;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;

/** The charts of stationarity levels. */
public final class LevelCharts {
    private static final String CHANCE = "chance alone";
    private static final String LEVEL = "level of change";

    private LevelCharts() {}

    static Chart againstWindow(List<Measured> all) {
        List<Layer> levels = new ArrayList<>();
        List<Layer> indexes = new ArrayList<>();
        for (Measured one : all) {
            levels.add(line(all.size() == 1 ? LEVEL : one.name(), one.curve(), Level::level));
            indexes.add(line("", one.curve(), Level::index));
        }
        Measured first = all.get(0);
        levels.add(line(CHANCE, first.curve(), Level::noise).as(Layer.Tone.REFERENCE));
        indexes.add(Layer.atY("", 1));
        if (all.size() == 1) {
            indexes.add(
                    Layer.atX("recommended window", first.curve().recommended().window())
                            .as(Layer.Tone.ALERT));
        }
        return Chart.of(
                        "Level of change at each window",
                        Axis.of("window, " + first.length().unit(), Axis.Scale.LOGARITHMIC))
                .withPanel(Axis.of(LEVEL), levels)
                .withPanel(Axis.of("times chance"), indexes)
                .withCaption(
                        "Above, how far the distribution moves from one window to the next, beside what chance alone gives. Below, their ratio, which is about 1 for independent values that never change.");
    }

    private static Layer line(String name, LevelCurve curve, ToDoubleFunction<Level> figure) {
        return Layer.line(
                name,
                Values.wrap(curve.levels().stream().mapToDouble(Level::window).toArray()),
                Values.wrap(curve.levels().stream().mapToDouble(figure).toArray()));
    }

    /** Returns the series with some marks, over the distance between neighbouring windows against time. */
    public static Chart underSeries(Selection selection, Level level, Axis axis, List<Layer> marks) {
        Chart chart = overTime(selection);
        if (selection.transform().inverse() != Transform.Inverse.IDENTITY) {
            chart = chart.withPanel(
                    Axis.of(selection.original()),
                    Layer.line(selection.original().withName("")));
        }
        List<Layer> layers =
                new ArrayList<>(List.of(Layer.line(selection.series().withName(""))));
        layers.addAll(marks);
        return withDistances(chart.withPanel(axis, layers), selection, level);
    }

    private static Chart overTime(Selection selection) {
        return Chart.of(
                "The series, and when it changes", Axis.of(selection.series().timeline()));
    }

    private static Chart withDistances(Chart chart, Selection selection, Level level) {
        Timeline timeline = selection.series().timeline();
        Values x = Values.computed(level.pairs(), pair -> Axis.position(timeline, LevelWording.junction(level, pair)));
        String name = "move between windows";
        return chart.withPanel(
                        Axis.of("distance, 0 to " + LevelWording.number(level.bound())),
                        level.pairs() == 1
                                ? Layer.points(name, x, level.distances())
                                : Layer.line(name, x, level.distances()),
                        Layer.atY(CHANCE, level.noise()))
                .withCaption(
                        "The lowest panel shows how far the distribution moves from one window of "
                                + Quantity.lengthOf(selection.original()).spell(level.window())
                                + " to the next. Independent values that never change stay mostly under the line of chance. Values that follow their neighbours pass it with no change at all, so go by the marks and the highest peaks.");
    }

    /** The chart that defines the level. */
    static Chart exceedance(Measured one) {
        Level level = one.curve().recommended();
        Distribution distances = Distribution.ofSample(level.distances());
        return Chart.of(
                        "Distances between windows of " + one.length().spell(level.window()) + ": " + one.title(),
                        Axis.of("distance"))
                .withPanel(
                        Axis.of("share of pairs farther apart", Axis.Scale.PERCENT),
                        Layer.steps(
                                "pairs of windows",
                                Values.computed(distances.size() + 1, i -> i == 0 ? 0 : distances.atom(i - 1)),
                                Values.computed(
                                        distances.size() + 1, i -> i == 0 ? 1 : 1 - distances.cumulative(i - 1))),
                        Layer.atX(CHANCE, level.noise()),
                        Layer.atX(LEVEL, level.level()).as(Layer.Tone.ALERT))
                .withCaption(
                        "The level is where a distance, as a share of the largest possible, equals the share of pairs that exceed it.");
    }
}
