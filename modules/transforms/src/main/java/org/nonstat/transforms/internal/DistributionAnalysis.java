package org.nonstat.transforms.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** The empirical distribution function, beside the normal one. */
@ServiceProvider(service = Analysis.class, position = 31)
public final class DistributionAnalysis implements Analysis {
    private static final int MOST_POINTS = 2001;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("distribution", "Draw the distribution function, beside the normal one")
                .withDetails(
                        "The table has every distinct value, or 2,001 quantiles where there are more. The distance is taken over all values.")
                .withExample("samples/prices.csv");
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection().requireVariation();
        Distribution law = Distribution.ofSample(selection.series().values());
        NormalDistribution normal =
                new NormalDistribution(null, law.mean(), Math.max(Double.MIN_NORMAL, law.deviation()));
        double distance = IntStream.range(0, law.size())
                .mapToDouble(i -> {
                    double above = law.cumulative(i) - normal.cumulativeProbability(law.atom(i));
                    return Math.max(above, law.mass(i) - above);
                })
                .max()
                .orElseThrow();
        double[] x = law.size() <= MOST_POINTS
                ? IntStream.range(0, law.size()).mapToDouble(law::atom).toArray()
                : IntStream.range(0, MOST_POINTS)
                        .mapToDouble(i -> law.quantile(i / (MOST_POINTS - 1.0)))
                        .distinct()
                        .toArray();
        Table table = Table.of("distribution", x.length)
                .column("x", i -> x[i])
                .column("cdf", i -> law.cdf(x[i]))
                .column("normal", i -> normal.cumulativeProbability(x[i]))
                .build();
        return Result.builder()
                .finding("The distribution of " + selection.title() + " is " + Words.brief(distance)
                        + " from the normal one with the same mean and deviation, in the C norm.")
                .summary("count", selection.series().size())
                .summary("distinct", law.size())
                .summary("distanceToNormal", distance)
                .table(table)
                .chart(Chart.of("Distribution function", Axis.of(selection.title()))
                        .withPanel(
                                Axis.of("share at or below", Axis.Scale.PERCENT),
                                Layer.line("normal", table.numbers("x"), table.numbers("normal"))
                                        .as(Layer.Tone.REFERENCE),
                                Layer.steps("observed", table.numbers("x"), table.numbers("cdf"))))
                .build();
    }
}
