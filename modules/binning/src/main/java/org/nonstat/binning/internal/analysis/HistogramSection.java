package org.nonstat.binning.internal.analysis;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.binning.Bins;

/** The headline, and the section on how the values are distributed. */
final class HistogramSection {
    static final Variable SHARE = Variable.of("Share", Quantity.SHARE, "The share of the values that fall in the bin.");

    private static final int ROWS_SHOWN = 15;
    private static final Variable BINS =
            Variable.of("Bins", Quantity.COUNT, "The number of equal bins that are drawn.");
    private static final Variable COUNT =
            Variable.of("Values", Quantity.COUNT, "The number of values that were counted.");

    private final String title;
    private final int size;
    private final Quantity reading;
    private final Bins bins;
    private final double[] shares;

    HistogramSection(String title, Series series, boolean standardised, Bins bins) {
        this.title = title;
        this.size = series.size();
        this.reading = digitsFor(bins).in(standardised ? "deviations from the mean" : series.unit());
        this.bins = bins;
        this.shares = bins.shares(series.values());
    }

    /** Three digits tell the edges apart unless the bins are narrow beside their distance from zero. */
    private static Quantity digitsFor(Bins bins) {
        double farthest = Math.max(Math.abs(bins.edge(0)), Math.abs(bins.edge(bins.count())));
        return farthest > 20 * (bins.edge(1) - bins.edge(0)) ? Quantity.PRICE : Quantity.NUMBER;
    }

    static Variable from(Bins bins) {
        return Variable.of("From", digitsFor(bins), "The lower edge of the bin, which it includes.");
    }

    static Variable to(Bins bins) {
        return Variable.of("To", digitsFor(bins), "The upper edge of the bin.");
    }

    Axis axis() {
        return Axis.of(reading.unit().isEmpty() ? title : title + ", " + reading.unit());
    }

    void addTo(Result.Builder result, int optimal) {
        int[] fullest = IntStream.range(0, bins.count())
                .boxed()
                .sorted(Comparator.comparingDouble(bin -> -shares[bin]))
                .limit(ROWS_SHOWN)
                .mapToInt(bin -> bin)
                .toArray();
        int mode = fullest[0];
        String range = reading.spell(bins.edge(0), bins.edge(bins.count()));
        Table table = table();
        result.headline(
                        Result.Tone.NEUTRAL,
                        bins.count() == 1
                                ? "The values of " + title + " run from " + range + ", and one bin shows no shape."
                                : "The fullest of " + Words.count(bins.count(), "bin") + " holds "
                                        + Quantity.SHARE.spell(shares[mode]) + " of the values of " + title
                                        + ": those from " + reading.spell(bins.edge(mode), bins.edge(mode + 1)) + ".")
                .keyFigure(Figure.of(COUNT, size))
                .keyFigure(Figure.range(
                        Variable.of("Range", reading, "The least and the greatest value."),
                        bins.edge(0),
                        bins.edge(bins.count())))
                .summary("bins", BINS, bins.count())
                .summary("optimalBins", BinCountSection.SUPPORTED, optimal)
                .summary("count", COUNT, size)
                .table(table)
                .section(Section.titled("How are the values distributed?")
                        .with("The " + Quantity.LENGTH.spell(size) + " run from " + range + ", and are counted in "
                                + Words.count(bins.count(), "equal bin") + ".")
                        .with(Chart.of("Histogram of " + title, axis())
                                .withPanel(
                                        Axis.of("share of values", Axis.Scale.PERCENT),
                                        Layer.bars("", bins.edges(), Values.wrap(shares)))
                                .withCaption("Each bar is the share of the values that lie between its edges."))
                        .with(
                                bins.count() <= ROWS_SHOWN
                                        ? table
                                        : table.excerpt(
                                                "The " + ROWS_SHOWN + " fullest of " + Words.count(bins.count(), "bin"),
                                                IntStream.of(fullest).sorted().toArray())));
        if (bins.count() != optimal) {
            result.keyFigure(Figure.of(BINS, bins.count()));
        }
        if (bins.count() > optimal) {
            result.warning(
                    Result.Severity.NOTE,
                    "These are more bins than the " + Words.count(optimal)
                            + " that the data support, so small bumps may be chance.");
        }
    }

    private Table table() {
        return Table.of("bins", bins.count())
                .title("Bins")
                .column("from", from(bins), bins::edge)
                .column("to", to(bins), bin -> bins.edge(bin + 1))
                .column(
                        "count",
                        Variable.of("Values", Quantity.COUNT, "The number of values in the bin."),
                        bin -> Math.round(shares[bin] * size))
                .column("share", SHARE, bin -> shares[bin])
                .column(
                        "density",
                        Variable.of("Density", Quantity.NUMBER, "The share over the width of the bin."),
                        bin -> shares[bin] / (bins.edge(1) - bins.edge(0)))
                .detail()
                .build();
    }
}
