package org.nonstat.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.NoTransform;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.learning.Grouping;
import org.nonstat.patterns.internal.learning.LibraryFit;
import org.nonstat.patterns.internal.learning.TrainingWindows;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.transforms.LogReturn;

/**
 * Learns a {@link PatternLibrary}. Series are cut into adjacent windows, and the windows are grouped into states. The
 * pattern of a state is the mean of its windows' shares in about ∛window bins of equal probability, or of their shares of
 * letters. A learner never changes; by default it clusters, and finds the number of states itself.
 *
 * <pre>{@code PatternLibrary library = Learner.withWindow(400).byClustering(3).run(prices, context).library();}</pre>
 */
public final class Learner {
    private final int window;
    // Set only on a fresh copy, before it is returned.
    private Grouping grouping = new Grouping.Clusters(Grouping.Clusters.AUTOMATIC);
    private @Nullable Transform transform;
    private boolean scaled;
    private boolean shapes;
    private boolean keepsOutliers;
    private Letters letters = new Letters(1, true, false, List.of());

    private Learner(int window) {
        this.window = window;
    }

    private Learner changed(Consumer<Learner> change) {
        Learner copy = new Learner(window);
        copy.grouping = grouping;
        copy.transform = transform;
        copy.scaled = scaled;
        copy.shapes = shapes;
        copy.keepsOutliers = keepsOutliers;
        copy.letters = letters;
        change.accept(copy);
        return copy;
    }

    /**
     * Returns a learner for windows of so many values.
     *
     * @throws NonstatException if they are fewer than 2
     */
    public static Learner withWindow(int values) {
        return new Learner(Require.atLeast("the window", values, 2));
    }

    /** Returns this learner for the most clusters of windows, up to 8, that are all distinct. That may be one. */
    public Learner byClustering() {
        return by(new Grouping.Clusters(Grouping.Clusters.AUTOMATIC));
    }

    /**
     * Returns this learner for k-means on the square roots of the windows' shares. The states are "state1",
     * "state2"… from the least variance up, and are fewer than asked for if too few windows differ.
     *
     * @throws NonstatException unless the states are from 1 to 100
     */
    public Learner byClustering(int states) {
        return by(new Grouping.Clusters(checked(states)));
    }

    /**
     * Returns this learner for the states {@code down}, {@code sideways} and {@code up}. A window has a trend if the
     * regression line of its untransformed values x rises or falls by more than threshold · √Σ(Δx)².
     *
     * @throws NonstatException if the threshold is negative or not finite
     */
    public Learner byTrend(double threshold) {
        return by(
                new Grouping.Trend(Require.within("the threshold of a trend", threshold, 0, Double.POSITIVE_INFINITY)));
    }

    /**
     * Returns this learner for equal groups of calendar days, by their range. Three are {@code narrow}, {@code usual} and
     * {@code wide}; any other number are {@code range1}, {@code range2}…
     *
     * @throws NonstatException unless the states are from 1 to 100
     */
    public Learner byDailyRange(int states) {
        return by(new Grouping.DailyRange(checked(states)));
    }

    /**
     * Returns this learner for states that are known. States of one name in several series are one state.
     *
     * @param labels those of each series that {@code run} will get, in the same order
     * @throws NonstatException if there are none
     */
    public Learner byLabels(StateLabels... labels) {
        Require.atLeast("the number of labelled series", labels.length, 1);
        return by(new Grouping.Given(
                Arrays.stream(labels).map(StateLabels::labelling).toList()));
    }

    private static int checked(int states) {
        return Require.within("the number of states", states, 1, Library.MOST_PATTERNS);
    }

    private Learner by(Grouping newGrouping) {
        return changed(copy -> copy.grouping = newGrouping);
    }

    /** Returns this learner for patterns of a transform. By default prices become log-returns, and other values stay. */
    public Learner withTransform(Transform newTransform) {
        return changed(copy -> copy.transform = newTransform);
    }

    /** Returns this learner with each value divided by the deviation of the latest ones, or not. Texts are never scaled. */
    public Learner withScaling(boolean on) {
        return changed(copy -> copy.scaled = on);
    }

    /**
     * Returns this learner with patterns that know dynamics as well as values, or not. Half of such a pattern is the shares
     * of shapes: the codes of the fragments of 8, 16, 32 and 64 values that end at each value. The window must have 32
     * values or more, and the codebooks depend on the seed.
     */
    public Learner withShapes(boolean on) {
        return changed(copy -> copy.shapes = on);
    }

    /** Returns this learner with the windows that are far from their pattern kept in it. By default they are left out. */
    public Learner withOutliers(boolean kept) {
        return changed(copy -> copy.keepsOutliers = kept);
    }

    /**
     * Returns this learner for runs of so many letters of a text. By default it counts single letters.
     *
     * @throws NonstatException unless the length is from 1 to 3
     */
    public Learner withGram(int length) {
        Require.within("the length of an n-gram", length, 1, Letters.LONGEST_GRAM);
        return changed(copy -> copy.letters = new Letters(length, letters.vowels(), letters.sorted(), List.of()));
    }

    /** Returns this learner with the vowels of a text counted, as they are by default, or left out. */
    public Learner withVowels(boolean counted) {
        return changed(copy -> copy.letters = new Letters(letters.gram(), counted, letters.sorted(), List.of()));
    }

    /** Returns this learner with a text's frequencies sorted by size, so that its script need not be known, or not. */
    public Learner withSortedLetters(boolean sorted) {
        return changed(copy -> copy.letters = new Letters(letters.gram(), letters.vowels(), sorted, List.of()));
    }

    /**
     * Learns from one series, which is not yet transformed. Missing values are left out.
     *
     * @throws NonstatException if it is constant or too short
     */
    public Learning run(Series series, Context context) {
        return run(List.of(series), context);
    }

    /**
     * Learns one library from several series, which are not yet transformed. Missing values are left out.
     *
     * @throws NonstatException if there is none, one is constant, they are too short, or they do not match the labels
     */
    public Learning run(List<Series> series, Context context) {
        Require.atLeast("the number of series", series.size(), 1);
        if (grouping instanceof Grouping.Given given && given.labellings().size() != series.size()) {
            throw NonstatException.badUsage(
                    "there are labels for " + Words.count(given.labellings().size()) + " series, and "
                            + Words.count(series.size()) + " to learn from",
                    "Give labels for each");
        }
        TrainingWindows training = new TrainingWindows(
                series.stream().map(Series::withoutMissing).toList(),
                transform == null ? usualTransform(series) : transform,
                window,
                new TrainingWindows.Coding(scaled, shapes, letters),
                context);
        return new Learning(LibraryFit.of(training, grouping, keepsOutliers, context));
    }

    private static Transform usualTransform(List<Series> series) {
        long prices = series.stream().filter(one -> one.role().isPrice()).count();
        if (prices > 0 && prices < series.size()) {
            throw NonstatException.badUsage(
                            "some of the series are prices and some are not", "Give one transform for all")
                    .about("transform");
        }
        return prices > 0 ? LogReturn.INSTANCE : new NoTransform();
    }

    @Override
    public String toString() {
        return "Learner by " + grouping + ", in windows of " + Words.count(window, "value");
    }
}
