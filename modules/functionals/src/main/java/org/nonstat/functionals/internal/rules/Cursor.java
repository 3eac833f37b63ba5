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
