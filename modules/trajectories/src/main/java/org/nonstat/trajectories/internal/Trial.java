package org.nonstat.trajectories.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.nonstat.api.Context;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;

/** One origin of a walk forward: how each way of making paths scored against what followed. */
final class Trial {
    /** What a path is judged by. */
    enum Quantity {
        FINAL,
        VOLATILITY
    }

    /** Whether the 90% band held the truth, and the continuous ranked probability score. */
    record Score(boolean covered, double crps) {
        /** CRPS = E|X − y| − ½ E|X − X′|, with the unbiased estimate of the second term. */
        static Score of(double[] sample, double truth) {
            double[] sorted = sample.clone();
            Arrays.sort(sorted);
            int n = sorted.length;
            double crps = 0;
            for (int i = 0; i < n; i++) {
                crps += Math.abs(sorted[i] - truth) / n - (2.0 * i + 1 - n) * sorted[i] / n / Math.max(1, n - 1);
            }
            Percentile band = new Percentile();
            return new Score(truth >= band.evaluate(sorted, 5) && truth <= band.evaluate(sorted, 95), crps);
        }
    }

    static final List<String> METHODS = List.of("bundle", "independent-bootstrap", "stationary-bootstrap", "garch");

    private final boolean summed;
    private final int paths;
    private final double[] truth;
    private final List<List<Score>> scores = new ArrayList<>();

    /** The origin is an index of the transformed series: the first value that is not known. */
    Trial(Selection selection, int origin, Generator generator, Context context) {
        Series all = selection.series();
        Transform transform = selection.transform();
        int horizon = generator.forecast().horizon();
        summed = Levels.areSummed(transform);
        truth = all.slice(origin, origin + horizon).toArray();
        Series stretch = Ranks.stretch(all.slice(0, origin), generator.forecast());
        Timeline rows = selection.original().timeline();
        // Older values enter no forecast, and would only be transformed again at every origin.
        Series known = selection
                .original()
                .slice(0, rows.indexAtRow(all.timeline().row(origin - 1) + 1L))
                .tail((int) Math.min(
                        Integer.MAX_VALUE,
                        Math.max(100_000, 41L * generator.forecast().window())));
        Bundle bundle = generator.generate(known, transform, context);
        paths = bundle.paths();
        double[] levels = new double[horizon + 1];
        score((path, into) -> {
            bundle.fill(path, levels);
            for (int t = 0; t < horizon; t++) {
                into[t] = !summed
                        ? levels[t + 1]
                        : transform.inverse() == Transform.Inverse.SUM
                                ? levels[t + 1] - levels[t]
                                : Math.log(levels[t + 1] / levels[t]);
            }
        });

        double mean = stretch.values().stream().average().orElse(0);
        double[] centred = stretch.values().stream().map(value -> value - mean).toArray();
        double shift = summed ? 0 : mean;
        Garch garch = new Garch(centred);
        double block = BlockLength.of(Ranks.of(stretch, context));
        RandomGenerator random = context.random("baselines", origin);
        for (Consumer<double[]> draw : List.<Consumer<double[]>>of(
                into -> bootstrap(centred, 1, random, into),
                into -> bootstrap(centred, block, random, into),
                into -> garch.simulate(random, into))) {
            score((path, into) -> {
                draw.accept(into);
                Arrays.setAll(into, t -> into[t] + shift);
            });
        }
    }

    private static void bootstrap(double[] values, double block, RandomGenerator random, double[] into) {
        for (int t = 0, place = 0; t < into.length; t++) {
            place = t == 0 || random.nextDouble() * block < 1
                    ? random.nextInt(values.length)
                    : (place + 1) % values.length;
            into[t] = values[place];
        }
    }

    private void score(BiConsumer<Integer, double[]> draw) {
        double[] values = new double[truth.length];
        double[] finals = new double[paths];
        double[] volatilities = new double[paths];
        for (int path = 0; path < paths; path++) {
            draw.accept(path, values);
            finals[path] = end(values);
            volatilities[path] = volatility(values);
        }
        scores.add(List.of(Score.of(finals, end(truth)), Score.of(volatilities, volatility(truth))));
    }

    private double end(double[] values) {
        return summed ? StatUtils.sum(values) : values[values.length - 1];
    }

    private double volatility(double[] values) {
        return Math.sqrt(summed ? StatUtils.sumSq(values) / values.length : StatUtils.populationVariance(values));
    }

    Score score(int method, Quantity quantity) {
        return scores.get(method).get(quantity == Quantity.FINAL ? 0 : 1);
    }
}
