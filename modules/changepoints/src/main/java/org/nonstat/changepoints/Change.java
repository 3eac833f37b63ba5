package org.nonstat.changepoints;

import org.nonstat.changepoints.internal.Scan;

/** A place at which a series changes. */
public final class Change {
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

    /** Returns what changed: {@code level}, {@code spread}, or {@code score} for a polynomial of your own. */
    public String kind() {
        return scan.score().kind();
    }

    /** Returns whether it rose. */
    public boolean isRise() {
        return scan.z() < 0;
    }
}
