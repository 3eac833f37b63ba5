package org.nonstat.transforms.internal.analysis;

import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.transforms.Period;
import org.nonstat.transforms.internal.preparation.Bars;
import org.nonstat.transforms.internal.statistics.Correlations;
import org.nonstat.transforms.internal.statistics.PeriodRanges;
import org.openide.util.lookup.ServiceProvider;

/** The range of each day, and how well one day's range foretells the next. */
@ServiceProvider(service = Analysis.class, position = 32)
public final class RangeAnalysis implements Analysis {
    private static final int FEWEST_TO_CORRELATE = 10;
    private static final Variable AUTOCORRELATION = Variable.of(
            "Correlation with the next", Quantity.NUMBER, "Above 0, a wide range tends to follow a wide one.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("range", "Study the range of each day or other period")
                .withTitle("Daily ranges")
                .withCategory(Descriptor.Category.EXPLORE)
                .withKeywords("high", "low", "volatility", "amplitude", "session")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.RECORDING)
                .withDetails(
                        "The range is the high less the low; a file of bars gives its own highs and lows. --out saves the series of ranges.")
                .withReading("The median range is how far the high and the low lie apart in a typical period. The main"
                        + " chart shows the range of each period, and long runs on one side of the median are calm or"
                        + " restless times. The second chart gives, for any width, the share of periods that were no"
                        + " wider.")
                .withFormula(
                        "range = high − low",
                        "The high and the low are the greatest and the least value of one period.")
                .leadingTo("changepoints", "learn")
                .withExample("samples/prices.csv --out ranges.csv")
                .with(PeriodOptions.PERIOD, PeriodOptions.DAY_START);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection();
        Period period = PeriodOptions.period(arguments);
        Bars bars = new Bars(selection, period);
        PeriodRanges ranges = PeriodRanges.of(bars.low(), bars.high());
        Distribution all = ranges.distribution();
        int count = ranges.range().size();
        String noun = PeriodOptions.noun(period);
        Quantity width = Spelling.spread(selection);
        Variable median = Variable.of("Median range", width, "Half of the ranges are narrower.");
        Variable mean = Variable.of("Mean range", width, "The average of the high less the low.");
        Result.Builder result = Result.builder()
                .headline(
                        Result.Tone.NEUTRAL,
                        "In a typical " + noun + ", the high and the low of " + selection.title() + " are "
                                + width.spell(all.quantile(0.5)) + " apart; nine ranges in ten are from "
                                + width.spell(all.quantile(0.05), all.quantile(0.95)) + ".")
                .keyFigure(Figure.of(median, all.quantile(0.5)))
                .keyFigure(Figure.of(mean, all.mean()))
                .keyFigure(Figure.of(PeriodOptions.periods(period), count))
                .summary("periods", PeriodOptions.periods(period), count)
                .summary("meanRange", mean, all.mean())
                .summary("medianRange", median, all.quantile(0.5))
                .summary("autocorrelation", AUTOCORRELATION, ranges.autocorrelation())
                .table(table(ranges, bars.count(), selection))
                .derived(Dataset.builder(input.dataset().name(), Dataset.Kind.TABLE)
                        .series(List.of(ranges.range()))
                        .build());
        if (all.atom(all.size() - 1) == 0 && count == selection.series().size()) {
            result.warning("Each " + noun + " holds one value, so every range is 0; give a longer --period.");
        }
        Series shown = ranges.range().withUnit(selection.series().unit());
        return result.section(Section.titled("Does a wide " + noun + " follow a wide one?")
                        .with(persistence(ranges.autocorrelation(), count))
                        .with(overTime(shown, all, noun)))
                .section(Section.titled("How wide can a " + noun + " be?")
                        .with("The narrowest range is " + width.spell(all.atom(0)) + ", and the widest "
                                + width.spell(all.atom(all.size() - 1)) + ".")
                        .with(distribution(shown, all)))
                .build();
    }

    private static String persistence(double correlation, int count) {
        if (count < FEWEST_TO_CORRELATE || Double.isNaN(correlation)) {
            return "There are too few different ranges to say.";
        }
        double chance = Correlations.chance(count);
        return (correlation > chance
                        ? "It tends to"
                        : correlation < -chance ? "A narrow one tends to" : "There is no sign of it")
                + ": a range correlates with the next by " + Quantity.NUMBER.spell(correlation)
                + ", and chance would usually stay within ±" + Quantity.NUMBER.spell(chance) + ".";
    }

    private static Table table(PeriodRanges ranges, Series counts, Selection selection) {
        Quantity value = Spelling.location(selection);
        return Table.of("ranges", ranges.range().size())
                .title("The range of each period")
                .column("start", PeriodOptions.START, ranges.range().timeline()::timeText)
                .column("count", PeriodOptions.ROWS, i -> (long) counts.get(i))
                .column("low", Variable.of("Low", value, "The least value of the period."), ranges.low()::get)
                .column("high", Variable.of("High", value, "The greatest value of the period."), ranges.high()::get)
                .column(
                        "range",
                        Variable.of("Range", Spelling.spread(selection), "The high less the low."),
                        ranges.range()::get)
                .build();
    }

    private static Chart overTime(Series range, Distribution all, String noun) {
        return Chart.of("The range of each " + noun, Axis.of(range.timeline()))
                .withPanel(Axis.of(range), Layer.line(range), Layer.atY("median", all.quantile(0.5)))
                .withCaption("Long runs on one side of the median are calm or restless times.");
    }

    private static Chart distribution(Series range, Distribution all) {
        return Chart.of("Distribution of the ranges", Axis.of(range))
                .withPanel(
                        Axis.of("share at or below", Axis.Scale.PERCENT),
                        Layer.steps(
                                "",
                                Values.computed(all.size(), all::atom),
                                Values.computed(all.size(), all::cumulative)))
                .withCaption("The height at a range is the share of the ranges that are no wider.");
    }
}
