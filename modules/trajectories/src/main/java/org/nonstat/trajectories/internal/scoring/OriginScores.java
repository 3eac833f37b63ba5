package org.nonstat.trajectories.internal.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.trajectories.internal.sampling.Accumulator;
import org.nonstat.trajectories.internal.sampling.BlockLength;
import org.nonstat.trajectories.internal.sampling.Gjr;
import org.nonstat.trajectories.internal.sampling.Ranks;

/** One origin of a walk forward: how each way of making paths scored against what followed. */
public final class OriginScores {
    /** Whether the 90% band held the truth, and the continuous ranked probability score. */
    public record Score(boolean covered, double crps) {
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

    private final Transform.Inverse inverse;
    private final boolean summed;
    private final int paths;
    private final double[] truth;

    /** For each method, the scores of the final value, the volatility and the drawdown. */
    private final List<List<Score>> scores = new ArrayList<>();

    /** The truth is the transformed values that followed the origin. */
    public OriginScores(double[] truth, Transform transform, int paths) {
        this.truth = truth;
        this.inverse = transform.inverse();
        this.summed = Accumulator.areSummed(transform);
        this.paths = paths;
    }

    /** Scores paths in the units of the input. */
    public void addBundle(ObjIntConsumer<double[]> fill) {
        double[] levels = new double[truth.length + 1];
        score((into, path) -> {
            fill.accept(levels, path);
            for (int t = 0; t < truth.length; t++) {
                into[t] = !summed
                        ? levels[t + 1]
                        : inverse == Transform.Inverse.SUM
                                ? levels[t + 1] - levels[t]
                                : Math.log(levels[t + 1] / levels[t]);
            }
        });
    }

    /** Scores the independent bootstrap, the stationary bootstrap, GARCH and GJR, in that order, on a stretch of the past. */
    public void addBaselines(Series stretch, int origin, Context context) {
        double mean = stretch.values().stream().average().orElse(0);
        double[] centred = stretch.values().stream().map(value -> value - mean).toArray();
        double shift = summed ? 0 : mean;
        Garch garch = new Garch(centred);
        Gjr gjr = new Gjr(centred);
        double block = BlockLength.of(Ranks.of(stretch, context));
        RandomGenerator random = context.random("baselines", origin);
        for (Consumer<double[]> draw : List.<Consumer<double[]>>of(
                into -> bootstrap(centred, 1, random, into),
                into -> bootstrap(centred, block, random, into),
                into -> garch.simulate(random, into),
                into -> gjr.simulate(random, into))) {
            score((into, path) -> {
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

    private void score(ObjIntConsumer<double[]> draw) {
        double[] values = new double[truth.length];
        double[] ends = new double[paths];
        double[] spreads = new double[paths];
        double[] falls = new double[paths];
        for (int path = 0; path < paths; path++) {
            draw.accept(values, path);
            ends[path] = end(values);
            spreads[path] = volatility(values);
            falls[path] = drawdown(values);
        }
        scores.add(List.of(
                Score.of(ends, end(truth)), Score.of(spreads, volatility(truth)), Score.of(falls, drawdown(truth))));
    }

    private double drawdown(double[] values) {
        double level = summed ? 0 : values[0];
        double peak = level;
        double deepest = 0;
        for (double value : values) {
            level = summed ? level + value : value;
            peak = Math.max(peak, level);
            deepest = Math.max(deepest, peak - level);
        }
        return inverse == Transform.Inverse.EXP_SUM ? -Math.expm1(-deepest) : deepest;
    }

    private double end(double[] values) {
        return summed ? StatUtils.sum(values) : values[values.length - 1];
    }

    private double volatility(double[] values) {
        return Math.sqrt(summed ? StatUtils.sumSq(values) / values.length : StatUtils.populationVariance(values));
    }

    /** Methods are numbered in the order in which they were added; targets are the final value, volatility and drawdown. */
    public Score of(int method, int target) {
        return scores.get(method).get(target);
    }
}
