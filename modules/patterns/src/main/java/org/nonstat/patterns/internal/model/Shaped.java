package org.nonstat.patterns.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.Codebook;

/**
 * The bin of each value, and the code of the fragment that ends with it at each of some widths. The bins have half of the
 * shares and the widths split the other half, so that size and dynamics count alike.
 *
 * <p>A symbol has the bin as its lowest digit and then a digit for each book. Until a fragment is whole, that digit is the
 * size of the book, and is not counted.
 */
public record Shaped(@Override Binned bins, List<Codebook> books) implements Numeric {
    /** These two bounds keep a symbol exact as a double. */
    public static final int MOST_BOOKS = 4;

    public static final int MOST_SHAPES = 256;
    public static final int LEAST_WINDOW = 32;

    private static final int LEAST_WIDTH = 8;
    private static final int WIDTHS_IN_WINDOW = 4;
    private static final int VALUES_FOR_A_SHAPE = 25;
    private static final double FLOOR = 0.05;

    /** Books of widths 8, 16, 32 and 64, as far as a quarter of the window, each with window/25 shapes, within 8 to 64. */
    public static Shaped over(Binned bins, List<Values> pieces, double deviation, int window, Context context) {
        if (window < LEAST_WINDOW) {
            throw NonstatException.badUsage(
                            "a window of " + Words.count(window, "value") + " holds too few fragments for shapes",
                            "Give one of " + LEAST_WINDOW + " values or more")
                    .about("window");
        }
        int size = Math.max(8, Math.min(64, window / VALUES_FOR_A_SHAPE));
        return new Shaped(
                bins,
                IntStream.range(0, MOST_BOOKS)
                        .map(k -> LEAST_WIDTH << k)
                        .filter(width -> width <= window / WIDTHS_IN_WINDOW)
                        .mapToObj(width ->
                                Codebook.drawn(pieces, width, size, FLOOR * deviation, context.random("shapes", width)))
                        .toList());
    }

    /** The width of the longest fragment. */
    public int reach() {
        return books.stream().mapToInt(Codebook::width).max().orElse(1);
    }

    @Override
    public int size() {
        return bins.size() + books.stream().mapToInt(Codebook::size).sum();
    }

    @Override
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>(List.of(new Part(0, bins.size(), 0.5)));
        for (Codebook book : books) {
            int from = parts.get(parts.size() - 1).to();
            parts.add(new Part(from, from + book.size(), 0.5 / books.size()));
        }
        return parts;
    }

    @Override
    public void check(Series series) {
        bins.check(series);
    }

    @Override
    public DoubleToLongFunction coder() {
        return coder(Binned.scaler(bins.scaling()));
    }

    private DoubleToLongFunction coder(DoubleUnaryOperator scaler) {
        int reach = reach();
        // Every value is written twice, so that the latest ones always lie in a row.
        double[] latest = new double[2 * reach];
        long[] seen = {0};
        return given -> {
            double value = scaler.applyAsDouble(given);
            int place = (int) (seen[0]++ % reach);
            latest[place] = value;
            latest[place + reach] = value;
            long symbol = 0;
            for (int k = books.size() - 1; k >= 0; k--) {
                Codebook book = books.get(k);
                symbol = symbol * (book.size() + 1)
                        + (seen[0] < book.width() ? book.size() : book.code(latest, place + reach + 1));
            }
            return symbol * bins.size() + bins.bin(value);
        };
    }

    /** No fragment spans a gap. */
    @Override
    public Series encode(Series series) {
        DoubleUnaryOperator scaler = Binned.scaler(bins.scaling());
        double[] symbols = series.toArray();
        int[] bounds = series.timeline().pieceBounds();
        for (int piece = 1; piece < bounds.length; piece++) {
            DoubleToLongFunction coder = coder(scaler);
            for (int t = bounds[piece - 1]; t < bounds[piece]; t++) {
                symbols[t] = (double) coder.applyAsLong(symbols[t]);
            }
        }
        return series.with(Values.wrap(symbols), series.timeline());
    }

    @Override
    public void count(long symbol, int[] counts, int change) {
        counts[(int) (symbol % bins.size())] += change;
        long digits = symbol / bins.size();
        int from = bins.size();
        for (Codebook book : books) {
            int code = (int) (digits % (book.size() + 1));
            if (code < book.size()) {
                counts[from + code] += change;
            }
            digits /= book.size() + 1;
            from += book.size();
        }
    }

    /** A part that has no whole fragment yet is spread evenly. */
    @Override
    public double[] shares(int[] counts, int total) {
        double[] shares = new double[counts.length];
        for (Part part : parts()) {
            int own = Arrays.stream(counts, part.from(), part.to()).sum();
            for (int i = part.from(); i < part.to(); i++) {
                shares[i] = part.weight() * (own == 0 ? 1.0 / (part.to() - part.from()) : counts[i] / (double) own);
            }
        }
        return shares;
    }

    @Override
    public String name(int index) {
        if (index < bins.size()) {
            return bins.name(index);
        }
        int code = index - bins.size();
        int book = 0;
        while (code >= books.get(book).size()) {
            code -= books.get(book++).size();
        }
        return "shape " + (code + 1) + " of width " + books.get(book).width();
    }
}
