package org.nonstat.trajectories.internal.sampling;

/** Where each step of a path was drawn from, and how much larger it is than it was there. */
public final class Trace {
    /** How many values before the last one of the history. */
    final int[] ages;

    final double[] scales;

    public Trace(int steps) {
        ages = new int[steps + 1];
        scales = new double[steps + 1];
    }
}
