package org.nonstat.desktop.plot;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Values;

/**
 * The extremes of a long series over runs of 1, 2, 4… samples, so that a column of pixels costs a few reads at any zoom and
 * no spike is lost. Long runs are worked out a chunk at a time and kept. Short ones are kept only around what was looked at
 * last. Any thread may use it.
 */
public final class Envelope {
    private static final int CHUNK_BITS = 16;
    private static final int DETAIL_BITS = 12;
    private static final int DETAILS_KEPT = 16;
    private static final int LEAST_KEPT_LEVEL = 4;
    /** The shortest kept runs that all envelopes of one plot may have: 160 MB with the longer ones. */
    private static final long MOST_RUNS = 10_000_000;

    private static final ThreadLocal<float[]> SCRATCH = ThreadLocal.withInitial(() -> new float[1 << 14]);

    private final Values values;
    private final double origin;
    private final int keptLevel;
    private final AtomicReferenceArray<Pyramid> chunks;
    private final AtomicReferenceArray<SoftReference<Pyramid>> details = new AtomicReferenceArray<>(DETAILS_KEPT);

    /** The total is the number of samples of all the series of a plot. The more there are, the longer the runs that are kept. */
    public Envelope(Values values, long total) {
        this.values = values;
        origin = values.slice(0, Math.min(values.size(), 1 << DETAIL_BITS)).stream()
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
        int level = LEAST_KEPT_LEVEL;
        while (total >> level > MOST_RUNS && level < DETAIL_BITS) {
            level++;
        }
        keptLevel = level;
        chunks = new AtomicReferenceArray<>((values.size() >> CHUNK_BITS) + 1);
    }

    public Values values() {
        return values;
    }

    /** Takes over the whole chunks of the same series as it was before it grew. Its last value may have been half written. */
    public Envelope after(Envelope shorter) {
        if (shorter.keptLevel == keptLevel && shorter.origin == origin && shorter.values.size() <= values.size()) {
            for (int chunk = 0; chunk < (shorter.values.size() - 1) >> CHUNK_BITS; chunk++) {
                chunks.set(chunk, shorter.chunks.get(chunk));
            }
        }
        return this;
    }

    /** Returns whether a column of so many samples is read from the chunks. */
    public boolean summarises(double samples) {
        return samples >= 1 << keptLevel;
    }

