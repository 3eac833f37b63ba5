package org.nonstat.functionals.internal.rules;

import java.util.Objects;

/** Reads a formula along a tape. Places must not go back, and one that reads the position must be asked at every place. */
public final class Cursor {
    private final Signal signal;
    private final int end;
    private final boolean stepwise;
    private final double[] values;
    private int from;
    private int to;

    Cursor(Signal signal, int first, int end, boolean stepwise) {
        this.signal = signal;
        this.end = end;
        this.stepwise = stepwise;
        this.values = new double[stepwise ? 1 : Signal.BLOCK];
        this.to = stepwise ? 0 : first;
    }

    public double at(int place) {
        if (place >= to) {
            advance(place);
        }
        return values[place - from];
    }

    /** Whether it can be read only one place at a time. */
    public boolean isStepwise() {
        return stepwise;
    }

    /** A place after the one just read, up to a limit, before which a condition keeps its truth. It reads no further block. */
    public int steadyUntil(int place, int limit) {
        double[] block = values;
        int last = Math.min(limit, to) - from;
        int k = place - from;
        boolean truth = block[k] > 0;
        do {
            k++;
        } while (k < last && block[k] > 0 == truth);
        return from + k;
    }

    private void advance(int place) {
        if (stepwise) {
            from = place;
            signal.fill(place, 1, values);
            return;
        }
        Objects.checkIndex(place, end);
        while (place >= to) {
            from = to;
            to = Math.min(end, from + values.length);
            signal.fill(from, to - from, values);
        }
    }
}
