package org.nonstat.api;

/** Checks the arguments of an engine. Each check returns its value, or throws an error of usage that names it. */
public final class Require {
    private Require() {}

    /**
     * Checks a whole number.
     *
     * @param what the argument as a sentence would name it, such as {@code "the number of permutations"}
     * @throws NonstatException unless the value is from {@code least} to {@code most}
     */
    public static int within(String what, int value, int least, int most) {
        if (value < least || value > most) {
            throw NonstatException.badUsage(
                    what + " cannot be " + Words.count(value),
                    "Give a whole number from " + Words.count(least)
                            + (most == Integer.MAX_VALUE ? " up" : " to " + Words.count(most)));
        }
        return value;
    }

    /**
     * Checks a number. Either bound may be infinite.
     *
     * @throws NonstatException unless the value is finite and from {@code least} to {@code most}
     */
    public static double within(String what, double value, double least, double most) {
        if (!Double.isFinite(value) || value < least || value > most) {
            throw NonstatException.badUsage(
                    what + " cannot be " + Words.rounded(value, 9),
                    "Give a finite number" + (Double.isFinite(least) ? " from " + Words.rounded(least, 9) : "")
                            + (Double.isFinite(most) ? " up to " + Words.rounded(most, 9) : ""));
        }
        return value;
    }

    /**
     * Checks a whole number that has no upper bound.
     *
     * @throws NonstatException if the value is below {@code least}
     */
    public static int atLeast(String what, int value, int least) {
        return within(what, value, least, Integer.MAX_VALUE);
    }
}
