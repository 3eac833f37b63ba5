package org.nonstat.changepoints;

import java.util.List;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.changepoints.internal.Score;
import org.nonstat.changepoints.internal.Search;

/**
 * Finds changes by scores s = J(R/(N + 1)) of the mid-ranks R. A split after n values has
 * Z(n) = Σᵢ≤ₙ (sᵢ − s̄) · √((N − 1)/(n(N − n) var s)), and a change stands at the largest |Z| in the middle 90%
 * (Petrosyan's Geostat). The chance of any false change in a series is at most about α.
 *
 * <pre>{@code List<Change> changes = ChangePoints.ofLevelAndSpread().find(series, Context.create());}</pre>
 */
public final class ChangePoints {
    private final Search.Settings settings;

    private ChangePoints(Search.Settings settings) {
        this.settings = settings;
    }

    private static ChangePoints of(Score... scores) {
        return new ChangePoints(new Search.Settings(List.of(scores), 0.05, false, Integer.MAX_VALUE));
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

    /** J(u) = γ₁u + γ₂u² + γ₃u³ + γ₄u⁴. */
    public static ChangePoints ofPolynomial(double g1, double g2, double g3, double g4) {
        return of(Score.polynomial(g1, g2, g3, g4));
    }

    /** Sets α, which is 0.05 at first. */
    public ChangePoints withAlpha(double alpha) {
        return new ChangePoints(new Search.Settings(settings.scores(), alpha, settings.published(), settings.most()));
    }

    /** Holds |Z| against the normal quantile, as published. That finds a change in half of all noise. */
    public ChangePoints asPublished() {
        return new ChangePoints(new Search.Settings(settings.scores(), settings.alpha(), true, settings.most()));
    }

    /** Stops at the strongest so many changes. */
    public ChangePoints withMostChanges(int count) {
        return new ChangePoints(new Search.Settings(settings.scores(), settings.alpha(), settings.published(), count));
    }

    /** Returns the changes in order. Missing values are left out. */
    public List<Change> find(Series series, Context context) {
        Search search = new Search(series.withoutMissing().toArray(), settings, context);
        return search.changes().stream()
                .map(scan -> new Change(scan, search.pValue(scan)))
                .toList();
    }
}
