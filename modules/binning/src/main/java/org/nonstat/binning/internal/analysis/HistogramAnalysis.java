package org.nonstat.binning.internal.analysis;

import java.util.Optional;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.binning.BinCount;
import org.nonstat.binning.Bins;
import org.nonstat.binning.internal.sample.Samples;
import org.openide.util.lookup.ServiceProvider;

/** The histogram of a series with the number of bins that it supports. */
@ServiceProvider(service = Analysis.class, position = 100)
public final class HistogramAnalysis implements Analysis {
    private static final Parameter<Integer> BINS = Parameter.integer(
                    "bins", "The number of bins. Default: as many as the data support.", 1, 100_000)
            .withTitle("Bins")
            .inGroup("Histogram");
    private static final Parameter<Length> WINDOW = Parameter.length(
                    "window",
                    "Choose one count for all adjacent windows of this length, and show the histogram of each.")
            .withTitle("Window")
            .inGroup("Histogram")
            .whenEmpty("Whole series");
    private static final Parameter<Boolean> NORMALISE = Parameter.flag(
                    "normalise", "Measure the values from their mean, in standard deviations.")
            .withTitle("Standardise the values")
            .inGroup("Histogram");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("histogram", "Draw a histogram with as many bins as the data support")
                .withTitle("Draw a histogram")
                .withCategory(Descriptor.Category.EXPLORE)
                .withKeywords("distribution", "density", "bins", "frequency", "Sturges", "Scott")
                .withDetails(
                        "More bins show more detail, but each holds fewer values and is less sure. This takes the count at which the two errors are equal, and sets the textbook rules beside it.")
                .withReading("Each bar of the main chart is the share of the values that lie between its edges. Look at"
                        + " where the peak is, whether there is more than one, and how far the tails reach. Unless you"
                        + " set their number, there are as many bins as the data support, so finer detail would be"
                        + " mostly chance.")
                .withFormula(
                        "n · z · Σ √(p(1 − p)) ≤ √N",
                        "N values support n bins while this holds, where p is the share of each bin and z the normal"
                                + " quantile of 1 − 1/(2n).")
                .leadingTo("distribution", "stationarity")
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
        boolean standardised = arguments.get(NORMALISE);
        Series series = standardised ? Samples.standardised(selection.series()) : selection.series();
        Optional<Integer> window = arguments.find(WINDOW).map(length -> length.on(series.timeline()));
        int optimal = window.map(length -> BinCount.optimalForWindows(series, length, context))
                .orElseGet(() -> BinCount.optimal(series.values()));
        Bins bins = Bins.over(series.values(), arguments.find(BINS).orElse(optimal));
        Quantity length = Quantity.lengthOf(selection.original());
        HistogramSection histogram = new HistogramSection(selection.title(), series, standardised, bins);
        BinCountSection counts = new BinCountSection(series.values(), window.orElse(series.size()), optimal, context);
        Result.Builder result = Result.builder();
        histogram.addTo(result, optimal);
        window.ifPresent(size -> new WindowSection(series, size, bins).addTo(result, histogram.axis(), length));
        counts.addTo(
                result,
                window.map(size -> "Windows of " + length.spell(size))
                        .orElse("The " + Quantity.LENGTH.spell(series.size())));
        return result.build();
    }
}
