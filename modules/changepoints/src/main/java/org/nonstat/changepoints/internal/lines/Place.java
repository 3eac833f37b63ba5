package org.nonstat.changepoints.internal.lines;

import java.util.function.IntToDoubleFunction;

/** The first index after a change, with a 95% interval. */
public record Place(int index, int earliest, int latest) {
    /** Twice the log-likelihood ratio that bounds a 95% set for the place of a change (Siegmund 1988). */
    public static final double PLAUSIBLE = 7.35;

    /** Returns the best index by a profile of deviances, with all that come near it. */
    public static Place of(int first, int last, IntToDoubleFunction profile) {
        int index = first;
        double best = Double.NEGATIVE_INFINITY;
        for (int i = first; i <= last; i++) {
            double value = profile.applyAsDouble(i);
            if (value > best) {
                best = value;
                index = i;
            }
        }
        int earliest = first;
        while (earliest < index && profile.applyAsDouble(earliest) < best - PLAUSIBLE) {
            earliest++;
        }
        int latest = last;
        while (latest > index && profile.applyAsDouble(latest) < best - PLAUSIBLE) {
            latest--;
        }
        return new Place(index, earliest, latest);
    }

    public Place plus(int offset) {
        return new Place(index + offset, earliest + offset, latest + offset);
    }

    public int width() {
        return latest - earliest;
    }
}
