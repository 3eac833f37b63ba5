package org.nonstat.changepoints;

import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.changepoints.internal.ranks.Curves;

/** One score's statistics against the place of a single split of the whole series, at about 2,000 splits or at all. */
public final class ScoreCurve {
    private final Curves curves;

    ScoreCurve(Curves curves) {
        this.curves = curves;
    }

    /** Returns what the score sees. */
    public Change.Kind kind() {
        return Change.kindOf(curves.split().score());
    }

    /** Returns the number n of values before each split, ascending. The {@link #peak} is among them. */
    public Values splits() {
        return Values.computed(curves.indexes().length, k -> curves.indexes()[k]);
    }

    /** Returns Z(n), which is negative where the scores are higher after the split. */
    public Values z() {
        return Values.wrap(curves.z());
    }

    /** Returns the published W(n) = N/(N − n) · (Σᵢ≤ₙ sᵢ/n − A), where A = ∫J. */
    public Values published() {
        return Values.wrap(curves.raw());
    }

    /** Returns W(n) · √(n(N − n)/(NC)), where C = ∫J² − A². */
    public Values normalised() {
        return Values.wrap(curves.normalised());
    }

    /** Returns the split of the largest |Z|. */
    public int peak() {
        return curves.split().index();
    }

    /** Returns that |Z|. */
    public double statistic() {
        return Math.abs(curves.split().z());
    }

    /** Returns the |Z| that it must pass to be a change. */
    public double critical() {
        return curves.critical();
    }

    @Override
    public String toString() {
        return "ScoreCurve[" + Words.id(kind()) + ", |Z| " + Words.brief(statistic()) + " at " + peak() + ", critical "
                + Words.brief(critical()) + "]";
    }
}
