package org.nonstat.transforms.internal.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.transforms.internal.statistics.Correlations;
import org.nonstat.transforms.internal.statistics.SampleSummary;
import org.openide.util.lookup.ServiceProvider;

/** Descriptive statistics. */
@ServiceProvider(service = Analysis.class, position = 30)
public final class DescribeAnalysis implements Analysis {
    private static final int FEWEST_FOR_SHAPE = 10;

    private record Row(String title, Quantity location, Quantity spread, SampleSummary summary) {
        static Row of(Selection selection) {
            return new Row(
                    selection.title(),
                    Spelling.location(selection),
                    Spelling.spread(selection),
                    SampleSummary.of(selection.series().toArray()));
        }
    }

    /** Its quantity depends on the series, and so on the row. */
    private record Statistic(
            String key,
            String title,
            String meaning,
            Function<Row, Quantity> quantity,
            ToDoubleFunction<SampleSummary> value) {
        Variable variable(Row row) {
            return Variable.of(title, quantity.apply(row), meaning);
        }

        double of(Row row) {
            return value.applyAsDouble(row.summary());
        }

        Figure figure(Row row) {
            return Figure.of(variable(row), of(row));
        }
    }

    private static final Statistic MEAN =
            new Statistic("mean", "Mean", "The average value.", Row::location, SampleSummary::mean);
    private static final Statistic DEVIATION =
            new Statistic("deviation", "Deviation", "The standard deviation.", Row::spread, SampleSummary::deviation);
    private static final Statistic SKEWNESS = new Statistic(
            "skewness",
            "Skewness",
            "Above 0, the longer tail is on the right.",
            row -> Quantity.NUMBER,
            SampleSummary::skewness);
    private static final Statistic KURTOSIS = new Statistic(
            "excessKurtosis",
            "Excess kurtosis",
            "Above 0, the tails are heavier than a normal distribution's.",
            row -> Quantity.NUMBER,
            SampleSummary::excessKurtosis);
    private static final Statistic MIN =
            new Statistic("min", "Least", "The least value.", Row::location, SampleSummary::min);
    private static final Statistic MEDIAN =
            new Statistic("median", "Median", "Half of the values are below it.", Row::location, SampleSummary::median);
    private static final Statistic MAX =
            new Statistic("max", "Greatest", "The greatest value.", Row::location, SampleSummary::max);
    private static final List<Statistic> ALL = List.of(
            MEAN,
            DEVIATION,
            SKEWNESS,
            KURTOSIS,
            MIN,
            new Statistic(
                    "lowerQuartile",
                    "Lower quartile",
                    "A quarter of the values are below it.",
                    Row::location,
                    SampleSummary::lowerQuartile),
            MEDIAN,
            new Statistic(
                    "upperQuartile",
                    "Upper quartile",
                    "A quarter of the values are above it.",
                    Row::location,
                    SampleSummary::upperQuartile),
            MAX,
            new Statistic(
                    "autocorrelation",
                    "Autocorrelation",
                    "The correlation of each value with the next.",
                    row -> Quantity.NUMBER,
                    SampleSummary::autocorrelation),
            new Statistic(
                    "autocorrelationOfSize",
                    "Autocorrelation of size",
                    "The same of the distances from the mean; above 0, large moves come together.",
                    row -> Quantity.NUMBER,
                    SampleSummary::autocorrelationOfSize));
    private static final List<Statistic> BRIEF = List.of(MEAN, DEVIATION, MIN, MEDIAN, MAX);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("describe", "Give the moments, quartiles and autocorrelation of series")
                .withTitle("Summary statistics")
                .withCategory(Descriptor.Category.EXPLORE)
                .withKeywords("mean", "deviation", "volatility", "skewness", "kurtosis", "quantile", "autocorrelation")
                .withDetails(
                        "Deviation, skewness and excess kurtosis have the usual corrections for the sample's size. Quartiles are interpolated. Both autocorrelations are at lag 1.")
                .withReading(
                        "The mean says where the values lie, and the deviation how widely they scatter. Skewness and"
                                + " excess kurtosis are both near 0 for normal values, and a large kurtosis means that extremes"
                                + " are more common than the deviation suggests. An autocorrelation beyond the range of chance"
                                + " means that each value says something about the next.")
                .withFormula("s = √(Σ(x − m)² / (n − 1))", "s is the standard deviation of n values x whose mean is m.")
                .leadingTo("histogram", "distribution", "stationarity")
                .withExample("samples/prices.csv --transform log-return");
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        List<Row> rows = context.map("Describing", input.count(), i -> Row.of(input.selection(i)));
        Row first = rows.get(0);
        SampleSummary summary = first.summary();
        Result.Builder result = Result.builder()
                .headline(
                        summary.count() == 0 ? Result.Tone.CAUTION : Result.Tone.NEUTRAL, headline(first, rows.size()))
                .keyFigure(MEAN.figure(first))
                .keyFigure(DEVIATION.figure(first))
                .keyFigure(SKEWNESS.figure(first).beside("normal", 0))
                .keyFigure(KURTOSIS.figure(first).beside("normal", 0))
                .section(Section.titled("Where do the values lie?")
                        .with(
                                summary.count() == 0
                                        ? "There are none."
                                        : "The middle half of the values of " + first.title() + " lie from "
                                                + first.location()
                                                        .spell(summary.lowerQuartile(), summary.upperQuartile())
                                                + ".")
                        .with(table(rows)));
        if (rows.size() == 1) {
            ALL.forEach(one -> result.summary(one.key(), one.variable(first), one.of(first)));
        }
        if (summary.count() >= FEWEST_FOR_SHAPE && Double.isFinite(summary.autocorrelation())) {
            result.section(memory(summary));
        }
        return result.build();
    }

    private static String headline(Row first, int series) {
        SampleSummary summary = first.summary();
        return summary.count() == 0
                ? "There is no value of " + first.title() + " to describe."
                : "Over " + Words.count(summary.count(), "value") + ", " + first.title() + " has a mean of "
                        + MEAN.figure(first).text() + " and a standard deviation of "
                        + DEVIATION.figure(first).text()
                        + (series > 1 ? "; the table has " + Words.count(series - 1) + " more series." : ".");
    }

    private static Section memory(SampleSummary summary) {
        double chance = Correlations.chance(summary.count());
        Section section = Section.titled("Does a value depend on the one before?")
                .with((Math.abs(summary.autocorrelation()) > chance ? "It seems to" : "Not by its correlation")
                        + ": each value correlates with the next by " + Quantity.NUMBER.spell(summary.autocorrelation())
                        + ", and independent ones would usually stay within ±" + Quantity.NUMBER.spell(chance) + ".");
        return Double.isFinite(summary.autocorrelationOfSize())
                ? section.with("The distance from the mean correlates with the next one by "
                        + Quantity.NUMBER.spell(summary.autocorrelationOfSize())
                        + (summary.autocorrelationOfSize() > chance
                                ? ", so extreme values tend to come together."
                                : "."))
                : section;
    }

    private static Table table(List<Row> rows) {
        Table.Builder<Row> table = Table.of("statistics", rows)
                .title("The statistics")
                .column("series", Variable.of("Series", Quantity.TEXT, "What is described."), Row::title)
                .column(
                        "count",
                        Variable.of("Values", Quantity.COUNT, "The values that are present."),
                        row -> row.summary().count());
        boolean oneUnit =
                rows.stream().map(row -> row.location().unit()).distinct().count() == 1;
        for (Statistic one : ALL) {
            Quantity quantity = one.quantity().apply(rows.get(0));
            table.column(
                    one.key(), Variable.of(one.title(), oneUnit ? quantity : quantity.in(""), one.meaning()), one::of);
            if (!oneUnit) {
                table.spelt(row -> one.figure(row).text());
            }
            if (!BRIEF.contains(one)) {
                table.detail();
            }
        }
        return table.build();
    }
}
