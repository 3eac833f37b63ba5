package org.nonstat.changepoints;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.changepoints.internal.lines.Channels;
import org.nonstat.changepoints.internal.lines.Drift;
import org.nonstat.changepoints.internal.ranks.BinarySegmentation;
import org.nonstat.changepoints.internal.ranks.Score;
import org.nonstat.changepoints.internal.search.ChangeSearch;
import org.nonstat.changepoints.internal.search.CommonRows;

/**
 * Finds the moments at which a series changes. The chance of any false change in a series is at most about α, and no penalty
 * has to be chosen.
 *
 * <pre>{@code List<Change> changes = ChangePoints.ofAllKinds().find(series, Context.create());}</pre>
 *
 * <p>A search by kinds finds changes of level, spread, trend and shape, also many or short ones. A search by scores
 * s = J(R/(N + 1)) of the mid-ranks R is Petrosyan's Geostat: a split after n values has
 * Z(n) = Σᵢ≤ₙ (sᵢ − s̄) · √((N − 1)/(n(N − n) var s)), and a change stands at the largest |Z| in the middle 90%.
 */
public final class ChangePoints {
    private static final double LARGEST = 1e120;

    private final BinarySegmentation.Settings settings;

    /** Empty in a search by scores. */
    private final Set<Change.Kind> kinds;

    private ChangePoints(BinarySegmentation.Settings settings, Set<Change.Kind> kinds) {
        this.settings = settings;
        this.kinds = kinds;
    }

    private static ChangePoints of(Score... scores) {
        return new ChangePoints(
                new BinarySegmentation.Settings(List.of(scores), 0.05, false, Integer.MAX_VALUE), Set.of());
    }

    /** Changes of level, spread, trend and shape. */
    public static ChangePoints ofAllKinds() {
        return ofKinds(EnumSet.complementOf(EnumSet.of(Change.Kind.SCORE)));
    }

    /** Those changes of {@link #ofAllKinds} that are of one of these kinds, at least. */
    public static ChangePoints ofKinds(Set<Change.Kind> kinds) {
        if (kinds.isEmpty() || kinds.contains(Change.Kind.SCORE)) {
            throw NonstatException.badUsage(
                            "no such kinds of change can be searched for",
                            "Give some of level, spread, trend and shape")
                    .about("kinds");
        }
        return new ChangePoints(ofLevelAndSpread().settings, EnumSet.copyOf(kinds));
    }

    /** Wilcoxon's score, J(u) = u. */
    public static ChangePoints ofLevel() {
        return of(Score.WILCOXON);
    }

    /** Mood's score, J(u) = u² − u. */
    public static ChangePoints ofSpread() {
        return of(Score.MOOD);
    }

    /** Both, with four fifths of α for the level. */
    public static ChangePoints ofLevelAndSpread() {
        return of(Score.WILCOXON, Score.MOOD);
    }

    /** J(u) = γ₁u + γ₂u² + γ₃u³ + γ₄u⁴, with finite coefficients that are not all 0. */
    public static ChangePoints ofPolynomial(double g1, double g2, double g3, double g4) {
        if (!DoubleStream.of(g1, g2, g3, g4).allMatch(Double::isFinite)
                || DoubleStream.of(g1, g2, g3, g4).allMatch(g -> g == 0)) {
            throw NonstatException.badUsage(
                            "a polynomial score needs finite coefficients, not all 0",
                            "Give others, such as 1, 0, 0, 0")
                    .about("coefficients");
        }
        return of(Score.polynomial(g1, g2, g3, g4));
    }

    /** Sets α, above 0 and at most 1, which is 0.05 at first. */
    public ChangePoints withAlpha(double alpha) {
        if (!(alpha > 0 && alpha <= 1)) {
            throw NonstatException.badUsage(
                            "α cannot be " + Words.rounded(alpha, 9), "Give a chance above 0 and up to 1")
                    .about("alpha");
        }
        return new ChangePoints(
                new BinarySegmentation.Settings(settings.scores(), alpha, settings.published(), settings.most()),
                kinds);
    }

    /** Holds |Z| against the normal quantile, as published. That finds a change in half of all noise. A search by kinds becomes one by both scores. */
    public ChangePoints asPublished() {
        return new ChangePoints(
                new BinarySegmentation.Settings(settings.scores(), settings.alpha(), true, settings.most()), Set.of());
    }