    /** Works out the chunks of some samples, until it is told that it is late. Returns whether they are all there. */
    public boolean summarise(int from, int to, BooleanSupplier late) {
        for (int chunk = from >> CHUNK_BITS; from < to && chunk <= (to - 1) >> CHUNK_BITS; chunk++) {
            if (chunk(chunk, late) == null) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Pyramid chunk(int number, BooleanSupplier late) {
        if (chunks.get(number) == null && !late.getAsBoolean()) {
            chunks.set(number, new Pyramid(values, origin, number << CHUNK_BITS, CHUNK_BITS, keptLevel, CHUNK_BITS));
        }
        return chunks.get(number);
    }

    /** A page of single samples is turned far more often than zoomed, so it gets no longer runs. */
    private Pyramid detail(int number, int level) {
        SoftReference<Pyramid> kept = details.get(number % DETAILS_KEPT);
        Pyramid detail = kept == null ? null : kept.get();
        if (detail == null || !detail.has(number << DETAIL_BITS, level)) {
            detail = new Pyramid(values, origin, number << DETAIL_BITS, DETAIL_BITS, 0, level == 0 ? 0 : keptLevel - 1);
            details.set(number % DETAILS_KEPT, new SoftReference<>(detail));
        }
        return detail;
    }

    /** Some runs of a level, as low and high in turn. Those of a chunk that it is too late for are empty. */
    private float[] gather(int level, int first, int last, BooleanSupplier late) {
        if (SCRATCH.get().length < 2 * (last - first + 1)) {
            SCRATCH.set(new float[4 * (last - first + 1)]);
        }
        float[] runs = SCRATCH.get();
        int shift = (level < keptLevel ? DETAIL_BITS : CHUNK_BITS) - level;
        for (int number = first >> shift; number <= last >> shift; number++) {
            Pyramid pyramid = level < keptLevel ? detail(number, level) : chunk(number, late);
            if (pyramid != null) {
                pyramid.copy(level, first, last, runs);
            } else {
                for (int run = Math.max(first, number << shift); run <= last && run >> shift == number; run++) {
                    runs[2 * (run - first)] = Float.POSITIVE_INFINITY;
                    runs[2 * (run - first) + 1] = Float.NEGATIVE_INFINITY;
                }
            }
        }
        return runs;
    }

    /** Finds what a line through the samples covers in each column. With four or more in one, a sample may show a column early. */
    public void fill(Slots slots, Extremes into, BooleanSupplier late) {
        for (Slots.Stretch stretch : slots.stretches()) {
            if (stretch.level() == 0) {
                fromSamples(slots, stretch, into);
            } else {
                fromRuns(slots, stretch, into, late);
            }
        }
    }

    private void fromRuns(Slots slots, Slots.Stretch stretch, Extremes into, BooleanSupplier late) {
        int[] first = slots.first();
        double[] share = slots.share();
        int level = Math.min(CHUNK_BITS, stretch.level());
        int base = first[stretch.from()] >> level;
        int last = (first[stretch.to()] - 1) >> level;
        float[] runs = gather(level, base, last, late);
        float lowBefore = Float.POSITIVE_INFINITY;
        float highBefore = Float.NEGATIVE_INFINITY;
        for (int column = stretch.from(); column < stretch.to(); column++) {
            int a = 2 * ((first[column] >> level) - base);
            int b = Math.max(a, 2 * ((column + 1 == stretch.to() ? last : (first[column + 1] >> level) - 1) - base));
            float low = Math.min(runs[a], runs[b]);
            float high = Math.max(runs[a + 1], runs[b + 1]);
            for (int between = a + 2; between < b; between += 2) {
                low = Math.min(low, runs[between]);
                high = Math.max(high, runs[between + 1]);
            }
            // A step between two columns is drawn by reaching to the one before.
            boolean joined = lowBefore <= highBefore && low <= high && !Double.isNaN(share[column]);
            into.low()[column] = origin + (joined ? Math.min(low, highBefore) : low);
            into.high()[column] = origin + (joined ? Math.max(high, lowBefore) : high);
            lowBefore = low;
            highBefore = high;
        }
    }

    /** A column has at most three samples here, and the line crosses each of its edges between two. */
    private void fromSamples(Slots slots, Slots.Stretch stretch, Extremes into) {
        int[] first = slots.first();
        int base = Math.max(0, first[stretch.from()] - 1);
        float[] samples = gather(0, base, Math.min(values.size() - 1, first[stretch.to()]), () -> false);
        float left = crossing(samples, first[stretch.from()] - base, slots.share()[stretch.from()]);
        for (int column = stretch.from(); column < stretch.to(); column++) {
            int a = first[column] - base;
            int end = first[column + 1] - base;
            float right = crossing(samples, end, slots.share()[column + 1]);
            float low = Math.min(left, right);
            float high = Math.max(left, right);
            if (Float.isNaN(low)) {
                float known = Float.isNaN(left) ? right : left;
                low = Float.isNaN(known) ? Float.POSITIVE_INFINITY : known;
                high = Float.isNaN(known) ? Float.NEGATIVE_INFINITY : known;
            }
            // The first, the middle and the last are all of them, and a loop of uneven length would take twice as long.
            if (a < end) {
                int middle = (a + end - 1) & ~1;
                low = Math.min(Math.min(low, samples[2 * a]), Math.min(samples[middle], samples[2 * end - 2]));
                high = Math.max(
                        Math.max(high, samples[2 * a + 1]), Math.max(samples[middle + 1], samples[2 * end - 1]));
            }
            into.low()[column] = origin + low;
            into.high()[column] = origin + high;
            left = right;
        }
    }

    /** Where the line stands at a share of the way to a sample from the one before, or NaN if either is missing. */
    private static float crossing(float[] samples, int index, double share) {
        if (Double.isNaN(share)) {
            return Float.NaN;
        }
        float value = samples[2 * index - 2] + (float) share * (samples[2 * index] - samples[2 * index - 2]);
        return Float.isFinite(value) ? value : Float.NaN;
    }
}
