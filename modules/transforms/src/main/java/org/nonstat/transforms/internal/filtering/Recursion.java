package org.nonstat.transforms.internal.filtering;

import java.util.Arrays;

/**
 * A running filter in transposed direct form II. The library's own cannot be copied, which reading by blocks needs.
 *
 * <p>It filters the distance from its first value, as if that value had always stood, so an offset makes no jump.
 */
public final class Recursion {
    /** Each is b₀, b₁, b₂, a₁, a₂, with a₀ = 1. */
    private final double[][] sections;

    private final boolean passesConstant;
    private final double[] delays;
    private double offset = Double.NaN;

    Recursion(double[][] sections, boolean passesConstant) {
        this.sections = sections;
        this.passesConstant = passesConstant;
        this.delays = new double[2 * sections.length];
    }

    Recursion copy() {
        Recursion copy = new Recursion(sections, passesConstant);
        System.arraycopy(delays, 0, copy.delays, 0, delays.length);
        copy.offset = offset;
        return copy;
    }

    /** Forgets all that came before. */
    public void restart() {
        offset = Double.NaN;
    }

    /** A missing value stays missing, and the filter starts anew after it. */
    public double next(double value) {
        if (!Double.isFinite(value)) {
            restart();
            return Double.NaN;
        }
        if (Double.isNaN(offset)) {
            offset = value;
            Arrays.fill(delays, 0);
        }
        double x = value - offset;
        for (int k = 0; k < sections.length; k++) {
            double[] c = sections[k];
            double y = c[0] * x + delays[2 * k];
            delays[2 * k] = c[1] * x - c[3] * y + delays[2 * k + 1];
            delays[2 * k + 1] = c[2] * x - c[4] * y;
            x = y;
        }
        return passesConstant ? x + offset : x;
    }
}
