package org.nonstat.transforms.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.transforms.Autocorrelation;
import org.openide.util.lookup.ServiceProvider;

/** Descriptive statistics. */
@ServiceProvider(service = Analysis.class, position = 30)
public final class DescribeAnalysis implements Analysis {
    private record Figures(String title, int count, Map<String, Double> byName) {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("describe", "Give the moments, quartiles and autocorrelation of series")
                .withDetails(
                        "Deviation, skewness and excess kurtosis have the usual corrections for the sample's size. Quartiles are interpolated. Both autocorrelations are at lag 1.")
                .withExample("samples/prices.csv --transform log-return");
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        List<Figures> rows = context.map("Describing", input.count(), i -> figures(input.selection(i)));
        Figures first = rows.get(0);
        Table.Builder<Figures> table =
                Table.of("statistics", rows).column("series", Figures::title).column("count", Figures::count);
        Result.Builder result = Result.builder()
                .finding("The " + Words.count(first.count(), "value") + " of " + first.title() + " have the mean "
                        + Words.brief(first.byName().getOrDefault("mean", Double.NaN)) + " and the deviation "
                        + Words.brief(first.byName().getOrDefault("deviation", Double.NaN)) + ".");
        first.byName().forEach((name, value) -> {
            table.column(name, row -> row.byName().get(name));
            if (rows.size() == 1) {
                result.summary(name, value);
            }
        });
        return result.table(table.build()).build();
    }

    private static Figures figures(Selection selection) {
        double[] values = selection.series().toArray();
        DescriptiveStatistics stats = new DescriptiveStatistics(values);
        stats.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
        double mean = stats.getMean();
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("mean", mean);
        figures.put("deviation", stats.getStandardDeviation());
        figures.put("skewness", stats.getSkewness());
        figures.put("excessKurtosis", stats.getKurtosis());
        figures.put("min", stats.getMin());
        figures.put("lowerQuartile", stats.getPercentile(25));
        figures.put("median", stats.getPercentile(50));
        figures.put("upperQuartile", stats.getPercentile(75));
        figures.put("max", stats.getMax());
        figures.put("autocorrelation", Autocorrelation.of(values, 1)[1]);
        figures.put(
                "autocorrelationOfSize",
                Autocorrelation.of(
                        Arrays.stream(values).map(x -> Math.abs(x - mean)).toArray(), 1)[1]);
        return new Figures(selection.title(), values.length, figures);
    }
}
