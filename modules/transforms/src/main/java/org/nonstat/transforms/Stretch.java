package org.nonstat.transforms;

/** A named stretch of a series, from one index up to another. A moment begins and ends at the same index. */
public final class Stretch {
    private final String label;
    private final int from;
    private final int to;

    Stretch(String label, int from, int to) {
        this.label = label;
        this.from = from;
        this.to = to;
    }

    /** Returns the name, which may be empty. */
    public String label() {
        return label;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    @Override
    public String toString() {
        return (label.isEmpty() ? "" : label + "=") + from + (to == from ? "" : ":" + to);
    }
}
