package org.nonstat.binning.internal;

import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.BinCount;
import org.nonstat.binning.Bins;
import org.openide.util.lookup.ServiceProvider;

/** The histogram of a series with the number of bins that it supports. */
@ServiceProvider(service = Analysis.class, position = 100)
public final class HistogramAnalysis implements Analysis {
    private static final Parameter<Integer> BINS =
            Parameter.integer("bins", "The number of bins. Default: as many as the data support.", 1, 100_000);
    private static final Parameter<Length> WINDOW = Parameter.length(
            "window", "Choose one count for all adjacent windows of this length, and show the histogram of each.");
    private static final Parameter<Boolean> NORMALISE =
            Parameter.flag("normalise", "Measure the values from their mean, in deviations.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("histogram", "Draw a histogram with as many bins as the data support")
                .withDetails(
                        "The self-consistent count makes the sampling error of the histogram equal to the error of its coarseness. The classic rules are shown beside it.")
                .withExample("samples/prices.csv --window 1000")
                .with(BINS, WINDOW, NORMALISE);
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection().requireVariation();
        Series series = arguments.get(NORMALISE) ? standardised(selection.series()) : selection.series();
        String axis = selection.title() + (arguments.get(NORMALISE) ? ", deviations from the mean" : "");
        Optional<Integer> window = arguments.find(WINDOW).map(length -> length.on(series.timeline()));
        int optimal = window.map(length -> BinCount.optimalForWindows(series, length, context))
                .orElseGet(() -> BinCount.optimal(series.values()));
        Bins bins = Bins.over(series.values(), arguments.find(BINS).orElse(optimal));
        double[] shares = bins.shares(series.values());
        Result.Builder result = Result.builder()
                .finding(window.map(length -> "Windows of " + Words.count(length))
                                .orElse("The " + Words.count(series.size()))
                        + " values of " + selection.title() + " support " + Words.count(optimal, "bin") + ".")
                .summary("bins", bins.count())
                .summary("optimalBins", optimal)
                .summary("count", series.size())
                .table(Table.of("bins", bins.count())
                        .column("from", bins::edge)
                        .column("to", bin -> bins.edge(bin + 1))
                        .column("count", bin -> Math.round(shares[bin] * series.size()))
                        .column("share", bin -> shares[bin])
                        .column("density", bin -> shares[bin] / (bins.edge(1) - bins.edge(0)))
                        .build())
                .chart(Chart.of("Histogram of " + selection.title(), Axis.of(axis))
                        .withPanel(
                                Axis.of("share of values", Axis.Scale.PERCENT),
                                Layer.bars("", bins.edges(), Values.wrap(shares))));
        window.ifPresent(length -> new WindowHistograms(series, length, bins).addTo(result, Axis.of(axis)));
        new BinCurve(series.values(), context).addTo(result, window.orElse(series.size()));
        return result.build();
    }

    private static Series standardised(Series series) {
        SummaryStatistics stats = new SummaryStatistics();
        series.values().stream().forEach(stats::addValue);
        double mean = stats.getMean();
        double deviation = stats.getStandardDeviation();
        return series.with(Values.computed(series.size(), i -> (series.get(i) - mean) / deviation), series.timeline());
    }
}
