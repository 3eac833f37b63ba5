package org.nonstat.forecast.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Distribution;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/** The charts of the forecast analysis. */
final class ForecastCharts {
    private static final double TAIL_HIDDEN = 0.005;
    private static final int BINS = 31;

    private ForecastCharts() {}

    static Chart lastAndNext(String title, Distribution last, Distribution next, double[] points) {
        double low = Math.min(last.quantile(TAIL_HIDDEN), next.quantile(TAIL_HIDDEN));
        double high = Math.max(last.quantile(1 - TAIL_HIDDEN), next.quantile(1 - TAIL_HIDDEN));
        Values x = Values.wrap(DoubleStream.concat(DoubleStream.of(low, high), Arrays.stream(points))
                .filter(point -> point >= low && point <= high)
                .sorted()
                .toArray());
        Values edges = Values.computed(BINS + 1, i -> low + (high - low) * i / BINS);
        return Chart.of("The last and the forecast distribution", Axis.of(title))
                .withPanel(
                        Axis.of("share of values", Axis.Scale.PERCENT),
                        Layer.bars("last window", edges, shares(last, edges)).as(Layer.Tone.FAINT),
                        Layer.steps(
                                "forecast",
                                edges,
                                Values.computed(
                                        BINS + 1, i -> shares(next, edges).get(Math.min(i, BINS - 1)))))
                .withPanel(
                        Axis.of("share at or below", Axis.Scale.PERCENT),
                        Layer.steps("", x, Values.computed(x.size(), i -> last.cdf(x.get(i))))
                                .as(Layer.Tone.FAINT),
                        Layer.steps("", x, Values.computed(x.size(), i -> next.cdf(x.get(i)))))
                .withCaption("The last window is the naive forecast. The outer " + Words.percent(TAIL_HIDDEN)
                        + " at each end is not drawn.");
    }

    private static Values shares(Distribution law, Values edges) {
        return Values.computed(
                BINS, i -> law.cdf(edges.get(i + 1)) - law.cdf(i == 0 ? Math.nextDown(edges.get(0)) : edges.get(i)));
    }
}
