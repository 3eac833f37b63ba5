package org.nonstat.patterns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Chart;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Product;
import org.nonstat.api.Require;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.analysis.LibraryViews;
import org.nonstat.patterns.internal.format.LibraryReader;
import org.nonstat.patterns.internal.format.LibraryWriter;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Shaped;
import org.nonstat.patterns.internal.model.Shares;

/**
 * The patterns of a series' states, and how it switches between them. It never changes; an edit gives a new one. States are
 * numbered from 0. A {@link Learner} makes one, and a {@link Recognizer} uses it. Every method that takes the number of a
 * state throws a {@link NonstatException} if there is none such.
 *
 * <pre>{@code PatternLibrary library = PatternLibrary.in(Datasets.read(file)).orElseThrow();}</pre>
 */
public final class PatternLibrary {
    private final Library library;

    PatternLibrary(Library library) {
        this.library = library;
    }

    Library model() {
        return library;
    }

    private Regime regime(int state) {
        return library.get(checked(state));
    }

    private int checked(int state) {
        return Require.within("the state", state, 0, library.size() - 1);
    }

    /** Returns the library that a file held, if it was one. */
    public static Optional<PatternLibrary> in(Dataset dataset) {
        return dataset.attachment(Library.class).map(PatternLibrary::new);
    }

    /**
     * Returns the library that {@code learn} made, if the result is one of its.
     *
     * @deprecated {@link Learner} gives a library with no analysis between.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // Its body is internal.
    public static Optional<PatternLibrary> in(Result result) {
        return result.product().flatMap(LibraryWriter::libraryOf).map(PatternLibrary::new);
    }

    public List<String> names() {
        return library.names();
    }

    /** Returns the number of values in the windows that the patterns' levels are of. */
    public int window() {
        return library.window();
    }

    /** Returns whether half of each pattern is the shares of shapes, which follow those of the bins of values. */
    public boolean hasShapes() {
        return library.alphabet() instanceof Shaped;
    }

    /** Returns what each share of a {@link #pattern} is of: a bin such as "≤ 0.25", a shape, a letter, or a rank. */
    public List<String> bins() {
        return IntStream.range(0, library.alphabet().size())
                .mapToObj(library.alphabet()::name)
                .toList();
    }

    /** Returns a state's share of values in each of the {@link #bins}. */
    public Values pattern(int state) {
        return Values.of(regime(state).shares());
    }

    /** Returns a state's colour as 0xRRGGBB. */
    public int colour(int state) {
        return regime(state).rgb();
    }

    /** Returns a state's share of the time. */
    public double probability(int state) {
        return regime(state).probability();
    }

    /** Returns the probability that one state is followed by another. */
    public double transition(int from, int to) {
        return regime(from).next()[checked(to)];
    }

    /**
     * Returns the state whose pattern is nearest, in L1, to the distribution of some values that are transformed already.
     * Missing values are left out.
     *
     * @throws NonstatException if there is nothing to count, or only one of the values and the library is of letters
     */
    public int nearest(Series values) {
        library.alphabet().check(values);
        Values codes = library.alphabet().encode(values.withoutMissing()).values();
        if (library.alphabet() instanceof Shaped shaped && codes.size() < shaped.reach()) {
            throw NonstatException.badData(
                    values.name() + " is shorter than the library's fragments of "
                            + Words.count(shaped.reach(), "value"),
                    "Give a longer series");
        }
        if (codes.size() == 0) {
            throw NonstatException.badData(
                    values.name() + " has no values to compare with the patterns", "Give a longer series");
        }
        return library.nearest(library.alphabet().shares(codes));
    }

    /**
     * Returns the picture of the patterns.
     *
     * @deprecated Draw each {@link #pattern} over the {@link #bins}.
     */
    @Deprecated
    public Chart chart() {
        return LibraryViews.patterns(library);
    }

    /** Returns the library as something to save. */
    public Product product() {
        return new LibraryWriter(library);
    }

