package org.nonstat.changepoints;

import java.util.Set;
import org.nonstat.api.Words;
import org.nonstat.changepoints.internal.ranks.Score;
import org.nonstat.changepoints.internal.ranks.Split;

/** A place at which a series changes. */
public final class Change {
    /** What can change. Later releases may add more. */
    public enum Kind {
        /** The values become higher or lower. */
        LEVEL,
        /** The values become more or less scattered. */
        SPREAD,
        /** The mean of a polynomial score of your own. */
        SCORE
    }

    private final Split split;
    private final double pValue;

    Change(Split split, double pValue) {
        this.split = split;
        this.pValue = pValue;
    }

    /** Returns the index of the first value after the change, among those that are present. */
    public int index() {
        return split.index();
    }

    /** Returns the first index of a 95% interval for the place. */
    public int earliest() {
        return split.earliest();
    }

    /** Returns the last index of that interval. */
    public int latest() {
        return split.latest();
    }

    /** Returns |Z| on the stretch between the neighbouring changes, before any allowance for autocorrelation. */
    public double statistic() {
        return Math.abs(split.z());
    }

    public double pValue() {
        return pValue;
    }

    /** Returns what changed. A search by ranks gives one kind for each change. */
    public Set<Kind> kinds() {
        return Set.of(kindOf(split.score()));
    }

    static Kind kindOf(Score score) {
        return score.equals(Score.WILCOXON) ? Kind.LEVEL : score.equals(Score.MOOD) ? Kind.SPREAD : Kind.SCORE;
    }

    /** Returns what changed as a word: {@code level}, {@code spread}, or {@code score} for a polynomial of your own. */
    public String kind() {
        return Words.id(kindOf(split.score()));
    }

    /** Returns whether it rose. */
    public boolean isRise() {
        return split.z() < 0;
    }

    @Override
    public String toString() {
        return "Change[" + kind() + (isRise() ? " up at " : " down at ") + index() + ", p " + Words.brief(pValue) + "]";
    }
}
