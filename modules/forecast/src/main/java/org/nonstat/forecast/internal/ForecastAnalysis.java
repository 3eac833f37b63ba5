package org.nonstat.forecast.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.forecast.Forecast;
import org.openide.util.lookup.ServiceProvider;

/** The forecast law of the coming window, beside the last one. */
@ServiceProvider(service = Analysis.class, position = 200)
public final class ForecastAnalysis implements Analysis {
    private static final int POINTS = 1000;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("forecast", "Forecast the distribution of the coming values")
                .withDetails(
                        "Evolves the distribution of the last window by a Fokker–Planck equation. The forecast of the coming window is the time average of the result.")
                .withExample("samples/prices.csv --window 500")
                .with(Forecast.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection();
        Result.Builder result = Result.builder();
        Forecast forecast = Forecast.from(selection, arguments, result, context);
        Evolution evolution = forecast.of(selection.series());
        Distribution last =
                Distribution.ofSample(selection.series().tail(forecast.window()).values());
        Distribution next = evolution.average();
        double[] x = points(next);
        result.finding("Over the next " + Words.count(forecast.horizon(), "step") + " the "
                        + forecast.model().id() + " model expects a standard deviation of "
                        + Words.brief(next.deviation()) + ", against " + Words.brief(last.deviation())
                        + " in the last window, and nine values in ten between "
                        + Words.brief(next.quantile(0.05)) + " and " + Words.brief(next.quantile(0.95)) + ".")
                .summary("mean", next.mean())
                .summary("deviation", next.deviation())
                .summary("lastMean", last.mean())
                .summary("lastDeviation", last.deviation())
                .summary("distanceToLast", next.distanceTo(last))
                .table(Table.of("distribution", x.length)
                        .column("x", i -> x[i])
                        .column("cdf", i -> next.cdf(x[i]))
                        .column("lastCdf", i -> last.cdf(x[i]))
                        .build())
                .chart(ForecastCharts.lastAndNext(selection.title(), last, next, x));
        new Course(evolution, last)
                .addTo(
                        result,
                        selection.title(),
                        Forecast.level(selection.series(), forecast.window()),
                        new Moments(
                                selection.series().tail(forecast.window() + 1).toArray()));
        evolution.estimates().forEach(result::summary);
        return result.build();
    }

    /** Every atom, or fine quantiles together with evenly spaced atoms: heavy atoms and the tails both show. */
    private static double[] points(Distribution law) {
        return IntStream.rangeClosed(0, POINTS)
                .boxed()
                .flatMapToDouble(k -> DoubleStream.of(
                        law.quantile(k / (double) POINTS), law.atom((int) ((law.size() - 1L) * k / POINTS))))
                .sorted()
                .distinct()
                .toArray();
    }
}
