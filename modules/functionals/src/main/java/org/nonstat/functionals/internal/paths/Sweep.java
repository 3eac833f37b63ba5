package org.nonstat.functionals.internal.paths;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.StatisticalSummaryValues;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.trajectories.Bundle;

/** The mean and the deviation of a functional under many settings, on the same paths and in bounded memory. */
public final class Sweep {
    private static final int MOST_CHUNKS = 256;

    private Sweep() {}

    public static List<StatisticalSummary> of(List<ToDoubleFunction<Series>> settings, Bundle bundle, Context context) {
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
                .<StatisticalSummary>mapToObj(s -> AggregateSummaryStatistics.aggregate(
                        parts.stream().map(part -> part.get(s)).toList()))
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
}
