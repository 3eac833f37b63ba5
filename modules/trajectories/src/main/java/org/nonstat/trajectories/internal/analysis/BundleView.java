package org.nonstat.trajectories.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.forecast.internal.analysis.ForecastView;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Fan;
import org.nonstat.trajectories.internal.sampling.Accumulator;

/** A bundle in sentences and figures, with the chart in which the recent history leads into its fan. */
public final class BundleView {
    private static final int LEAST_HISTORY = 60;

    private final Selection selection;
    private final Bundle bundle;
    private final Fan fan;
    private final boolean ownUnits;
    /** The history in the units of the paths. */
    private final Series history;

    private final Quantity value;
    private final Table table;

    public BundleView(Selection selection, Bundle bundle, Context context) {
        this.selection = selection;
        this.bundle = bundle;
        this.fan = Fan.of(bundle, context);
        this.ownUnits = selection.transform().inverse() != Transform.Inverse.NONE;
        this.history = ownUnits ? selection.original() : selection.series().withName(selection.title());
        this.value = (Accumulator.areSummed(selection.transform())
                                || history.role().isPrice()
                        ? Quantity.PRICE
                        : Quantity.NUMBER)
                .in(history.unit());
        this.table = FanViews.table(fan, "fan", value);
    }

    public String answer() {
        Distribution end = fan.finalValue();
        return "From " + value.spell(history.last()) + ", nine in ten possible futures of " + history.name()
                + " end in the range "
                + value.spell(end.quantile(0.05), end.quantile(0.95)) + " after "
                + Quantity.lengthOf(selection.original()).spell(bundle.steps()) + ".";
    }

    public Figure range() {
        return Figure.range(
                        Variable.of(
                                "In " + Quantity.lengthOf(selection.original()).spell(bundle.steps()),
                                value,
                                "Nine in ten possible futures of " + history.name() + " end in this range."),
                        fan.finalValue().quantile(0.05),
                        fan.finalValue().quantile(0.95))
                .withNote("last value: " + value.spell(history.last()));
    }

    Figure median() {
        return Figure.of(
                Variable.of("Median end", value, "Half of the paths end above it."),
                fan.finalValue().quantile(0.5));
    }

    Figure paths() {
        return Figure.of(Variable.of("Paths", Quantity.COUNT, "The number of possible futures drawn."), bundle.paths());
    }

    /** A page that has the {@link #answer} for its headline shows a few rows of the fan in its place. */
    public Section section(Arguments arguments, boolean withAnswer) {
        Section section = Section.titled("What may the path do?");
        section = withAnswer
                ? section.with(answer())
                : section.with(table.excerpt(table.title(), ForecastView.evenRows(table.size())));
        if (selection.transform().inverse() == Transform.Inverse.EXP_SUM) {
            Distribution end = fan.finalValue();
            section = section.with("The range is a change of "
                    + Quantity.RETURN.spell(
                            end.quantile(0.05) / history.last() - 1, end.quantile(0.95) / history.last() - 1)
                    + " from the last value.");
        }
        Series later = selection.continuation();
        if (ownUnits && later.size() >= bundle.steps()) {
            double real = later.get(bundle.steps() - 1);
            section = section.with("What really followed ended at " + value.spell(real) + ", at or above "
                    + Quantity.SHARE.spell(fan.finalValue().cdf(real)) + " of the paths.");
        }
        return section.with(
                        Accumulator.areSummed(selection.transform()) && GeneratorOptions.isFairGame(arguments)
                                ? "The paths are drawn with no drift, so they show how far it may move, not which way."
                                : "The paths replay only the kinds of behaviour that the history had.")
                .with(chart());
    }

    private Chart chart() {
        List<Layer> layers = new ArrayList<>(FanViews.layers(fan));
        layers.add(layers.remove(layers.size() - 1).named(""));
        Series recent = history.tail((int) Math.min(history.size(), Math.max(LEAST_HISTORY, 2L * bundle.steps()) + 1));
        layers.add(Layer.line(
                        "history, then the median",
                        Values.computed(recent.size(), t -> t + 1 - recent.size()),
                        recent.values())
                .as(Layer.Tone.SAME));
        Series later = selection.continuation();
        if (ownUnits && later.size() > 0) {
            int shown = Math.min(later.size(), bundle.steps()) + 1;
            layers.add(Layer.line(
                            "what really followed",
                            Values.computed(shown, t -> t),
                            Values.computed(shown, t -> t == 0 ? history.last() : later.get(t - 1)))
                    .as(Layer.Tone.ALERT));
        }
        Timeline past = history.timeline();
        return Chart.of(
                        "Possible futures of " + history.name(),
                        Axis.of(Quantity.lengthOf(selection.original()).unit() + " before and after "
                                + Quantity.placeOn(past).spell(past.row(past.size() - 1))))
                .withPanel(Axis.of(history), layers)
                .withCaption("The history runs up to 0. After it, the light band holds nine in ten of the "
                        + Words.count(bundle.paths(), "path") + " at each step, and the dark band half of them.");
    }

    /** Adds the figures and the table of the fan. */
    public void addData(Result.Builder result) {
        Distribution end = fan.finalValue();
        result.summary("paths", paths().variable(), bundle.paths())
                .summary(
                        "steps",
                        Variable.of("Horizon", Quantity.lengthOf(selection.original()), "The length of each path."),
                        bundle.steps())
                .summary("start", Variable.of("Last known value", value, "Where every path begins."), history.last())
                .summary("finalMean", Variable.of("Mean end", value, "The mean of the paths' last values."), end.mean())
                .summary(
                        "finalQ05",
                        Variable.of("Low end", value, "One path in twenty ends below it."),
                        end.quantile(0.05))
                .summary("finalMedian", median().variable(), end.quantile(0.5))
                .summary(
                        "finalQ95",
                        Variable.of("High end", value, "One path in twenty ends above it."),
                        end.quantile(0.95))
                .table(table);
        bundle.meanBlock()
                .ifPresent(block -> result.summary(
                        "meanBlock",
                        Variable.of(
                                "Mean block",
                                Quantity.LENGTH,
                                "The mean length of the stretches of history whose order the paths keep."),
                        block));
    }
}
