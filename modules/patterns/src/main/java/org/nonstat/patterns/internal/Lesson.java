package org.nonstat.patterns.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.patterns.internal.model.Alphabet;
import org.nonstat.patterns.internal.model.Binned;
import org.nonstat.patterns.internal.model.Law;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Regime;

/** The user's series as windows of shares, and the library that groups of those windows make. */
final class Lesson {
    private static final int MOST_SAMPLED = 1_000_000;

    /** A window, by its series and its first index there. */
    record Place(int series, int start) {}

    private final int window;
    private final String transform;
    private final List<Series> values;
    private final List<Series> codes;
    private final Alphabet alphabet;
    private final List<Place> places = new ArrayList<>();
    private final List<double[]> windows = new ArrayList<>();

    /** The letters are null for numbers. */
    Lesson(List<Selection> selections, int window, boolean scaled, @Nullable Letters letters) {
        this.window = window;
        this.transform = selections.get(0).transform().id();
        int scaling = scaled ? window : 0;
        this.values = selections.stream()
                .map(Selection::series)
                .map(series -> scaled
                        ? series.with(
                                Values.wrap(series.values().stream()
                                        .map(Binned.scaler(scaling))
                                        .toArray()),
                                series.timeline())
                        : series)
                .toList();
        this.alphabet = letters != null
                ? letters
                : Binned.over(
                        values.stream()
                                .flatMapToDouble(series -> thinned(series.values(), MOST_SAMPLED / values.size()))
                                .toArray(),
                        window,
                        scaling);
        this.codes = selections.stream()
                .map(selection -> alphabet.encode(selection.series()))
                .toList();
    }

    private static DoubleStream thinned(Values values, int most) {
        int count = Math.min(most, values.size());
        return IntStream.range(0, count).mapToDouble(k -> values.get((int) ((long) values.size() * k / count)));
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

    /** The values of a group, or a fair sample of them. */
    double[] sample(Group group) {
        return Arrays.stream(group.members())
                .mapToObj(places::get)
                .flatMapToDouble(place -> thinned(
                        values.get(place.series()).values().slice(place.start(), place.start() + window),
                        Math.max(1, MOST_SAMPLED / group.members().length)))
                .toArray();
    }

    Library library(List<String> names, List<Group> groups) {
        return new Library(
                window,
                transform,
                alphabet,
                IntStream.range(0, groups.size())
                        .mapToObj(k -> new Regime(
                                names.get(k),
                                Regime.colour(k),
                                groups.get(k).members().length,
                                groups.get(k).pattern(),
                                groups.get(k).level(),
                                alphabet instanceof Binned ? Law.ofSample(sample(groups.get(k))) : null,
                                Law.constant(window),
                                new double[groups.size()]))
                        .toList(),
                Law.constant(0));
    }
}
