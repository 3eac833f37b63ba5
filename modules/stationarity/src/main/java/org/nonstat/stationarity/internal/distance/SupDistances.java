package org.nonstat.stationarity.internal.distance;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.CodedValues;
import org.nonstat.api.Context;
import org.nonstat.api.Values;

/**
 * The exact C distance of every pair of windows, worked out a chunk of pairs at a time. Whole numbers in a narrow range
 * are counted as they are; other values are ranked first. The sign of a gain does not matter, as the distance is the
 * same from either end. One instance serves one thread, and keeps its buffers.
 */
public final class SupDistances {
    private static final int CHUNK_VALUES = 1 << 16;

    private final Pairs pairs;
    private final SlidingGap gap;
    private final int[] codes;

    /** Ranking costs about a hundred times what scanning a rank does; this balances the two. */
    private final int rankedPairs;

    private @Nullable Ranker ranker;
    private double[] reals = {};

    private SupDistances(Pairs pairs, int capacity) {
        this.pairs = pairs;
        this.gap = new SlidingGap(pairs);
        this.codes = new int[capacity];
        this.rankedPairs = (int) Math.ceil(10 * Math.sqrt((pairs.span() + 200.0) / pairs.step()));
    }

    public static double[] of(Values values, Pairs pairs, Context context) {
        double[] distances = new double[pairs.countIn(values.size())];
        int perChunk = (int) Math.min(distances.length, Math.max(CHUNK_VALUES, 4 * pairs.span()) / pairs.step()) + 1;
        int capacity = (int) Math.min(values.size(), pairs.extent(perChunk));
        Queue<SupDistances> idle = new ConcurrentLinkedQueue<>();
        context.forEach("Measuring distances", (distances.length + perChunk - 1) / perChunk, chunk -> {
            SupDistances worker = idle.poll();
            worker = worker == null ? new SupDistances(pairs, capacity) : worker;
            int first = chunk * perChunk;
            worker.measure(values, first, Math.min(perChunk, distances.length - first), distances);
            idle.add(worker);
        });
        return distances;
    }

    private void measure(Values values, int first, int count, double[] into) {
        int size = (int) pairs.extent(count);
        if (readWhole(values, first * pairs.step(), size)) {
            int least = codes[0];
            int greatest = least;
            for (int i = 0; i < size; i = nextOutside(codes, i + 1, size, least, greatest)) {
                least = Math.min(least, codes[i]);
                greatest = Math.max(greatest, codes[i]);
            }
            long range = greatest + 1L - least;
            if (range <= 2 * pairs.span() + 128L * Math.min(pairs.step(), pairs.window())) {
                SlidingGap.toCells(codes, size, least);
                scan((int) range, first, count, into);
                return;
            }
        }
        for (int done = 0; done < count; done += rankedPairs) {
            measureRanked(values, first + done, Math.min(rankedPairs, count - done), into);
        }
    }

    /** One unsigned comparison, with a branch that is rarely taken, costs a fraction of a minimum and a maximum. */
    private static int nextOutside(int[] codes, int from, int size, int low, int high) {
        int offset = Integer.MIN_VALUE - low;
        int last = high + offset;
        int i = from;
        while (i < size && codes[i] + offset <= last) {
            i++;
        }
        return i;
    }

    /** Reads the values as integers in the same or the opposite order, if they are such. */
    private boolean readWhole(Values values, int from, int size) {
        if (values instanceof CodedValues coded && coded.gain() != 0) {
            coded.readCodes(from, codes, 0, size);
            return true;
        }
        for (int i = 0; i < size; i++) {
            double value = values.get(from + i);
            codes[i] = (int) value;
            if (codes[i] != value) {
                return false;
            }
        }
        return true;
    }

    private void measureRanked(Values values, int first, int count, double[] into) {
        int size = (int) pairs.extent(count);
        if (ranker == null || reals.length < size) {
            ranker = new Ranker(size);
            reals = new double[size];
        }
        values.read(first * pairs.step(), reals, 0, size);
        int range = ranker.rank(reals, size, codes);
        SlidingGap.toCells(codes, size, 0);
        scan(range, first, count, into);
    }

    private void scan(int range, int first, int count, double[] into) {
        gap.load(codes, range);
        for (int k = 0; k < count; k++) {
            gap.moveTo(k * pairs.step(), k == 0);
            into[first + k] = gap.supremum() / (double) pairs.window();
        }
    }
}
