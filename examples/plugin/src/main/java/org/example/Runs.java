package org.example;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** Counts the runs up and down, beside the (2n − 1)/3 that n independent values have. */
@ServiceProvider(service = Analysis.class)
public final class Runs implements Analysis {
    private static final Parameter<Double> LEAST = Parameter.number(
                    "least", "The smallest step that counts as a move.", 0, 1e300)
            .orElse("0")
            .withTitle("Smallest move")
            .inGroup("Moves");
    private static final Parameter<Integer> LISTED = Parameter.integer(
                    "listed", "How many of the longest runs to list.", 1, 100)
            .orElse("5")
            .withTitle("Runs to list")
            .inGroup("Table");
    private static final Variable RUNS =
            Variable.of("Runs", Quantity.COUNT, "The stretches in which the series only rises or only falls.");

    /** Two indexes of a series, between which it does not turn. */
    private record Run(int from, int to) {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("runs", "Count the runs up and down, beside chance")
                .withTitle("Count runs")
                .withCategory(Descriptor.Category.EXPLORE)
                .withKeywords("randomness", "turning points")
                .withReading("Fewer runs than chance mean that moves tend to go on. More mean that they tend to turn.")
                .withFormula("E = (2n − 1) / 3", "E is the mean number of runs of n independent values.")
                .leadingTo("stationarity")
                .with(LEAST, LISTED);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Series series = input.selection().requireVariation().series();
        List<Run> found = find(series, arguments.get(LEAST));
        int runs = found.size();
        double chance = (2.0 * series.size() - 1) / 3;
        return Result.builder()
                .headline(Result.Tone.NEUTRAL, "The series moves in " + Words.count(runs, "run") + ".")
                .keyFigure(Figure.of(RUNS, runs).beside("by chance", chance))
                .section(Section.titled("Does it turn as often as chance would?")
                        .with(runs < chance ? "It turns less often." : "It turns at least as often.")
                        .with(Chart.of("The series", series)))
                .section(Section.titled("Which runs are the longest?")
                        .with(longest(found, series, arguments.get(LISTED))))
                .summary("runs", RUNS, runs)
                .build();
    }

    /** A column of places lets the desktop go from a row to the chart. */
    private static Table longest(List<Run> runs, Series series, int count) {
        Timeline times = series.timeline();
        return Table.of(
                        "longest",
                        runs.stream()
                                .sorted(Comparator.comparing(run -> run.from() - run.to()))
                                .limit(count)
                                .toList())
                .column(
                        "from",
                        Variable.of("From", Quantity.placeOn(times), "Where it begins."),
                        run -> times.row(run.from()))
                .column("to", Variable.of("To", Quantity.placeOn(times), "Where it ends."), run -> times.row(run.to()))
                .column("steps", Variable.of("Steps", Quantity.COUNT, "Its length."), run -> run.to() - run.from())
                .build();
    }

    private static List<Run> find(Series series, double least) {
        List<Run> runs = new ArrayList<>();
        double way = 0;
        for (int t = 1; t < series.size(); t++) {
            double step = series.get(t) - series.get(t - 1);
            if (Math.abs(step) > least) {
                int from =
                        Math.signum(step) == way ? runs.remove(runs.size() - 1).from() : t - 1;
                runs.add(new Run(from, t));
                way = Math.signum(step);
            }
        }
        return runs;
    }
}
