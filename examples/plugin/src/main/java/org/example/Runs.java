package org.example;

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
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** Counts the runs up and down, beside the (2n − 1)/3 that n independent values have. */
@ServiceProvider(service = Analysis.class)
public final class Runs implements Analysis {
    private static final Parameter<Double> LEAST = Parameter.number(
                    "least", "The smallest step that counts as a move.", 0, 1e300)
            .orElse("0")
            .withTitle("Smallest move");
    private static final Variable RUNS =
            Variable.of("Runs", Quantity.COUNT, "The stretches in which the series only rises or only falls.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("runs", "Count the runs up and down, beside chance")
                .withTitle("Count runs")
                .withCategory(Descriptor.Category.EXPLORE)
                .withKeywords("randomness", "turning points")
                .with(LEAST);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Series series = input.selection().requireVariation().series();
        int runs = count(series, arguments.get(LEAST));
        double chance = (2.0 * series.size() - 1) / 3;
        return Result.builder()
                .headline(Result.Tone.NEUTRAL, "The series moves in " + Words.count(runs, "run") + ".")
                .keyFigure(Figure.of(RUNS, runs).beside("by chance", chance))
                .section(Section.titled("Does it turn as often as chance would?")
                        .with(runs < chance ? "It turns less often." : "It turns at least as often.")
                        .with(Chart.of("The series", series)))
                .summary("runs", RUNS, runs)
                .build();
    }

    private static int count(Series series, double least) {
        int runs = 0;
        double way = 0;
        for (int t = 1; t < series.size(); t++) {
            double step = series.get(t) - series.get(t - 1);
            if (Math.abs(step) > least && Math.signum(step) != way) {
                way = Math.signum(step);
                runs++;
            }
        }
        return runs;
    }
}
