package ${package};

import java.util.stream.IntStream;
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
import org.nonstat.api.Series;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** An analysis to start from. Its command, its help and its form are made from its descriptor. */
@ServiceProvider(service = Analysis.class)
public final class Rises implements Analysis {
    private static final Parameter<Integer> LAG =
            Parameter.integer("lag", "The steps over which a rise is counted.", 1, 1000).orElse("1");
    private static final Variable RISES =
            Variable.of("Rises", Quantity.COUNT, "The values that are above the one a lag before.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("${artifactId.toLowerCase().replaceAll('[^a-z0-9]+', '-')}", "Count the rises of a series")
                .withTitle("Count rises")
                .withCategory(Descriptor.Category.EXPLORE)
                .with(LAG);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Series series = input.selection().series();
        int lag = arguments.get(LAG);
        long rises = IntStream.range(lag, series.size())
                .filter(t -> series.get(t) > series.get(t - lag))
                .count();
        return Result.builder()
                .headline(Result.Tone.NEUTRAL, "The series has " + Words.count(rises, "rise") + ".")
                .keyFigure(Figure.of(RISES, rises))
                .summary("rises", RISES, rises)
                .chart(Chart.of("The series", series))
                .build();
    }
}
