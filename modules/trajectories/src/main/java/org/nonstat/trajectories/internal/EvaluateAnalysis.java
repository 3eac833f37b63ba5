package org.nonstat.trajectories.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extensions;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.Generator;
import org.openide.util.lookup.ServiceProvider;

/** Walks forward through the user's own series, and scores every model and the bundles on what followed. */
@ServiceProvider(service = Analysis.class, position = 210)
public final class EvaluateAnalysis implements Analysis {
    private static final Parameter<Integer> ORIGINS = Parameter.integer(
                    "origins", "The most origins to forecast from; they are spread evenly.", 1, 1_000_000)
            .orElse("200");
    private static final Parameter<Integer> PATHS = Parameter.integer(
                    "paths", "The paths of each bundle; 0 skips the bundles.", 0, 1_000_000)
            .orElse("200");
    private static final int STEADY_ORIGINS = 20;

    private record ModelRow(String model, double[] distances, Ratio ratio) {}

    private record BundleRow(String method, Trial.Quantity quantity, double coverage, double crps, Ratio ours) {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("evaluate", "Check the forecasts and the bundles out of sample")
                .withDetails(
                        "At each origin only the past is seen. Models are scored by their distance to the next window, beside the naive forecast; bundles by their 90% bands and their CRPS, beside two bootstraps and GARCH.")
                .withExample("samples/prices.csv --window 300 --origins 30")
                .with(ORIGINS, PATHS)
                .with(Generator.parameters().stream()
                        .filter(parameter -> !parameter.name().equals(PATHS.name()))
                        .toList());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection();
        Result.Builder result = Result.builder();
        Generator generator =
                Generator.from(selection, arguments, result, context).withPaths(Math.max(1, arguments.get(PATHS)));
        Forecast forecast = generator.forecast();
        int size = selection.series().size();
        int[] origins = origins(size, forecast.window(), forecast.window(), arguments.get(ORIGINS));
        if (origins.length == 0) {
            throw NonstatException.badData(
                            "walking forward needs three windows of " + Words.count(forecast.window())
                                    + ", and there are " + Words.count(size, "value"),
                            "Give a shorter --window")
                    .about("window");
        }
        if (origins.length < STEADY_ORIGINS) {
            result.warning("With " + Words.count(origins.length, "origin")
                    + " these figures are rough. A shorter --window gives more.");
        }
        addModels(
                result.summary("origins", origins.length),
                selection.series(),
                origins,
                forecast,
                arguments,
                context.part("Scoring the models", 0, 0.4));
        int[] starts = origins(size, forecast.window(), forecast.horizon(), arguments.get(ORIGINS));
        if (arguments.get(PATHS) > 0 && starts.length > 0) {
            addBundles(
                    result,
                    context.part("Scoring the bundles", 0.4, 0.6)
                            .map(
                                    "",
                                    starts.length,
                                    k -> new Trial(
                                            selection,
                                            starts[k],
                                            generator,
                                            context.withSeed(
                                                    context.random("origin", k).nextLong()))),
                    context);
        }
        return result.build();
    }

    /** They begin after 20 windows or a third of the series, and what they forecast never overlaps. */
    private static int[] origins(int size, int window, int ahead, int most) {
        long first = Math.max(2, Math.min(20, size / window / 3)) * (long) window;
        long count = (size - first) / ahead;
        return LongStream.range(0, Math.min(most, count))
                .mapToInt(k -> (int) (first + k * count / Math.min(most, count) * ahead))
                .toArray();
    }

