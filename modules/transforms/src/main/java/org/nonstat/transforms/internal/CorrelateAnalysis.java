package org.nonstat.transforms.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.transforms.Period;
import org.openide.util.lookup.ServiceProvider;

/** The correlation of two series, day by day. */
@ServiceProvider(service = Analysis.class, position = 33)
public final class CorrelateAnalysis implements Analysis {
    private static final int FEWEST_PAIRS = 3;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("correlate", "Correlate two series day by day")
                .withDetails(
                        "Give two files, or one file and two names in --column. Values are paired by time, or by row where there are no times, and transformed after that, so both increments cover the same interval.")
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
        List<Series> paired = paired(one.original(), other.original());
        Series x = paired.get(0).transform(one.transform());
        Series y = paired.get(1).transform(other.transform());
        int size = Math.min(x.size(), y.size());
        if (size < FEWEST_PAIRS) {
            throw NonstatException.badData(
                    "the two series have almost no time in common",
                    "Bring both to one step with 'nonstat bars', and check their time zones");
        }
        Result.Builder result = Result.builder();
        long unpaired = one.original().size()
                + (long) other.original().size()
                - 2L * paired.get(0).size();
        if (unpaired > 0) {
            result.warning("Left out " + Words.count(unpaired, "value") + " with no partner at the same time.");
        }
        return describe(
                        x.tail(size),
                        y.tail(size),
                        PeriodOptions.period(arguments),
                        result,
                        one.title() + " and " + other.title())
                .build();
    }

    private static Result.Builder describe(Series x, Series y, Period period, Result.Builder result, String names) {
        int[] bounds = period.bounds(x.timeline());
        int[] firsts = Arrays.copyOf(bounds, bounds.length - 1);
        double[] found = IntStream.range(0, firsts.length)
                .mapToDouble(k -> correlation(x.slice(bounds[k], bounds[k + 1]), y.slice(bounds[k], bounds[k + 1])))
                .toArray();
        Series series =
                Series.of("correlation", Values.wrap(found), x.timeline().pick(firsts));
        Values chance = Values.computed(found.length, k -> Math.min(1, 1.96 / Math.sqrt(bounds[k + 1] - bounds[k])));
        Values places = Layer.line(series).x();
        double overall = correlation(x, y);
        DoubleSummaryStatistics defined =
                Arrays.stream(found).filter(Double::isFinite).summaryStatistics();
        return result.finding("Over all " + Words.count(x.size(), "pair") + ", " + names + " correlate by "
                        + Words.rounded(overall, 2) + ".")
                .finding(
                        defined.getCount() == 0
                                ? "No period holds " + FEWEST_PAIRS + " pairs that vary; give a longer --period."
                                : "In " + Words.count(defined.getCount(), "period") + " the correlation runs from "
                                        + Words.rounded(defined.getMin(), 2) + " to "
                                        + Words.rounded(defined.getMax(), 2) + ".")
                .summary("correlation", overall)
                .summary("pairs", x.size())
                .table(Table.of("correlations", found.length)
                        .column("start", series.timeline()::timeText)
                        .column("pairs", k -> bounds[k + 1] - bounds[k])
                        .column("correlation", series::get)
                        .column("chance", chance::get)
                        .build())
                .chart(Chart.of("Correlation of " + names, Axis.of(series.timeline()))
                        .withPanel(
                                Axis.of(series),
                                Layer.band(
                                                "chance, 95%",
                                                places, Values.computed(found.length, k -> -chance.get(k)), chance)
                                        .as(Layer.Tone.FAINT),
                                Layer.line(series),
                                Layer.atY("overall", overall)))
                .derived(Dataset.builder("correlation", Dataset.Kind.TABLE)
                        .series(List.of(series))
                        .build());
    }

    private static double correlation(Series x, Series y) {
        return x.size() < FEWEST_PAIRS ? Double.NaN : new PearsonsCorrelation().correlation(x.toArray(), y.toArray());
    }

    /** The values at the times that both have. Values that share a time are paired in turn. */
    private static List<Series> paired(Series one, Series other) {
        IntStream.Builder left = IntStream.builder();
        IntStream.Builder right = IntStream.builder();
        for (int i = 0, j = 0; i < one.size() && j < other.size(); ) {
            int order = Long.compare(one.timeline().time(i), other.timeline().time(j));
            if (order == 0) {
                left.add(i);
                right.add(j);
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return List.of(
                one.pick(left.build().toArray()), other.pick(right.build().toArray()));
    }
}
