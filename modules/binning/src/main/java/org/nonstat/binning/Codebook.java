package org.nonstat.binning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/**
 * Bins for the shapes of fragments, as {@link Bins} are for values. It never changes.
 *
 * <p>The shape of a fragment of w values is every ⌈w/12⌉-th of them, back from its last, less their mean and divided by
 * their deviation plus a floor. The floor keeps a fragment that is nearly flat from being blown up. The code of a fragment
 * is the number of the nearest shape in the book, by least squares.
 */
public final class Codebook {
    private static final int MOST_POINTS = 12;

    /** Shapes are rounded to four decimals, so that a book is short to write down. */
    private static final double ROUNDING = 1e4;

    private final int width;
    private final double floor;
    private final double[][] shapes;

    /** The shapes transposed, so that the processor compares a point with several at once. */
    private final double[][] byPoint;

    private Codebook(int width, double floor, double[][] shapes) {
        this.width = Require.atLeast("the width of a fragment", width, 2);
        this.floor = Require.within("the floor of a deviation", floor, 0, Double.POSITIVE_INFINITY);
        this.shapes = shapes;
        Arrays.stream(shapes)
                .forEach(shape -> Require.within("the number of points", shape.length, points(width), points(width)));
        this.byPoint = IntStream.range(0, points(width))
                .mapToObj(i ->
                        Arrays.stream(shapes).mapToDouble(shape -> shape[i]).toArray())
                .toArray(double[][]::new);
    }

    /**
     * Returns a book of known shapes.
     *
     * @throws NonstatException if there is none, or one does not have as many {@link #points} as the width gives
     */
    public static Codebook of(int width, double floor, List<Values> shapes) {
        Require.atLeast("the number of shapes", shapes.size(), 1);
        return new Codebook(width, floor, shapes.stream().map(Values::toArray).toArray(double[][]::new));
    }

    /**
     * Returns the shapes of fragments that are drawn at random, the smoothest first. None is kept twice, so they may be
     * fewer than {@code size}.
     *
     * @param pieces unbroken stretches with no missing value
     * @throws NonstatException if none is as long as the width
     */
    public static Codebook drawn(List<Values> pieces, int width, int size, double floor, RandomGenerator random) {
        Codebook empty = new Codebook(width, floor, new double[0][]);
        long[] ends = pieces.stream()
                .mapToLong(piece -> Math.max(0, piece.size() - width + 1))
                .toArray();
        Arrays.parallelPrefix(ends, Long::sum);
        if (ends.length == 0 || ends[ends.length - 1] == 0) {
            throw NonstatException.badData(
                    "no stretch has the " + Words.count(width, "value") + " of a fragment", "Give a longer series");
        }
        return new Codebook(
                width,
                floor,
                IntStream.range(0, 4 * Require.within("the number of shapes", size, 1, 1 << 16))
                        .mapToObj(k -> Arrays.stream(empty.shape(fragment(pieces, ends, width, random), width))
                                .mapToObj(x -> Math.rint(x * ROUNDING) / ROUNDING + 0.0)
                                .toList())
                        .distinct()
                        .limit(size)
                        .map(shape -> shape.stream().mapToDouble(x -> x).toArray())
                        .sorted(Comparator.comparingDouble(Codebook::roughness))
                        .toArray(double[][]::new));
    }

    /** The ends count the fragments of all pieces up to each. */
    private static double[] fragment(List<Values> pieces, long[] ends, int width, RandomGenerator random) {
        long place = random.nextLong(ends[ends.length - 1]);
        int piece = 0;
        while (ends[piece] <= place) {
            piece++;
        }
        int start = (int) (place - (piece == 0 ? 0 : ends[piece - 1]));
        return pieces.get(piece).slice(start, start + width).toArray();
    }

    private static double roughness(double[] shape) {
        return IntStream.range(1, shape.length)
                .mapToDouble(i -> Math.pow(shape[i] - shape[i - 1], 2))
                .sum();
    }

    private static int spacing(int width) {
        return (width - 1) / MOST_POINTS + 1;
    }

    /** Returns the number of points in the shape of a fragment of so many values. */
    public static int points(int width) {
        return (width - 1) / spacing(width) + 1;
    }

    private double[] shape(double[] values, int end) {
        int spacing = spacing(width);
        double[] shape = new double[points(width)];
        double mean = 0;
        for (int i = 0; i < shape.length; i++) {
            shape[i] = values[end - 1 - (shape.length - 1 - i) * spacing];
            mean += shape[i] / shape.length;
        }
        double squares = 0;
        for (double x : shape) {
            squares += (x - mean) * (x - mean);
        }
        double scale = Math.sqrt(squares / shape.length) + floor;
        for (int i = 0; i < shape.length; i++) {
            shape[i] = scale > 0 ? (shape[i] - mean) / scale : 0;
        }
        return shape;
    }

    /** Returns the code of the fragment whose last value stands just before the index {@code end}. */
    public int code(double[] values, int end) {
        double[] shape = shape(values, end);
        double[] squares = new double[shapes.length];
        for (int i = 0; i < shape.length; i++) {
            double x = shape[i];
            double[] known = byPoint[i];
            for (int code = 0; code < squares.length; code++) {
                squares[code] += (x - known[code]) * (x - known[code]);
            }
        }
        int nearest = 0;
        double least = squares[0];
        for (int code = 1; code < squares.length; code++) {
            if (squares[code] < least) {
                least = squares[code];
                nearest = code;
            }
        }
        return nearest;
    }

    /** Returns the number of values in a fragment. */
    public int width() {
        return width;
    }

    /** Returns what is added to the deviation of a fragment, in the units of the values. */
    public double floor() {
        return floor;
    }

    /** Returns the shapes, in the order of their codes. */
    public List<Values> shapes() {
        return Arrays.stream(shapes).map(Values::of).toList();
    }

    /** Returns the number of codes. */
    public int size() {
        return shapes.length;
    }

    @Override
    public String toString() {
        return "Codebook of " + Words.count(size(), "shape") + " of " + Words.count(width, "value");
    }
}