    /** Stops at the strongest so many changes. */
    public ChangePoints withMostChanges(int count) {
        Require.atLeast("the number of changes", count, 0);
        return new ChangePoints(
                new BinarySegmentation.Settings(settings.scores(), settings.alpha(), settings.published(), count),
                kinds);
    }

    /** Returns the changes in order. Missing values are left out. */
    public List<Change> find(Series series, Context context) {
        if (!kinds.isEmpty()) {
            return segment(series, context).changes();
        }
        Series present = series.withoutMissing();
        return changes(new BinarySegmentation(present.toArray(), settings, context), present);
    }

    /** Returns the same changes with the segments between them. */
    public Segmentation segment(Series series, Context context) {
        Series present = series.withoutMissing();
        return kinds.isEmpty()
                ? byScores(present, context)
                : byKinds(List.of(present), context).get(0);
    }

    /**
     * Cuts several series at the same places, by adding up their evidence. A row that is missing in one is left out of all.
     *
     * @return a segmentation of each series, all with the same changes
     * @throws NonstatException if this is a search by scores, the series do not share most of their rows, or they hold over ten million values
     */
    public List<Segmentation> segmentJointly(List<Series> channels, Context context) {
        Require.atLeast("the number of series", channels.size(), 1);
        if (kinds.isEmpty()) {
            throw NonstatException.badUsage(
                    "a search by rank scores takes one series at a time", "Search by kinds instead");
        }
        return byKinds(CommonRows.of(channels), context);
    }

    private Segmentation byScores(Series series, Context context) {
        double[] values = series.toArray();
        BinarySegmentation search = new BinarySegmentation(values, settings, context);
        List<Change> changes = changes(search, series);
        List<ScoreCurve> curves = values.length < 2 ? List.of() : curves(search);
        return new Segmentation(
                series,
                changes,
                (from, to) -> new Segment(values, from, to, Drift.of(values, from, to, 0), search.trend(from, to)),
                () -> curves,
                false,
                0);
    }

    private static List<Change> changes(BinarySegmentation search, Series series) {
        return search.changes().stream()
                .map(split -> new Change(split, search.pValue(split), series))
                .toList();
    }

    private List<Segmentation> byKinds(List<Series> channels, Context context) {
        if (channels.get(0).size() < ChangeSearch.FEWEST_VALUES) {
            return channels.stream()
                    .map(one -> withMostChanges(0).byScores(one, context))
                    .toList();
        }
        double[][] values = channels.stream().map(ChangePoints::squarable).toArray(double[][]::new);
        ChangeSearch search =
                new ChangeSearch(Channels.of(values), settings.alpha(), kinds.contains(Change.Kind.SHAPE), context);
        List<Change> changes = search.changes().stream()
                .map(found -> new Change(found, channels))
                .filter(change -> !Collections.disjoint(change.kinds(), kinds))
                .sorted(Change.CLEAREST_FIRST)
                .limit(settings.most())
                .sorted(Comparator.comparingInt(Change::index))
                .toList();
        return IntStream.range(0, values.length)
                .mapToObj(c -> {
                    Series series = channels.get(c);
                    return new Segmentation(
                            series,
                            changes,
                            (from, to) -> {
                                Drift drift = search.drift(c, from, to);
                                return new Segment(values[c], from, to, drift, search.direction(drift));
                            },
                            () -> curves(new BinarySegmentation(series.toArray(), settings, Context.create())),
                            search.wanders(),
                            search.period());
                })
                .toList();
    }

    /** The search sums squares, which must neither overflow nor vanish. */
    private static double[] squarable(Series series) {
        double[] values = series.toArray();
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (largest > LARGEST || (largest > 0 && largest < 1 / LARGEST)) {
            throw NonstatException.badData(
                    "the largest value of " + Words.quoted(series.name()) + " is " + largest
                            + " in size, and the search for changes takes 1e-120 to 1e120",
                    "Give the series in another unit, or leave out the values that are no measurements");
        }
        return values;
    }

    private static List<ScoreCurve> curves(BinarySegmentation search) {
        return search.curves().stream().map(ScoreCurve::new).toList();
    }

    @Override
    public String toString() {
        return "ChangePoints["
                + (kinds.isEmpty()
                                ? settings.scores().stream().map(Score::name)
                                : kinds.stream().map(Words::id))
                        .toList()
                + ", α " + Words.brief(settings.alpha()) + (settings.published() ? ", as published]" : "]");
    }
}
