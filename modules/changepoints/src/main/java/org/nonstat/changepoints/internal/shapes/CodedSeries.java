package org.nonstat.changepoints.internal.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.changepoints.internal.lines.Channels;
import org.nonstat.changepoints.internal.lines.Line;
import org.nonstat.changepoints.internal.lines.Place;

/** The codes of a series' fragments in several views (widths and codebooks), at evenly spread places that fall into cells. */
final class CodedSeries {
    private static final int MOST_PLACES = 1 << 15;

    /** Small differences between cycles need many more codes than a cycle has phases; the work is places × codes. */
    private static final int PLACES_PER_CODE = 4;

    private static final int MOST_WORK = 1 << 23;
    private static final int[] WIDTHS = {3, 6, 12, 24, 48};
    private static final int FRAGMENTS_PER_WIDTH = 20;

    /** Wider fragments are for slow waves, and only where the series holds many more of them. */
    private static final int[] SLOW_WIDTHS = {144, 432};

    /** A cut is sought within this share of the series, and within one cell at least. */
    private static final int REACH = 50;

    private final int[] places;
    private final int size;
    private final int codes;
    private final int cells;
    private final int[] widths;
    private final List<char[]> views = new ArrayList<>();

    CodedSeries(Channels channels, int cells, Context context) {
        this.cells = cells;
        size = channels.size();
        int count = Math.min(size, MOST_PLACES);
        // A place is drawn within its stride, so that no period can beat against the stride.
        RandomGenerator jitter = context.random("places of shapes", 0);
        places = IntStream.range(0, count)
                .map(k -> (int) ((long) size * k / count) + jitter.nextInt(size / count))
                .toArray();
        codes = Math.min(MOST_WORK / count, count / PLACES_PER_CODE);
        widths = IntStream.concat(
                        Arrays.stream(WIDTHS).filter(w -> w * FRAGMENTS_PER_WIDTH <= size),
                        Arrays.stream(SLOW_WIDTHS).filter(w -> w * 10 * FRAGMENTS_PER_WIDTH <= size))
                .toArray();
        for (int c = 0; c < channels.count(); c++) {
            double[] x = channels.get(c);
            double deviation = Math.sqrt(Line.of(x, 0, size).flat() / size);
            views.addAll(context.map("Coding shapes", 2 * widths.length, k -> {
                RandomGenerator random = context.random("codebook", k);
                return Codes.of(
                        Codes.fragments(x, deviation, places, widths[k / 2], k % 2 == 1, random), codes, random);
            }));
        }
    }

    /** Returns how many cells the widest fragment spans. */
    double overlap() {
        return widths[widths.length - 1] * (double) cells / size;
    }

    /** Returns the cell that begins nearest to an index of the series. */
    int cell(int index) {
        return (int) Math.round(index * (double) cells / size);
    }

    private int start(int cell) {
        return (int) ((long) places.length * cell / cells);
    }

    /** Returns the products of the cells' root shares of the codes. The distances that they give are Hellinger's. */
    double[][] products() {
        double[][] products = new double[cells][cells];
        double[][] roots = new double[codes][cells];
        for (char[] view : views) {
            for (int cell = 0; cell < cells; cell++) {
                int[] counts = counts(view, start(cell), start(cell + 1));
                for (int code = 0; code < codes; code++) {
                    roots[code][cell] = Math.sqrt(counts[code] / (double) (start(cell + 1) - start(cell)));
                }
            }
            for (double[] root : roots) {
                for (int a = 0; a < cells; a++) {
                    if (root[a] > 0) {
                        addScaled(products[a], root, root[a]);
                    }
                }
            }
        }
        return products;
    }

    private static void addScaled(double[] sum, double[] term, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    private int[] counts(char[] view, int from, int to) {
        int[] counts = new int[codes];
        for (int k = from; k < to; k++) {
            counts[view[k]]++;
        }
        return counts;
    }

    /**
     * Places a cut between cells to the single fragment, by the likelihood ratio of the two sides' codes. The cells that are
     * searched are left out of both sides, or each fragment would vote for the side that it was counted in.
     */
    Place place(int from, int cut, int to) {

        int reach = Math.max(1, Math.min(2, cells / REACH));
        int first = start(cut - Math.min(reach, (cut - from) / 2));
        int last = start(cut + Math.min(reach, (to - cut) / 2));
        double[] evidence = evidence(start(from), first, last, start(to));
        // A short side has met fewer of the codes, which tilts the ratio, so even odds are set halfway between the two
        // sides.
        int middle = start(cut) - first;
        double even =
                (evidence[middle] / middle + (evidence[last - first] - evidence[middle]) / (last - first - middle)) / 2;
        // The views, and the fragments that overlap, repeat each other.
        double repetition = views.size() * Math.max(1, WIDTHS[1] * (double) places.length / size);
        Place place = Place.of(first, last, k -> 2 * (evidence[k - first] - even * (k - first)) / repetition);
        int blur = WIDTHS[2] + size / places.length;
        int beyond = (last - first) / 2;
        int earliest = Math.max(start(from), place.earliest() - (place.earliest() == first ? beyond : 0));
        int latest = Math.min(start(to) - 1, place.latest() + (place.latest() == last ? beyond : 0));
        return new Place(
                places[place.index()], Math.max(1, places[earliest] - blur), Math.min(size - 1, places[latest] + blur));
    }

    /** Returns the running sum, from first to last, of the log-odds of each code before that stretch against after it. */
    private double[] evidence(int begin, int first, int last, int end) {
        double[] evidence = new double[last - first + 1];
        for (char[] view : views) {
            int[] left = counts(view, begin, first);
            int[] right = counts(view, last, end);
            for (int k = first; k < last; k++) {
                char code = view[k];
                double prior = (left[code] + right[code] + 1.0) / (end - last + first - begin) / 8;
                evidence[k - first + 1] += Math.log((left[code] / (double) (first - begin) + prior)
                        / (right[code] / (double) (end - last) + prior));
            }
        }
        Arrays.parallelPrefix(evidence, Double::sum);
        return evidence;
    }
}