    private static void addModels(
            Result.Builder result,
            Series series,
            int[] origins,
            Forecast forecast,
            Arguments arguments,
            Context context) {
        int window = forecast.window();
        List<EvolutionModel> models = Extensions.all(EvolutionModel.class);
        List<double[]> byOrigin = context.map("", origins.length, k -> {
            Series history = series.slice(0, origins[k]);
            Distribution truth = Distribution.ofSample(series.values().slice(origins[k], origins[k] + window));
            return Stream.concat(
                            Stream.of(Distribution.ofSample(history.tail(window).values())),
                            models.stream()
                                    .map(model -> model.forecast(history, window, window, arguments)
                                            .average()))
                    .mapToDouble(truth::distanceTo)
                    .toArray();
        });
        IntFunction<double[]> column =
                m -> byOrigin.stream().mapToDouble(distances -> distances[m]).toArray();
        List<ModelRow> rows = IntStream.range(0, models.size())
                .mapToObj(m -> new ModelRow(
                        models.get(m).id(),
                        column.apply(m + 1),
                        Ratio.of(column.apply(m + 1), column.apply(0), context)))
                .toList();
        ModelRow chosen = rows.stream()
                .filter(row -> row.model().equals(forecast.model().id()))
                .findFirst()
                .orElseThrow();
        Ratio ratio = chosen.ratio();
        Table table = Table.of("models", rows)
                .column("model", ModelRow::model)
                .column("meanDistance", row -> StatUtils.mean(row.distances()))
                .column("ratioToNaive", row -> row.ratio().value())
                .column("low", row -> row.ratio().low())
                .column("high", row -> row.ratio().high())
                .build();
        Values places = Values.computed(rows.size(), m -> m);
        result.finding("Over " + Words.count(origins.length, "origin") + " the error of " + chosen.model() + " is "
                        + ratio.words() + " times that of assuming no change. "
                        + (ratio.high() < 1
                                ? "The forecast helps on this series."
                                : ratio.low() > 1
                                        ? "The forecast adds nothing on this series; it is worse than the last window."
                                        : "The forecast adds nothing that can be told from chance."))
                .summary("ratioToNaive", ratio.value())
                .table(table)
                .chart(Chart.of(
                                "Forecast error over the naive one",
                                Axis.of(
                                        "model",
                                        rows.stream().map(ModelRow::model).toList()))
                        .withPanel(
                                Axis.of("ratio of mean distances"),
                                Layer.bars(
                                        "ratio",
                                        Values.computed(rows.size() + 1, m -> m - 0.5),
                                        table.numbers("ratioToNaive")),
                                Layer.points("95% interval", places, table.numbers("low"))
                                        .as(Layer.Tone.ALERT),
                                Layer.points("", places, table.numbers("high")).as(Layer.Tone.ALERT),
                                Layer.atY("naive", 1)));
    }

    private static void addBundles(Result.Builder result, List<Trial> trials, Context context) {
        List<BundleRow> rows = new ArrayList<>();
        for (Trial.Quantity quantity : Trial.Quantity.values()) {
            IntFunction<double[]> crps = method -> trials.stream()
                    .mapToDouble(trial -> trial.score(method, quantity).crps())
                    .toArray();
            List<BundleRow> own = IntStream.range(0, Trial.METHODS.size())
                    .mapToObj(m -> new BundleRow(
                            Trial.METHODS.get(m),
                            quantity,
                            trials.stream()
                                            .filter(trial ->
                                                    trial.score(m, quantity).covered())
                                            .count()
                                    / (double) trials.size(),
                            StatUtils.mean(crps.apply(m)),
                            Ratio.of(crps.apply(0), crps.apply(m), context)))
                    .toList();
            BundleRow rival = Collections.min(own.subList(1, own.size()), Comparator.comparingDouble(BundleRow::crps));
            result.finding("The 90% band of the bundles held "
                    + (quantity == Trial.Quantity.FINAL ? "the final value " : "the realised volatility ")
                    + Words.percent(own.get(0).coverage())
                    + " of the time. Their CRPS is " + rival.ours().words() + " times that of the best baseline, "
                    + rival.method() + ": "
                    + (rival.ours().high() < 1
                            ? "better."
                            : rival.ours().low() > 1 ? "worse." : "no clear difference."));
            rows.addAll(own);
        }
        result.summary("bundleOrigins", trials.size())
                .table(Table.of("bundles", rows)
                        .column("quantity", row -> Words.id(row.quantity()))
                        .column("method", BundleRow::method)
                        .column("coverage", BundleRow::coverage)
                        .column("crps", BundleRow::crps)
                        .column("bundleOverThis", row -> row.ours().value())
                        .column("low", row -> row.ours().low())
                        .column("high", row -> row.ours().high())
                        .build());
    }
}
