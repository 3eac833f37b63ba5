package org.nonstat.functionals.internal.rules;

/**
 * A part of a formula at work on one tape. It is given each bar once, in order, a block at a time, which keeps every loop
 * tight. A value may depend only on its own bar and those before it. It is NaN until it is ready; a condition is 1 or 0.
 */
interface Signal {
    int BLOCK = 256;

    void fill(int from, int count, double[] into);
}
