package org.nonstat.transforms.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Transform;
import org.nonstat.api.Variable;
import org.nonstat.transforms.internal.statistics.NormalFit;
import org.openide.util.lookup.ServiceProvider;

/** The empirical distribution function, beside the normal one. */
@ServiceProvider(service = Analysis.class, position = 31)
public final class DistributionAnalysis implements Analysis {
    private static final int MOST_POINTS = 2001;
    private static final Variable COUNT = Variable.of("Values", Quantity.COUNT, "The values that are present.");
    private static final Variable DISTINCT =
            Variable.of("Different values", Quantity.COUNT, "Equal values count once.");
    private static final Variable DISTANCE = Variable.of(
            "Distance from normal",
            Quantity.SHARE,
            "The widest gap between the share of values at or below a point and the share that a normal distribution has there.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("distribution", "Draw the distribution function, beside the normal one")
                .withTitle("Compare with the normal distribution")
                .withCategory(Descriptor.Category.EXPLORE)
                .withKeywords("normality", "Gaussian", "CDF", "fat tails", "Kolmogorov", "Lilliefors")
                .withDetails(
                        "The normal distribution has the same mean and deviation. The distance is the widest gap between the two distribution functions, and chance is the 5% point of Lilliefors' test. The table has every distinct value, or 2,001 quantiles where there are more.")
                .withReading("The chart shows the share of values at or below each point, beside the curve of a normal"
                        + " distribution with the same mean and deviation. If the widest gap between them is more than"
                        + " chance would explain, the values are not normal. Look next at the values beyond three"
                        + " deviations, of which a normal distribution has 0.27%; many more mean heavy tails.")
                .withFormula(
                        "D = max |F(x) − Φ((x − m) / s)|",
                        "F is the share of values at or below x, Φ the standard normal curve, m the mean and s the"
                                + " deviation.")
                .leadingTo("histogram", "stationarity")
                .withExample("samples/prices.csv");
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection().requireVariation();
        NormalFit fit = new NormalFit(selection.series().values());
        double distance = fit.distance();
        Quantity location = Spelling.location(selection);
        Table table = table(fit, location);
        return Result.builder()
                .headline(
                        Result.Tone.NEUTRAL,
                        "The distribution of " + selection.title()
                                + (distance > fit.chance() ? " does not look normal" : " could be normal")
                                + ": it is up to " + Quantity.SHARE.spell(distance)
                                + " from the normal curve, and chance would explain "
                                + Quantity.SHARE.spell(fit.chance()) + ".")
                .keyFigure(Figure.of(DISTANCE, distance).beside("by chance up to", fit.chance()))
                .keyFigure(Figure.of(
                                Variable.of(
                                        "Beyond " + NormalFit.TAIL + " deviations",
                                        Quantity.SHARE,
                                        "The values that are so far from the mean, on either side."),
                                fit.tailShare())
                        .beside("normal", NormalFit.normalTailShare()))
                .keyFigure(Figure.of(COUNT, selection.series().size()))
                .keyFigure(Figure.of(DISTINCT, fit.observed().size()))
                .summary("count", COUNT, selection.series().size())
                .summary("distinct", DISTINCT, fit.observed().size())
                .summary("distanceToNormal", DISTANCE, distance)
                .table(table)
                .section(Section.titled("How are the values spread?")
                        .with("The middle 90% of them lie from "
                                + location.spell(
                                        fit.observed().quantile(0.05),
                                        fit.observed().quantile(0.95))
                                + ".")
                        .with(
                                "Chance is reckoned for independent values without ties; values that depend on each other,"
                                        + " or lie on a coarse grid, can be further from the curve.")
                        .with(chart(table, selection)))
                .build();
    }

    private static Table table(NormalFit fit, Quantity quantity) {
        double[] x = fit.points(MOST_POINTS);
        return Table.of("distribution", x.length)
                .title("The distribution function")
                .column("x", Variable.of("Value", quantity, "A value of the series."), i -> x[i])
                .column(
                        "cdf",
                        Variable.of("Observed", Quantity.SHARE, "The share of the values at or below it."),
                        i -> fit.observed().cdf(x[i]))
                .column(
                        "normal",
                        Variable.of(
                                "Normal", Quantity.SHARE, "The share that a normal distribution has at or below it."),
                        i -> fit.normalCdf(x[i]))
                .build();
    }

    private static Chart chart(Table table, Selection selection) {
        Axis x = selection.transform().inverse() == Transform.Inverse.EXP_SUM
                ? Axis.of(selection.title(), Axis.Scale.PERCENT)
                : Axis.of(selection.series().withName(selection.title()));
        return Chart.of("Distribution function", x)
                .withPanel(
                        Axis.of("share at or below", Axis.Scale.PERCENT),
                        Layer.line("normal", table.numbers("x"), table.numbers("normal"))
                                .as(Layer.Tone.REFERENCE),
                        Layer.steps("observed", table.numbers("x"), table.numbers("cdf")))
                .withCaption("Normal values would follow the reference line. A curve that is steeper in the middle and"
                        + " longer at the ends has a sharp peak and heavy tails.");
    }
}
