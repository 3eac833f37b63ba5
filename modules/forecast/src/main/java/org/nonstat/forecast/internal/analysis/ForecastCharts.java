package org.nonstat.forecast.internal.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Distribution;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.forecast.internal.evolution.ForecastTrack;

/** The charts of the forecast analysis. */
final class ForecastCharts {
    private static final double TAIL_HIDDEN = 0.005;
    private static final int BINS = 31;

    private ForecastCharts() {}

    static Chart lastAndNext(Units units, Distribution last, Distribution next, double[] points) {
        double low = Math.min(last.quantile(TAIL_HIDDEN), next.quantile(TAIL_HIDDEN));
        double high = Math.max(last.quantile(1 - TAIL_HIDDEN), next.quantile(1 - TAIL_HIDDEN));
        Values x = Values.wrap(DoubleStream.concat(DoubleStream.of(low, high), Arrays.stream(points))
                .filter(point -> point >= low && point <= high)
                .sorted()
                .toArray());
        Values edges = edges(last, low, high);
        return Chart.of("The forecast beside the last window", units.axis())
                .withPanel(
                        Axis.of("share of values", Axis.Scale.PERCENT),
                        Layer.bars("last window", edges, shares(last, edges)).as(Layer.Tone.FAINT),
                        Layer.steps(
                                "forecast",
                                edges,
                                Values.computed(
                                        edges.size(), i -> shares(next, edges).get(Math.min(i, edges.size() - 2)))))
                .withPanel(
                        Axis.of("share at or below", Axis.Scale.PERCENT),
                        Layer.steps("", x, Values.computed(x.size(), i -> last.cdf(x.get(i))))
                                .as(Layer.Tone.FAINT),
                        Layer.steps("", x, Values.computed(x.size(), i -> next.cdf(x.get(i)))))
                .withCaption("Grey is the last window, which is the forecast of no change. The outer "
                        + Quantity.SHARE.spell(TAIL_HIDDEN) + " at each end is not drawn.");
    }

    static Chart quantiles(Units units, Table table, double level) {
        Values x = table.numbers("step");
        return Chart.of("The forecast range, step by step", Axis.of("steps ahead"))
                .withPanel(
                        units.axis(),
                        Layer.band("90% of values", x, table.numbers("q05"), table.numbers("q95")),
                        Layer.band("50% of values", x, table.numbers("q25"), table.numbers("q75"))
                                .as(Layer.Tone.SAME),
                        Layer.line("median", x, table.numbers("median")).as(Layer.Tone.SAME))
                .withPanel(
                        Axis.of("distance to the last window"),
                        Layer.line("", x, table.numbers("distanceToLast")),
                        Layer.atY("usual recent move", level))
                .withCaption(
                        "The bands hold the single values that may come at each step. Below is how far that distribution is from the last window.");
    }

    static Chart density(Units units, Values steps, ForecastTrack track) {
        return Chart.of("The forecast distribution over time", Axis.of("steps ahead"))
                .withPanel(units.axis(), Layer.heatMap("share of values", steps, track.binCentres(), track.masses()))
                .withCaption("Each upright slice is the forecast distribution at one step.");
    }

    static Chart coefficients(Units units, Table table) {
        Values x = table.numbers("x");
        return Chart.of("Drift and diffusion", units.axis())
                .withPanel(units.axis("drift"), Layer.line("", x, table.numbers("drift")))
                .withPanel(Axis.of("diffusion"), Layer.line("", x, table.numbers("diffusion")))
                .withPanel(units.axis("forecast velocity"), Layer.line("", x, table.numbers("forecastVelocity")))
                .withCaption(
                        "Drift and diffusion are the mean and the variance of the next step from each value, in the last window. The velocity is how fast the forecast moves the quantile that stands there.");
    }

    /** Values on a coarse grid get bins of whole grid steps, or the bars would make a comb. */
    private static Values edges(Distribution last, double low, double high) {
        double width = (high - low) / BINS;
        double[] usual = IntStream.range(1, 200)
                .mapToDouble(i -> last.quantile(i / 200.0))
                .distinct()
                .toArray();
        double[] gaps = IntStream.range(1, usual.length)
                .mapToDouble(i -> usual[i] - usual[i - 1])
                .sorted()
                .toArray();
        double step = gaps.length == 0 ? 0 : gaps[gaps.length / 2];
        if (step <= width / 4) {
            return Values.computed(BINS + 1, i -> low + width * i);
        }
        double whole = Math.ceil(width / step) * step;
        double first = usual[0] - step / 2 - Math.ceil((usual[0] - low) / whole) * whole;
        return Values.computed((int) ((high - first) / whole) + 2, i -> first + whole * i);
    }

    private static Values shares(Distribution law, Values edges) {
        return Values.computed(
                edges.size() - 1,
                i -> law.cdf(edges.get(i + 1)) - law.cdf(i == 0 ? Math.nextDown(edges.get(0)) : edges.get(i)));
    }
}
