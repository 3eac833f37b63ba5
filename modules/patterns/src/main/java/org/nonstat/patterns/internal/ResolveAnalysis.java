package org.nonstat.patterns.internal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Layer;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Binned;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Shares;
import org.openide.util.lookup.ServiceProvider;

/** How well a library tells its states apart, on windows drawn from it. */
@ServiceProvider(service = Analysis.class, position = 530)
public final class ResolveAnalysis implements Analysis {
    private static final Parameter<List<Length>> WINDOW = Parameter.lengths(
            "window", "The windows to try. Default: from a fiftieth of the library's to five times it.");
    private static final Parameter<Double> ERROR = Parameter.number(
                    "error", "The error rate that you can accept.", 0, 1)
            .orElse("0.05");
    private static final Parameter<Integer> SAMPLES = Parameter.integer(
                    "samples", "The windows drawn from each state.", 10, 1_000_000)
            .orElse("1000");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("resolve", "Find how long a window a library needs")
                .withDetails(
                        "FILE is a library. Windows of independent values are drawn from each pattern, so real series, whose values depend on each other, need longer ones.")
                .withExample("samples/library.json --error 0.01")
                .with(WINDOW, ERROR, SAMPLES);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Library library = Library.in(input.dataset());
        List<Integer> windows = arguments
                .find(WINDOW)
                .map(lengths -> Length.on(Timeline.indexed(0), lengths))
                .orElseGet(() -> DoubleStream.of(0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 2, 5)
                        .mapToObj(share -> (int) Math.max(2, share * library.window()))
                        .distinct()
                        .toList());
        List<double[][]> confusions = context.map(
                "Drawing windows",
                windows.size(),
                w -> confusion(library, windows.get(w), arguments.get(SAMPLES), context));
        double[] errors = confusions.stream()
                .mapToDouble(matrix -> IntStream.range(0, library.size())
                        .mapToDouble(state -> library.get(state).probability() * (1 - matrix[state][state]))
                        .sum())
                .toArray();
        double guessing = 1
                - library.regimes().stream()
                        .mapToDouble(Regime::probability)
                        .max()
                        .orElse(1);
        int wanted = errors.length;
        while (wanted > 0 && errors[wanted - 1] <= arguments.get(ERROR)) {
            wanted--;
        }
        int count = library.size();
        Table curve = Table.of("errors", windows.size())
                .column("window", windows::get)
                .column("error", w -> errors[w])
                .build();
        Result.Builder result = Result.builder()
                .finding((wanted < errors.length
                                ? "The shortest of these windows that keeps the error within "
                                        + Words.percent(arguments.get(ERROR)) + " is "
                                        + Words.count(windows.get(wanted))
                                : "None of these windows keeps the error within " + Words.percent(arguments.get(ERROR)))
                        + ". Always naming the commonest state would err " + Words.percent(guessing) + " of the time.")
                .summary("shortestWindow", wanted < errors.length ? windows.get(wanted) : null)
                .table(curve)
                .table(Table.of("confusion", windows.size() * count * count)
                        .column("window", k -> windows.get(k / count / count))
                        .column("state", k -> library.get(k / count % count).name())
                        .column("takenFor", k -> library.get(k % count).name())
                        .column("share", k -> confusions.get(k / count / count)[k / count % count][k % count])
                        .build())
                .chart(Chart.of("Error against window", Axis.of("window, values", Axis.Scale.LOGARITHMIC))
                        .withPanel(
                                Axis.of("error", Axis.Scale.PERCENT),
                                Layer.line("nearest pattern", curve.numbers("window"), Values.wrap(errors)),
                                Layer.atY("guessing", guessing),
                                Layer.atY("wanted", arguments.get(ERROR)).as(Layer.Tone.ALERT)));
        int shown = Math.min(wanted, errors.length - 1);
        result.chart(Chart.of(
                        "Confusion at a window of " + Words.count(windows.get(shown)),
                        Axis.of("taken for", library.names()))
                .withPanel(
                        Axis.of("true state", library.names()),
                        Layer.heatMap(
                                "share",
                                Values.computed(count, i -> i),
                                Values.computed(count, i -> i),
                                Values.computed(count * count, k -> confusions.get(shown)[k / count][k % count]))));
        if (count > 1 && library.alphabet() instanceof Binned) {
            addPrediction(result, library, context);
        }
        LibraryView.addTo(result, library);
        return result.build();
    }

    private static double[][] confusion(Library library, int window, int samples, Context context) {
        double[][] matrix = new double[library.size()][library.size()];
        RandomGenerator random = context.random("windows", window);
        boolean sorted = library.alphabet() instanceof Letters letters && letters.sorted();
        for (int state = 0; state < library.size(); state++) {
            for (int k = 0; k < samples; k++) {
                context.checkCancelled();
                double[] shares = Shares.draw(library.get(state).shares(), window, random);
                matrix[state][
                        library.nearest(
                                sorted
                                        ? Arrays.stream(shares)
                                                .map(share -> -share)
                                                .sorted()
                                                .map(share -> -share)
                                                .toArray()
                                        : shares)]++;
            }
            matrix[state] = MathArrays.normalizeArray(matrix[state], 1);
        }
        return matrix;
    }

    private static void addPrediction(Result.Builder result, Library library, Context context) {
        Predictor predictor = new Predictor(library, library.window(), context);
        List<double[]> rows = IntStream.rangeClosed(1, 10)
                .mapToObj(tenth -> {
                    List<Predictor.Case> cases = predictor.cases("progress" + tenth, random -> tenth / 10.0, context);
                    return new double[] {
                        tenth / 10.0,
                        predictor.accuracy(Predictor.Rule.MIDPOINT, cases),
                        predictor.accuracy(Predictor.Rule.LEARNED, cases)
                    };
                })
                .toList();
        Table table = Table.of("prediction", rows)
                .column("progress", row -> row[0])
                .column("midpoint", row -> row[1])
                .column("learned", row -> row[2])
                .build();
        result.finding(predictor.comparison() + " Naming the likeliest successor would give "
                        + Words.percent(predictor.chance()) + ".")
                .summary("predictor", Words.id(predictor.winner()))
                .table(table)
                .chart(Chart.of(
                                "Naming the destination",
                                Axis.of("share of the transition gone by", Axis.Scale.PERCENT))
                        .withPanel(
                                Axis.of("right", Axis.Scale.PERCENT),
                                Layer.line("learned", table.numbers("progress"), table.numbers("learned")),
                                Layer.line("nearest midpoint", table.numbers("progress"), table.numbers("midpoint")),
                                Layer.atY("likeliest successor", predictor.chance())));
    }
}