    /**
     * Renames and colours a state.
     *
     * @throws NonstatException if the name is empty or taken
     */
    public PatternLibrary withState(int state, String name, int colour) {
        checked(state);
        int owner = names().indexOf(name.strip());
        if (name.isBlank() || (owner >= 0 && owner != state) || Library.isReserved(name.strip())) {
            throw NonstatException.badUsage(
                    name.isBlank() ? "a state needs a name" : "the name " + Words.quoted(name.strip()) + " is taken",
                    "Give another");
        }
        return edited(IntStream.range(0, library.size())
                .mapToObj(i -> i == state
                        ? library.get(i).named(name.strip(), String.format(Locale.ROOT, "#%06x", colour & 0xFFFFFF))
                        : library.get(i))
                .toList());
    }

    /**
     * Sets one probability of transition, and scales the rest of its row to keep the sum.
     *
     * @throws NonstatException if it is not from 0 to 1
     */
    public PatternLibrary withTransition(int from, int to, double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw NonstatException.badUsage(
                    Words.brief(probability) + " is no probability", "Give a number from 0 to 1");
        }
        Regime regime = regime(from);
        double rest = 1 - transition(from, to);
        if (library.size() == 1 && probability < 1) {
            throw NonstatException.badUsage("the only state must follow itself", "Leave its probability at 1");
        }
        long others = IntStream.range(0, library.size())
                .filter(j -> j != to && j != from)
                .count();
        double[] row = IntStream.range(0, library.size())
                .mapToDouble(j -> j == to
                        ? probability
                        : (1 - probability)
                                * (rest > 1e-12
                                        ? regime.next()[j] / rest
                                        : (j == from) == (others == 0) ? 1.0 / Math.max(1, others) : 0))
                .toArray();
        return edited(IntStream.range(0, library.size())
                .mapToObj(i -> i == from ? regime.switching(regime.probability(), regime.dwell(), row) : library.get(i))
                .toList());
    }

    /**
     * Deletes a state.
     *
     * @throws NonstatException if it is the only one
     */
    public PatternLibrary without(int state) {
        checked(state);
        if (library.size() == 1) {
            throw NonstatException.badUsage("a library needs a pattern", "Keep this one");
        }
        return edited(dropped(library.regimes(), state));
    }

    /**
     * Merges a second state into the first, in proportion to their probabilities.
     *
     * @throws NonstatException if they are the same state
     */
    public PatternLibrary merged(int kept, int other) {
        Regime a = regime(kept);
        Regime b = regime(other);
        if (kept == other) {
            throw NonstatException.badUsage(
                    "the state " + Words.quoted(a.name()) + " cannot be merged with itself", "Choose two states");
        }
        double weight =
                a.probability() + b.probability() > 0 ? b.probability() / (a.probability() + b.probability()) : 0.5;
        List<Regime> all = new ArrayList<>(library.regimes());
        all.set(
                kept,
                new Regime(
                        a.name(),
                        a.colour(),
                        a.probability() + b.probability(),
                        Shares.between(a.shares(), b.shares(), weight),
                        Math.min(
                                2,
                                Math.hypot(
                                        Math.max(a.level(), b.level()), Shares.distance(a.shares(), b.shares()) / 2)),
                        a.values() == null || b.values() == null
                                ? null
                                : a.values().mixedWith(b.values(), weight),
                        a.dwell().mixedWith(b.dwell(), weight),
                        Shares.between(a.next(), b.next(), weight)));
        for (int i = 0; i < all.size(); i++) {
            double[] row = all.get(i).next().clone();
            row[kept] = i == kept ? 0 : row[kept] + row[other];
            all.set(i, all.get(i).switching(all.get(i).probability(), all.get(i).dwell(), row));
        }
        return edited(dropped(all, other));
    }

    private static List<Regime> dropped(List<Regime> all, int state) {
        int[] kept = IntStream.range(0, all.size()).filter(i -> i != state).toArray();
        return Arrays.stream(kept)
                .mapToObj(all::get)
                .map(regime -> regime.switching(
                        regime.probability(),
                        regime.dwell(),
                        Arrays.stream(kept).mapToDouble(j -> regime.next()[j]).toArray()))
                .toList();
    }

    /** Going through the file's own reader keeps one set of rules for what a library may hold. */
    private PatternLibrary edited(List<Regime> regimes) {
        try {
            return new PatternLibrary(LibraryReader.parse(new LibraryWriter(library.with(regimes)).bytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return "Library of " + String.join(", ", names()) + ", in windows of " + Words.count(window(), "value");
    }
}
