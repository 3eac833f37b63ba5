package org.nonstat.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.Bins;

/** How a forecast law moves over its horizon: its quantiles, its density, and when it leaves the last window behind. */
final class Course {
    private static final int MOST_STEPS = 200;
    private static final int BINS = 60;

    private final Evolution evolution;
    private final Distribution last;
    private final int[] steps;
    private final List<Summary> laws;
    private final Bins bins;

    private record Summary(double[] quantiles, double[] shares, double distance) {}

    private static final double[] LEVELS = {0.05, 0.25, 0.5, 0.75, 0.95};

    Course(Evolution evolution, Distribution last) {
        this.evolution = evolution;
        this.last = last;
        this.steps = IntStream.rangeClosed(0, MOST_STEPS)
                .map(k -> 1 + (int) ((evolution.horizon() - 1L) * k / MOST_STEPS))
                .distinct()
                .toArray();
        Distribution mean = evolution.average();
        this.bins = Bins.of(mean.quantile(0.005), mean.quantile(0.995), BINS);
        this.laws = Arrays.stream(steps)
                .mapToObj(evolution::at)
                .map(law -> new Summary(
                        Arrays.stream(LEVELS).map(law::quantile).toArray(),
                        IntStream.range(0, BINS)
                                .mapToDouble(bin -> law.cdf(bins.edge(bin + 1)) - law.cdf(bins.edge(bin)))
                                .toArray(),
                        law.distanceTo(last)))
                .toList();
    }

    void addTo(Result.Builder result, String title, double level, Moments moments) {
        OptionalInt departure = departure(level);
        Table.Builder<Integer> columns = Table.of("quantiles", steps.length).column("step", k -> steps[k]);
        List<String> names = List.of("q05", "q25", "median", "q75", "q95");
        names.forEach(name -> columns.column(name, k -> laws.get(k).quantiles()[names.indexOf(name)]));
        Table table =
                columns.column("distanceToLast", k -> laws.get(k).distance()).build();
        Values x = table.numbers("step");
        result.finding(
                        departure.isPresent()
                                ? "At step " + Words.count(departure.getAsInt())
                                        + " the forecast has moved further from the last window than the series' own level of "
                                        + Words.brief(level) + "."
                                : "Over the whole horizon the forecast stays within the series' own level of "
                                        + Words.brief(level) + " from the last window.")
                .summary("level", level)
                .summary("departureStep", departure.isPresent() ? departure.getAsInt() : null)
                .table(table)
                .chart(Chart.of("The forecast law over time", Axis.of("steps ahead"))
                        .withPanel(
                                Axis.of(title),
                                Layer.heatMap(
                                        "share of values",
                                        x,
                                        Values.computed(BINS, bin -> (bins.edge(bin) + bins.edge(bin + 1)) / 2),
                                        Values.computed(
                                                BINS * steps.length,
                                                cell -> laws.get(cell % steps.length)
                                                        .shares()[cell / steps.length]))))
                .chart(Chart.of("Quantiles of the forecast", Axis.of("steps ahead"))
                        .withPanel(
                                Axis.of(title),
                                Layer.band("90% of values", x, table.numbers("q05"), table.numbers("q95")),
                                Layer.band("50% of values", x, table.numbers("q25"), table.numbers("q75"))
                                        .as(Layer.Tone.SAME),
                                Layer.line("median", x, table.numbers("median")).as(Layer.Tone.SAME))
                        .withPanel(
                                Axis.of("distance to the last window"),
                                Layer.line("", x, table.numbers("distanceToLast")),
                                Layer.atY("the series' own level", level)));
        addCoefficients(result, title, moments);
    }

    private OptionalInt departure(double level) {
        return IntStream.range(0, steps.length)
                .filter(k -> laws.get(k).distance() > level)
                .limit(1)
                .map(k -> {
                    int within = k == 0 ? 0 : steps[k - 1];
                    int beyond = steps[k];
                    while (beyond - within > 1) {
                        int middle = (within + beyond) >>> 1;
                        if (evolution.at(middle).distanceTo(last) > level) {
                            beyond = middle;
                        } else {
                            within = middle;
                        }
                    }
                    return beyond;
                })
                .findFirst();
    }

    private void addCoefficients(Result.Builder result, String title, Moments moments) {
        Values x = moments.places();
        Distribution end = evolution.at(evolution.horizon());
        Table table = Table.of("coefficients", x.size())
                .column("x", x::get)
                .column("drift", i -> moments.drift(x.get(i)))
                .column("diffusion", i -> moments.spread(x.get(i)))
                .column(
                        "forecastVelocity",
                        i -> (end.quantile(last.cdf(x.get(i))) - last.quantile(last.cdf(x.get(i))))
                                / evolution.horizon())
                .build();
        result.table(table)
                .chart(
                        Chart.of("Drift and diffusion", Axis.of(title))
                                .withPanel(Axis.of("drift"), Layer.line("", x, table.numbers("drift")))
                                .withPanel(Axis.of("diffusion"), Layer.line("", x, table.numbers("diffusion")))
                                .withPanel(
                                        Axis.of("forecast velocity"),
                                        Layer.line("", x, table.numbers("forecastVelocity")))
                                .withCaption(
                                        "Drift and diffusion are the mean and the variance of the next step from each value, in the last window. The velocity is how fast the forecast moves the quantile that stands there."));
    }
}
