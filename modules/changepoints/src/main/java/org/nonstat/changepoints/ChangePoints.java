package org.nonstat.changepoints;

import java.util.List;
import java.util.stream.DoubleStream;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.changepoints.internal.ranks.BinarySegmentation;
import org.nonstat.changepoints.internal.ranks.Score;

/**
 * Finds changes by scores s = J(R/(N + 1)) of the mid-ranks R. A split after n values has
 * Z(n) = Σᵢ≤ₙ (sᵢ − s̄) · √((N − 1)/(n(N − n) var s)), and a change stands at the largest |Z| in the middle 90%
 * (Petrosyan's Geostat). The chance of any false change in a series is at most about α.
 *
 * <pre>{@code List<Change> changes = ChangePoints.ofLevelAndSpread().find(series, Context.create());}</pre>
 */
public final class ChangePoints {
    private final BinarySegmentation.Settings settings;

    private ChangePoints(BinarySegmentation.Settings settings) {
        this.settings = settings;
    }

    private static ChangePoints of(Score... scores) {
        return new ChangePoints(new BinarySegmentation.Settings(List.of(scores), 0.05, false, Integer.MAX_VALUE));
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
                new BinarySegmentation.Settings(settings.scores(), alpha, settings.published(), settings.most()));
    }

    /** Holds |Z| against the normal quantile, as published. That finds a change in half of all noise. */
    public ChangePoints asPublished() {
        return new ChangePoints(
                new BinarySegmentation.Settings(settings.scores(), settings.alpha(), true, settings.most()));
    }

    /** Stops at the strongest so many changes. */
    public ChangePoints withMostChanges(int count) {
        Require.atLeast("the number of changes", count, 0);
        return new ChangePoints(
                new BinarySegmentation.Settings(settings.scores(), settings.alpha(), settings.published(), count));
    }

    /** Returns the changes in order. Missing values are left out. */
    public List<Change> find(Series series, Context context) {
        return changes(new BinarySegmentation(series.withoutMissing().toArray(), settings, context));
    }

    /** Returns the same changes with the segments between them and the curves that they were found on. */
    public Segmentation segment(Series series, Context context) {
        double[] values = series.withoutMissing().toArray();
        BinarySegmentation search = new BinarySegmentation(values, settings, context);
        return new Segmentation(changes(search), values, search);
    }

    private static List<Change> changes(BinarySegmentation search) {
        return search.changes().stream()
                .map(split -> new Change(split, search.pValue(split)))
                .toList();
    }

    @Override
    public String toString() {
        return "ChangePoints[" + settings.scores().stream().map(Score::name).toList() + ", α "
                + Words.brief(settings.alpha()) + (settings.published() ? ", as published]" : "]");
    }
}
