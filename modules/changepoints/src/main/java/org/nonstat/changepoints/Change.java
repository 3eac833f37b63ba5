package org.nonstat.changepoints;

import java.util.Set;
import org.nonstat.api.Words;
import org.nonstat.changepoints.internal.Scan;
import org.nonstat.changepoints.internal.Score;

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

    private final Scan scan;
    private final double pValue;

    Change(Scan scan, double pValue) {
        this.scan = scan;
        this.pValue = pValue;
    }

    /** Returns the index of the first value after the change, among those that are present. */
    public int index() {
        return scan.index();
    }

    /** Returns the first index of a 95% interval for the place. */
    public int earliest() {
        return scan.earliest();
    }

    /** Returns the last index of that interval. */
    public int latest() {
        return scan.latest();
    }

    /** Returns |Z| on the stretch between the neighbouring changes, before any allowance for autocorrelation. */
    public double statistic() {
        return Math.abs(scan.z());
    }

    public double pValue() {
        return pValue;
    }

    /** Returns what changed. A search by ranks gives one kind for each change. */
    public Set<Kind> kinds() {
        return Set.of(kindOf(scan.score()));
    }

    static Kind kindOf(Score score) {
        return score.equals(Score.WILCOXON) ? Kind.LEVEL : score.equals(Score.MOOD) ? Kind.SPREAD : Kind.SCORE;
    }

    /** Returns what changed as a word: {@code level}, {@code spread}, or {@code score} for a polynomial of your own. */
    public String kind() {
        return scan.score().kind();
    }

    /** Returns whether it rose. */
    public boolean isRise() {
        return scan.z() < 0;
    }

    @Override
    public String toString() {
        return "Change[" + kind() + (isRise() ? " up at " : " down at ") + index() + ", p " + Words.brief(pValue) + "]";
    }
}
