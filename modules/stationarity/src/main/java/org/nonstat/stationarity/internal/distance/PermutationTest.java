package org.nonstat.stationarity.internal.distance;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.Series;

/**
 * The p-value of a level: how often the series, cut into blocks and shuffled, has a level as high. The blocks are long
 * enough to keep its autocorrelation, and at most a quarter of a window, so that a change between windows is destroyed.
 */
public final class PermutationTest {
    private static final int BLOCK_PER_LAG = 6;

    /** A longer memory than this allows for is itself a change of the distribution at this window. */
    private static final double MOST_CORRECTION = 1.5;

    private final Metric metric;
    private final Codes codes;
    private final int[] bounds;
    private final int block;
    private final double correction;

    public PermutationTest(Series series, Metric metric) {
        this.metric = metric;
        this.codes = metric.coarse(series);
        this.bounds = series.timeline().pieceBounds();
        int window = metric.pairs().window();
        SerialDependence memory = new SerialDependence(codes, window);
        this.block = Math.max(1, Math.min(window / 4, BLOCK_PER_LAG * memory.reach()));
        // Every cut loses some correlation, which makes shuffled windows too alike. This is the known size of that
        // loss.
        int fresh = Math.min(window, metric.pairs().shift());
        double lost = fresh <= block ? 1 : memory.inflation(fresh) / memory.inflation(block);
        this.correction = lost > 1 ? Math.min(MOST_CORRECTION, Math.sqrt(lost)) : 1;
    }

    public double pValue(int permutations, Context context) {
        double observed = level(codes.codes().clone(), 1);
        AtomicInteger asHigh = new AtomicInteger();
        context.forEach("Permuting", permutations, k -> {
            if (level(shuffled(context.random("permutation", k)), correction) >= observed) {
                asHigh.incrementAndGet();
            }
        });
        return (asHigh.get() + 1.0) / (permutations + 1);
    }

    private double level(int[] order, double factor) {
        return metric.level(Arrays.stream(metric.distances(new Codes(order, codes.range()), bounds))
                .map(distance -> distance * factor)
                .toArray());
    }

    private int[] shuffled(RandomGenerator random) {
        int[] source = codes.codes();
        if (block == 1) {
            return shuffle(source.clone(), random);
        }
        int[] result = new int[source.length];
        int filled = 0;
        for (int start : shuffle(
                IntStream.range(0, (source.length - 1) / block + 1)
                        .map(k -> k * block)
                        .toArray(),
                random)) {
            int length = Math.min(block, source.length - start);
            System.arraycopy(source, start, result, filled, length);
            filled += length;
        }
        return result;
    }

    private static int[] shuffle(int[] items, RandomGenerator random) {
        for (int i = items.length - 1; i > 0; i--) {
            // 63 random bits scaled to the bound: no division, and a bias below 2⁻³².
            int j = (int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * (i + 1));
            int item = items[i];
            items[i] = items[j];
            items[j] = item;
        }
        return items;
    }
}
