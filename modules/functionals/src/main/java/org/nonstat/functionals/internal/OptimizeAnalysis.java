package org.nonstat.functionals.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.trajectories.Bundle;
import org.openide.util.lookup.ServiceProvider;

/** Chooses settings on one bundle, and then asks whether the winner is more than luck. */
@ServiceProvider(service = Analysis.class, position = 410)
public final class OptimizeAnalysis implements Analysis {
    private static final Parameter<Double> HOLDOUT = Parameter.number(
                    "holdout", "The share at the end of the history that is held back to judge the winner.", 0, 0.9)
            .orElse("0.25");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("optimize", "Choose the parameters of a strategy, and tell an edge from luck")
                .withDetails(
                        "Give lists or ranges with --set. All settings meet the same paths, and are scored by mean over deviation; a plateau is preferred to a spike."
                                + " The winner is measured again on a fresh bundle and on real data that was held back.")
                .withExample(
                        "samples/prices.csv --functional ma-cross --set fast=5:25:5 --set slow=40:100:20 --window 500 --paths 300")
                .with(HOLDOUT)
                .with(Subject.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        Grid grid = new Grid(Subject.of(arguments, Futures.arePrices(input, arguments), result));
        if (grid.dimensions().isEmpty()) {
            throw NonstatException.badUsage(
                            "there is nothing to choose among", "Give a range or a list, as in --set fast=5:50:5")
                    .about("set");
        }
        List<Subject> subjects =
                IntStream.range(0, grid.size()).mapToObj(grid::at).toList();
        Futures futures = Futures.of(input, arguments, arguments.get(HOLDOUT), result, context);
        List<Bundle> bundles = futures.pair(context);
        List<Sweep.Moments> scores = Sweep.of(
                subjects.stream()
                        .<ToDoubleFunction<Series>>map(subject -> subject::on)
                        .toList(),
                bundles.get(0),
                context.part("Trying " + Words.count(grid.size(), "setting"), 0, 0.9));
        double[] plateau = IntStream.range(0, grid.size())
                .mapToDouble(
                        point -> grid.plateau(point, other -> scores.get(other).ratio()))
                .toArray();
        int best = grid.best(point -> plateau[point]);

        Table.Builder<Integer> table = Table.of("grid", grid.size());
        for (int d = 0; d < grid.dimensions().size(); d++) {
            int dimension = d;
            table.column(grid.dimensions().get(d).name(), point -> Grid.cell(grid.value(point, dimension)));
        }
        result.summary("best", grid.describe(best))
                .table(table.column("mean", point -> scores.get(point).mean())
                        .column("deviation", point -> scores.get(point).deviation())
                        .column("ratio", point -> scores.get(point).ratio())
                        .column("plateau", point -> plateau[point])
                        .build());
        new Judgement(grid, best, futures)
                .addTo(result, scores.get(best), bundles.get(1), context.part("Judging the winner", 0.9, 0.1));
        return result.chart(chart(grid, best, scores)).build();
    }

    private static Chart chart(Grid grid, int best, List<Sweep.Moments> scores) {
        List<Grid.Dimension> dimensions = grid.dimensions();
        int columns = dimensions.get(0).values().size();
        Chart chart = Chart.of(
                "Mean over deviation",
                Axis.of(dimensions.get(0).name(), dimensions.get(0).values()));
        Values x = Values.computed(columns, i -> i);
        if (dimensions.size() == 1) {
            return chart.withPanel(
                    Axis.of("ratio"),
                    Layer.line(
                            "ratio",
                            x,
                            Values.computed(columns, i -> scores.get(i).ratio())),
                    Layer.atY("", 0),
                    Layer.atX("winner", best).as(Layer.Tone.ALERT));
        }
        int rows = dimensions.get(1).values().size();
        int rest = best % grid.stride(1);
        return chart.withPanel(
                        Axis.of(dimensions.get(1).name(), dimensions.get(1).values()),
                        Layer.heatMap(
                                "ratio",
                                x,
                                Values.computed(rows, i -> i),
                                Values.computed(
                                        rows * columns,
                                        cell -> scores.get(cell % columns * grid.stride(0)
                                                        + cell / columns * grid.stride(1)
                                                        + rest)
                                                .ratio())),
                        Layer.points("winner", Values.of(grid.place(best, 0)), Values.of(grid.place(best, 1)))
                                .as(Layer.Tone.ALERT))
                .withCaption(dimensions.size() > 2 ? "The other settings are the winner's." : "");
    }
}
