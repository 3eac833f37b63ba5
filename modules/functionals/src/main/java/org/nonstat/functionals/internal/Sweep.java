package org.nonstat.functionals.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.StatisticalSummaryValues;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.trajectories.Bundle;

/** The mean and the deviation of a functional under many settings, on the same paths and in bounded memory. */
public final class Sweep {
    private static final int MOST_CHUNKS = 256;

    /** What one setting gave over a bundle. */
    record Moments(double mean, double deviation, long paths) {
        /** A setting that never trades has no ratio; it counts as 0. */
        double ratio() {
            return deviation > 0 ? mean / deviation : 0;
        }

        double error() {
            return deviation / Math.sqrt((double) paths);
        }
    }

    private Sweep() {}

    static List<Moments> of(List<ToDoubleFunction<Series>> settings, Bundle bundle, Context context) {
        int chunks = Math.min(bundle.paths(), Math.max(8, Math.min(MOST_CHUNKS, 200_000 / settings.size())));
        // Chunks are fixed and joined in order, so the sums do not depend on the threads.
        List<List<StatisticalSummary>> parts =
                context.map("Trying " + Words.count(settings.size(), "setting"), chunks, chunk -> {
                    int first = first(chunk, chunks, bundle);
                    int count = first(chunk + 1, chunks, bundle) - first;
                    double[] means = new double[settings.size()];
                    double[] squares = new double[means.length];
                    for (int k = 0; k < count; k++) {
                        Series path = bundle.path(first + k);
                        for (int s = 0; s < means.length; s++) {
                            context.checkCancelled();
                            double change = settings.get(s).applyAsDouble(path) - means[s];
                            means[s] += change / (k + 1);
                            squares[s] += change * change * k / (k + 1);
                        }
                    }
                    return IntStream.range(0, means.length)
                            .<StatisticalSummary>mapToObj(s -> new StatisticalSummaryValues(
                                    means[s], squares[s] / Math.max(1, count - 1), count, 0, 0, means[s] * count))
                            .toList();
                });
        return IntStream.range(0, settings.size())
                .mapToObj(s -> AggregateSummaryStatistics.aggregate(
                        parts.stream().map(part -> part.get(s)).toList()))
                .map(all -> new Moments(all.getMean(), all.getStandardDeviation(), all.getN()))
                .toList();
    }

    private static int first(int chunk, int chunks, Bundle bundle) {
        return (int) ((long) bundle.paths() * chunk / chunks);
    }

    /** Passes on each path with its index, from many threads. */
    public static void forEachPath(String task, Bundle bundle, Context context, ObjIntConsumer<Series> action) {
        int chunks = Math.min(bundle.paths(), MOST_CHUNKS);
        context.forEach(task, chunks, chunk -> {
            for (int index = first(chunk, chunks, bundle); index < first(chunk + 1, chunks, bundle); index++) {
                context.checkCancelled();
                action.accept(bundle.path(index), index);
            }
        });
    }

    /** The value on one path. A functional that fails, or gives no finite number, is named with the path. */
    public static double evaluate(Functional functional, Arguments arguments, Series path) {
        double value = guarded(functional, path, () -> functional.evaluate(path, arguments));
        if (!Double.isFinite(value)) {
            throw failure(functional, path, "gave " + value);
        }
        return value;
    }

    static <T> T guarded(Functional functional, Series path, Supplier<T> work) {
        try {
            return work.get();
        } catch (NonstatException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw failure(functional, path, "threw " + e);
        }
    }

    private static NonstatException failure(Functional functional, Series path, String what) {
        return NonstatException.badData(
                "the functional " + functional.id() + " " + what + " on "
                        + path.name().replaceFirst("^path(?=\\d+$)", "path "),
                "Fix it, or choose another --functional");
    }
}
