package org.nonstat.transforms.internal.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.transforms.Period;
import org.nonstat.transforms.internal.statistics.Correlations;
import org.nonstat.transforms.internal.statistics.PeriodCorrelation;
import org.openide.util.lookup.ServiceProvider;

/** The correlation of two series, day by day. */
@ServiceProvider(service = Analysis.class, position = 33)
public final class CorrelateAnalysis implements Analysis {
    private static final double WEAK = 0.3;
    private static final double STRONG = 0.7;
    private static final Variable CORRELATION = Variable.of(
            "Correlation",
            Quantity.NUMBER,
            "From -1, when they move exactly against each other, to 1, exactly together.");
    private static final Variable PAIRS = Variable.of("Pairs", Quantity.COUNT, "The times at which both have a value.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("correlate", "Correlate two series day by day")
                .withTitle("Correlate two series")
                .withCategory(Descriptor.Category.EXPLORE)
                .withKeywords("correlation", "Pearson", "pair", "co-movement", "hedge")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.RECORDING, Dataset.Kind.CATALOGUE)
                .withDetails(
                        "Give two files, or one file and two names in --column. Values are paired by time, or by row where there are no times, and transformed after that, so both increments cover the same interval.")
                .withReading(
                        "A correlation of 1 means that the two series move exactly together, -1 exactly against each"
                                + " other, and 0 that no straight line links them. The chart shows it period by period, with a"
                                + " band for what independent values would give by chance. Trust a link that stays on one side"
                                + " of the band, and bear in mind that series which wander leave the band with no link at all.")
                .withFormula(
                        "r = cov(x, y) / (sd(x) · sd(y))",
                        "The correlation r is the covariance of the paired values over the product of their standard"
                                + " deviations.")
                .withFormula(
                        "chance = ±1.96 / √n",
                        "The correlation of n independent pairs stays within this 19 times in 20.")
                .leadingTo("describe", "changepoints")
                .withExample("samples/recording.csv --column A,B --period 30s")
                .with(PeriodOptions.PERIOD, PeriodOptions.DAY_START);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.ofIncrements().fromSeveralFiles();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        if (input.count() != 2) {
            throw NonstatException.badUsage(
                            "correlate takes two series, and got " + input.count(),
                            "Give two files, or two names in --column")
                    .about("column");
        }
        Selection one = input.selection(0).requireVariation();
        Selection other = input.selection(1).requireVariation();
        Period period = PeriodOptions.period(arguments);
        PeriodCorrelation found = new PeriodCorrelation(one, other, period);
        String names = one.title().equalsIgnoreCase(other.title())
                ? one.title() + " in the two files"
                : one.title() + " and " + other.title();
        double chance = Correlations.chance(found.pairs());
        String noun = PeriodOptions.noun(period);
        Result.Builder result = Result.builder()
                .headline(
                        Double.isNaN(found.overall()) ? Result.Tone.CAUTION : Result.Tone.NEUTRAL,
                        headline(found.overall(), chance))
                .keyFigure(Figure.of(CORRELATION, found.overall())
                        .withNote("by chance within ±" + Quantity.NUMBER.spell(chance)))
                .keyFigure(Figure.of(PAIRS, found.pairs()))
                .keyFigure(Figure.of(
                        PeriodOptions.periods(period), found.byPeriod().size()))
                .summary("correlation", CORRELATION, found.overall())
                .summary("pairs", PAIRS, found.pairs())
                .table(table(found))
                .section(Section.titled("Is it the same from " + noun + " to " + noun + "?")
                        .with(spread(found.defined(), noun, names))
                        .with(
                                "Chance is reckoned for independent values. Series that wander or have long waves can"
                                        + " correlate far more by accident; their changes (--transform diff) are a fairer test.")
                        .with(chart(found, names)))
                .derived(Dataset.builder("correlation", Dataset.Kind.TABLE)
                        .series(List.of(found.byPeriod()))
                        .build());
        if (found.unpaired() > 0) {
            result.warning("Left out " + Words.count(found.unpaired(), "value") + " with no partner at the same time.");
        }
        return result.build();
    }

    private static String headline(double correlation, double chance) {
        if (Double.isNaN(correlation)) {
            return "The two series have no correlation, since one of them is constant at the times that they share.";
        }
        double size = Math.abs(correlation);
        String how = size <= chance
                ? "show no correlation beyond chance"
                : "move " + (size < WEAK ? "slightly " : size < STRONG ? "partly " : "closely ")
                        + (correlation > 0 ? "together" : "against each other");
        return "The two series " + how + ": their correlation is " + Quantity.NUMBER.spell(correlation)
                + ", and independent values would usually stay within ±" + Quantity.NUMBER.spell(chance) + ".";
    }

    private static String spread(DoubleSummaryStatistics defined, String noun, String names) {
        if (defined.getCount() == 0) {
            return "No " + noun + " holds " + PeriodCorrelation.FEWEST_PAIRS
                    + " pairs that vary; give a longer --period.";
        }
        return defined.getCount() == 1
                ? "Only one " + noun + " has a correlation; give a shorter --period to see whether it changes."
                : "Over " + Words.count(defined.getCount(), noun) + ", the correlation of " + names + " runs from "
                        + Quantity.NUMBER.spell(defined.getMin()) + " to " + Quantity.NUMBER.spell(defined.getMax())
                        + ".";
    }

    private static Table table(PeriodCorrelation found) {
        return Table.of("correlations", found.byPeriod().size())
                .title("The correlation in each period")
                .column("start", PeriodOptions.START, found.byPeriod().timeline()::timeText)
                .column("pairs", PAIRS, k -> found.pairs(k))
                .column("correlation", CORRELATION, found.byPeriod()::get)
                .column(
                        "chance",
                        Variable.of(
                                "Chance",
                                Quantity.NUMBER,
                                "The size that independent values stay within, 19 times in 20."),
                        k -> Correlations.chance(found.pairs(k)))
                .build();
    }

    private static Chart chart(PeriodCorrelation found, String names) {
        Series series = found.byPeriod();
        Values chance = Values.computed(series.size(), k -> Correlations.chance(found.pairs(k)));
        return Chart.of("Correlation of " + names, Axis.of(series.timeline()))
                .withPanel(
                        Axis.of(series),
                        Layer.band(
                                        "chance, 95%",
                                        Layer.line(series).x(),
                                        Values.computed(series.size(), k -> -chance.get(k)),
                                        chance)
                                .as(Layer.Tone.FAINT),
                        Layer.line(series),
                        Layer.atY("overall", found.overall()))
                .withCaption(
                        "Where the line leaves the band, the two moved together or against each other more than independent values would.");
    }
}
