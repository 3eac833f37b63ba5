package org.nonstat.trajectories;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extension;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.internal.sampling.Ranks;
import org.nonstat.trajectories.internal.scoring.OriginScores;

/**
 * Walks forward through a series. At each origin only the past is seen: every model forecasts the next window, the
 * generator and its baselines draw paths, and all are scored on what followed.
 *
 * <pre>{@code
 * Evaluation scores = Evaluator.of(Generator.of(Forecast.withWindow(300))).run(prices, LogReturn.INSTANCE, context);
 * boolean helps = scores.own().ratioToNaive().high() < 1;
 * }</pre>
 */
public final class Evaluator {
    private final Generator generator;
    private final int origins;
    private final boolean bundles;

    private Evaluator(Generator generator, int origins, boolean bundles) {
        this.generator = generator;
        this.origins = origins;
        this.bundles = bundles;
    }

    /** Returns an evaluation of a generator and its forecast, beside every installed model, from up to 200 origins. */
    public static Evaluator of(Generator generator) {
        return new Evaluator(generator, 200, true);
    }

    /** Sets the most origins to forecast from. They are spread evenly. */
    public Evaluator withOrigins(int most) {
        return new Evaluator(generator, Require.within("the number of origins", most, 1, 1_000_000), bundles);
    }

    /** Returns this evaluation of the models alone, which is much quicker. */
    public Evaluator withoutBundles() {
        return new Evaluator(generator, origins, false);
    }

    /**
     * Evaluates forecasts of the transform of a series. Missing values are left out.
     *
     * @throws NonstatException if the series is shorter than three windows
     */
    public Evaluation run(Series series, Transform transform, Context context) {
        Series original = series.withoutMissing();
        Series all = transform.apply(original);
        Forecast forecast = generator.forecast();
        int[] modelOrigins = origins(all.size(), forecast.window());
        if (modelOrigins.length == 0) {
            throw NonstatException.badData(
                            "walking forward needs three windows of " + Words.count(forecast.window())
                                    + ", and there are " + Words.count(all.size(), "value"),
                            "Give a shorter window")
                    .about("window");
        }
        List<EvolutionModel> models = new ArrayList<>(Extensions.all(EvolutionModel.class));
        int own = models.stream()
                .map(Extension::id)
                .toList()
                .indexOf(forecast.model().id());
        if (own < 0) {
            own = models.size();
            models.add(forecast.model());
        }
        models.set(own, forecast.model());
        List<Evaluation.ModelScore> scores =
                scoreModels(models, all, modelOrigins, context.part("Scoring the models", 0, 0.4));
        int[] starts = bundles ? origins(all.size(), forecast.horizon()) : new int[0];
        List<OriginScores> trials = context.part("Scoring the bundles", 0.4, 0.6)
                .map(
                        "",
                        starts.length,
                        k -> scoreBundles(
                                original,
                                all,
                                transform,
                                starts[k],
                                context.withSeed(context.random("origin", k).nextLong())));
        return new Evaluation(modelOrigins.length, scores, own, trials.size(), pool(trials, context));
    }

    /** They begin after 20 windows or a third of the series, and what they forecast never overlaps. */
    private int[] origins(int size, int ahead) {
        int window = generator.forecast().window();
        long first = Math.max(2, Math.min(20, size / window / 3)) * (long) window;
        long count = (size - first) / ahead;
        return LongStream.range(0, Math.min(origins, count))
                .mapToInt(k -> (int) (first + k * count / Math.min(origins, count) * ahead))
                .toArray();
    }

    private List<Evaluation.ModelScore> scoreModels(
            List<EvolutionModel> models, Series series, int[] at, Context context) {
        Forecast forecast = generator.forecast();
        int window = forecast.window();
        List<double[]> byOrigin = context.map("", at.length, k -> {
            Series history = series.slice(0, at[k]);
            Distribution truth = Distribution.ofSample(series.values().slice(at[k], at[k] + window));
            return Stream.concat(
                            Stream.of(Distribution.ofSample(history.tail(window).values())),
                            models.stream()
                                    .map(model -> model.forecast(history, window, window, forecast.modelArguments())
                                            .average()))
                    .mapToDouble(truth::distanceTo)
                    .toArray();
        });
        IntFunction<double[]> distances =
                m -> byOrigin.stream().mapToDouble(row -> row[m]).toArray();
        return IntStream.range(0, models.size())
                .mapToObj(m -> new Evaluation.ModelScore(
                        models.get(m),
                        StatUtils.mean(distances.apply(m + 1)),
                        ErrorRatio.of(distances.apply(m + 1), distances.apply(0), context)))
                .toList();
    }

    /** The origin is an index of the transformed series: the first value that is not known. */
    private OriginScores scoreBundles(Series original, Series all, Transform transform, int origin, Context context) {
        Forecast forecast = generator.forecast();
        // Older values enter no forecast, and would only be transformed again at every origin.
        Series known = original.slice(
                        0, original.timeline().indexAtRow(all.timeline().row(origin - 1) + 1L))
                .tail((int) Math.min(Integer.MAX_VALUE, Math.max(100_000, 41L * forecast.window())));
        Bundle bundle = generator.generate(known, transform, context);
        OriginScores scores =
                new OriginScores(all.slice(origin, origin + forecast.horizon()).toArray(), transform, bundle.paths());
        scores.addBundle((into, path) -> bundle.fill(path, into));
        scores.addBaselines(Ranks.stretch(all.slice(0, origin), forecast), origin, context);
        return scores;
    }

    private static List<Evaluation.BundleScore> pool(List<OriginScores> trials, Context context) {
        List<Evaluation.BundleScore> pooled = new ArrayList<>();
        List<Evaluation.Method> methods = List.of(Evaluation.Method.values());
        for (Evaluation.Target target : trials.isEmpty() ? new Evaluation.Target[0] : Evaluation.Target.values()) {
            int place = List.of(Evaluation.Target.values()).indexOf(target);
            IntFunction<List<OriginScores.Score>> scores = method ->
                    trials.stream().map(trial -> trial.of(method, place)).toList();
            IntFunction<double[]> crps = method -> scores.apply(method).stream()
                    .mapToDouble(OriginScores.Score::crps)
                    .toArray();
            for (int m = 0; m < methods.size(); m++) {
                pooled.add(new Evaluation.BundleScore(
                        methods.get(m),
                        target,
                        scores.apply(m).stream()
                                        .filter(OriginScores.Score::covered)
                                        .count()
                                / (double) trials.size(),
                        StatUtils.mean(crps.apply(m)),
                        ErrorRatio.of(crps.apply(0), crps.apply(m), context)));
            }
        }
        // Programs may count on the places of the rows of the first release.
        pooled.sort(Comparator.comparing(
                score -> score.method() == Evaluation.Method.GJR || score.target() == Evaluation.Target.DRAWDOWN));
        return List.copyOf(pooled);
    }
}
