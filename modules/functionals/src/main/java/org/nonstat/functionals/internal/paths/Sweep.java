package org.nonstat.functionals.internal.paths;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.StatisticalSummaryValues;
import org.nonstat.api.Context;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Tape;

/** The mean and the deviation of a functional under many settings, on the same paths and in bounded memory. */
public final class Sweep {
    private static final int MOST_CHUNKS = 256;

    /** The value on one path, and whether a strategy traded on it. */
    public record Reading(double value, boolean traded) {}

    /** The values of one setting, and the number of paths that it traded on. */
    public record Summary(StatisticalSummary values, long traded) {}

    private Sweep() {}

    public static List<Summary> of(
            List<Function<Tape, Reading>> settings, int paths, IntFunction<Tape> tapes, Context context) {
        int chunks = Math.min(paths, Math.max(8, Math.min(MOST_CHUNKS, 200_000 / settings.size())));
        // Chunks are fixed and joined in order, so the sums do not depend on the threads.
        List<List<Summary>> parts = context.map("Trying " + Words.count(settings.size(), "setting"), chunks, chunk -> {
            int first = first(chunk, chunks, paths);
            int count = first(chunk + 1, chunks, paths) - first;
            double[] means = new double[settings.size()];
            double[] squares = new double[means.length];
            int[] traded = new int[means.length];
            for (int k = 0; k < count; k++) {
                Tape tape = tapes.apply(first + k);
                for (int s = 0; s < means.length; s++) {
                    context.checkCancelled();
                    Reading reading = settings.get(s).apply(tape);
                    double change = reading.value() - means[s];
                    means[s] += change / (k + 1);
                    squares[s] += change * change * k / (k + 1);
                    traded[s] += reading.traded() ? 1 : 0;
                }
            }
            return IntStream.range(0, means.length)
                    .mapToObj(s -> new Summary(
                            new StatisticalSummaryValues(
                                    means[s], squares[s] / Math.max(1, count - 1), count, 0, 0, means[s] * count),
                            traded[s]))
                    .toList();
        });
        return IntStream.range(0, settings.size())
                .mapToObj(s -> new Summary(
                        AggregateSummaryStatistics.aggregate(
                                parts.stream().map(part -> part.get(s).values()).toList()),
                        parts.stream().mapToLong(part -> part.get(s).traded()).sum()))
                .toList();
    }

    private static int first(int chunk, int chunks, int paths) {
        return (int) ((long) paths * chunk / chunks);
    }

    /** Passes on the index of each path, from many threads. */
    public static void forEachPath(String task, int paths, Context context, IntConsumer action) {
        int chunks = Math.min(paths, MOST_CHUNKS);
        context.forEach(task, chunks, chunk -> {
            for (int index = first(chunk, chunks, paths); index < first(chunk + 1, chunks, paths); index++) {
                context.checkCancelled();
                action.accept(index);
            }
        });
    }
}
