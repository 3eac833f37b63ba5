package org.example;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** Counts the runs up and down, beside the (2n − 1)/3 that n independent values have. */
@ServiceProvider(service = Analysis.class)
public final class Runs implements Analysis {
    private static final Parameter<Double> LEAST = Parameter.number(
                    "least", "The smallest step that counts as a move.", 0, 1e300)
            .orElse("0");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("runs", "Count the runs up and down").with(LEAST);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Series series = input.selection().requireVariation().series();
        double least = arguments.get(LEAST);
        int runs = 0;
        double way = 0;
        for (int t = 1; t < series.size(); t++) {
            double step = series.get(t) - series.get(t - 1);
            if (Math.abs(step) > least && Math.signum(step) != way) {
                way = Math.signum(step);
                runs++;
            }
        }
        return Result.builder()
                .finding("There are " + Words.count(runs, "run") + "; chance would give "
                        + Words.brief((2.0 * series.size() - 1) / 3) + ".")
                .summary("runs", runs)
                .chart(Chart.of("The series", series))
                .build();
    }
}
