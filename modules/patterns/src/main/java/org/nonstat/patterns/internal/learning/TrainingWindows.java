package org.nonstat.patterns.internal.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.patterns.internal.model.Alphabet;
import org.nonstat.patterns.internal.model.Binned;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Numeric;
import org.nonstat.patterns.internal.model.Sampling;
import org.nonstat.patterns.internal.model.Shaped;

/** The series to learn from, as symbols, and the windows that have been taken from them, as shares. */
public final class TrainingWindows {
    private static final int MOST_SAMPLED = 1_000_000;

    /** A window, by its series and its first index there. */
    private record Place(int series, int start) {}

    private final int window;
    private final String transform;
    private final List<Series> originals;
    private final List<Series> values;
    private final List<Series> codes;
    private final Alphabet alphabet;
    private final List<Place> places = new ArrayList<>();
    private final List<double[]> windows = new ArrayList<>();

    /** How values are to be counted. {@code letters} applies to texts, and the others to numbers. */
    public record Coding(boolean scaled, boolean shapes, Letters letters) {}

    /** The series have no missing values. */
    public TrainingWindows(List<Series> originals, Transform transform, int window, Coding coding, Context context) {
        List<Series> transformed = originals.stream()
                .map(series -> varying(transform.apply(series)))
                .toList();
        boolean text = transformed.stream().anyMatch(series -> series.role() == Series.Role.LETTER);
        int scaling = coding.scaled && !text ? window : 0;
        this.window = window;
        this.transform = transform.id();
        this.originals = originals;
        this.values = transformed.stream()
                .map(series -> scaling > 0
                        ? series.with(
                                Values.wrap(series.values().stream()
                                        .map(Binned.scaler(scaling))
                                        .toArray()),
                                series.timeline())
                        : series)
                .toList();
        this.alphabet = text ? letters(transformed, coding) : numbers(values, window, scaling, coding.shapes, context);
        this.codes = context.map("Coding the series", transformed.size(), i -> alphabet.encode(transformed.get(i)));
    }

    private static Letters letters(List<Series> texts, Coding coding) {
        if (coding.shapes) {
            throw NonstatException.badUsage("a text has no shapes", "Count runs of letters instead")
                    .about("gram");
        }
        return Letters.of(texts, coding.letters.gram(), coding.letters.vowels(), coding.letters.sorted());
    }

    private static Numeric numbers(List<Series> values, int window, int scaling, boolean shapes, Context context) {
        double[] sample = values.stream()
                .flatMapToDouble(series -> thinned(series.values(), MOST_SAMPLED / values.size()))
                .toArray();
        Binned bins = Binned.over(sample, window, scaling);
        if (!shapes) {
            return bins;
        }
        List<Values> pieces = values.stream()
                .flatMap(series -> series.pieces().stream())
                .map(Series::values)
                .toList();
        return Shaped.over(bins, pieces, Math.sqrt(StatUtils.variance(sample)), window, context);
    }

    private static Series varying(Series series) {
        if (series.values().stream().allMatch(value -> value == series.get(0))) {
            throw NonstatException.badData(
                    series.name() + " has fewer than two different values to learn from", "Give a series that varies");
        }
        return series;
    }

    private static DoubleStream thinned(Values values, int most) {
        int count = Math.min(most, values.size());
        return IntStream.range(0, count).mapToDouble(k -> values.get((int) ((long) values.size() * k / count)));
    }

    int window() {
        return window;
    }

    Sampling sampling() {
        return alphabet.sampling(window);
    }

    String transform() {
        return transform;
    }

    Alphabet alphabet() {
        return alphabet;
    }

    Series original(int series) {
        return originals.get(series);
    }

    List<Series> codes() {
        return codes;
    }

    List<double[]> windows() {
        return windows;
    }

    /** Adds the whole windows of a stretch, and returns their numbers. None spans a gap. */
    int[] add(int series, int from, int to) {
        int first = windows.size();
        int[] bounds = codes.get(series).slice(from, to).timeline().pieceBounds();
        for (int piece = 1; piece < bounds.length; piece++) {
            for (int start = from + bounds[piece - 1]; from + bounds[piece] - start >= window; start += window) {
                places.add(new Place(series, start));
                windows.add(alphabet.shares(codes.get(series).values().slice(start, start + window)));
            }
        }
        return IntStream.range(first, windows.size()).toArray();
    }

    /** The values of some windows, or a fair sample of them. */
    double[] sample(int[] members) {
        return Arrays.stream(members)
                .mapToObj(places::get)
                .flatMapToDouble(place -> thinned(
                        values.get(place.series()).values().slice(place.start(), place.start() + window),
                        Math.max(1, MOST_SAMPLED / members.length)))
                .toArray();
    }
}
