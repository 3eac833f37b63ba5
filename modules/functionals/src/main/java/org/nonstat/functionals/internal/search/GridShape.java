package org.nonstat.functionals.internal.search;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Numbers the points of a grid, so that the last dimension changes fastest. */
public final class GridShape {
    private final int[] sizes;

    public GridShape(IntStream sizes) {
        this.sizes = sizes.toArray();
    }

    public int size() {
        return stride(-1);
    }

    /** The distance between points that differ by one value of a dimension. */
    public int stride(int dimension) {
        int stride = 1;
        for (int later = dimension + 1; later < sizes.length; later++) {
            stride *= sizes[later];
        }
        return stride;
    }

    /** Which of a dimension's values a point has. */
    public int place(int point, int dimension) {
        return point / stride(dimension) % sizes[dimension];
    }

    /** The point that differs from another only in having the given place on one dimension. */
    public int moved(int point, int dimension, int place) {
        return point + (place - place(point, dimension)) * stride(dimension);
    }

    /** A third of a point's own score and two thirds of its neighbours' mean, but never more than its own: a spike sinks, a plateau stays. A score of NaN is none. */
    public double plateau(int point, IntToDoubleFunction score) {
        double own = score.applyAsDouble(point);
        double around = IntStream.range(0, sizes.length)
                .flatMap(d -> IntStream.of(place(point, d) - 1, place(point, d) + 1)
                        .filter(place -> place >= 0 && place < sizes[d])
                        .map(place -> moved(point, d, place)))
                .mapToDouble(score)
                .filter(other -> !Double.isNaN(other))
                .average()
                .orElse(own);
        return Math.min(own, (own + 2 * around) / 3);
    }

    /** The first point with the highest score. One of NaN wins only if all are. */
    public int best(IntToDoubleFunction score) {
        return IntStream.range(0, size())
                .reduce(0, (a, b) -> beats(score.applyAsDouble(b), score.applyAsDouble(a)) ? b : a);
    }

    private static boolean beats(double score, double best) {
        return score > best || (Double.isNaN(best) && !Double.isNaN(score));
    }
}
