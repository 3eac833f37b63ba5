package org.nonstat.changepoints.internal.lines;

/** The lines on the two sides of a cut in one channel, beside the one line through both. Deviances are z² values. */
public final class Joint {
    private static final double EXACT = 1e-12;

    /** The deviance at which a side is taken to slope. */
    private static final double SLOPE = 10;

    private static final double CLEARLY = 1;
    private static final double SHARP = 3;

    private final int before;
    private final int after;
    private final Line left;
    private final Line right;
    private final Line whole;
    private final double variance;
    private final double inflation;
    private final double skew;

    /** Compares two stretches with their own memory. */
    public Joint(double[] x, int from, int cut, int to, boolean slopes) {
        this(x, from, cut, to, slopes, 1, Double.POSITIVE_INFINITY);
    }

    /** The memory is that of the whole series' residual, which this stretch's own may exceed up to the most. */
    Joint(double[] x, int from, int cut, int to, boolean slopes, double memory, double most) {
        before = cut - from;
        after = to - cut;
        int n = to - from;
        Line first = Line.of(x, from, cut);
        Line second = Line.of(x, cut, to);
        whole = Line.of(x, from, to);
        double rough = (first.sloped() + second.sloped()) / Math.max(1, n - 4) * memory + EXACT * whole.flat();
        left = first.slopingIf(slopes && first.flat() - first.sloped() > SLOPE * rough);
        right = second.slopingIf(slopes && second.flat() - second.sloped() > SLOPE * rough);
        double[] e = new double[n];
        double pooled = (left.sloped() + right.sloped()) / Math.max(1, n - 2);
        double scale = 1 / Math.sqrt(pooled);
        double cubes = 0;
        double fourths = 0;
        for (int i = 0; i < n; i++) {
            e[i] = x[from + i] - (i < before ? left : right).at(from + i);
            double z = e[i] * scale;
            cubes += z * z * z;
            fourths += z * z * z * z;
        }
        // The shorter side decides the error of the difference, as in Welch's test.
        double welch = (after * left.sloped() / before + before * right.sloped() / after) / Math.max(1, n - 2);
        boolean exact = pooled <= EXACT * whole.flat() / n;
        variance = exact ? EXACT * whole.flat() / n + Double.MIN_NORMAL : Math.max(pooled, welch);
        double own = Memory.time(Memory.correlation(e, 0, n) - 1 / Math.sqrt(n));
        inflation = exact
                ? 1
                : Math.max(
                        memory, Math.min(most, Math.max(own, Memory.leastInflation(e, Math.min(before, after) / 2))));
        double towards = Math.signum(rise()) * (after < before ? 1 : -1);
        skew = exact ? 0 : Math.max(towards * cubes / n, Math.sqrt(Math.max(0, fourths / n - 3)) / 2);
    }

    /** Returns the variance that one value counts with in a long mean. */
    public double noise() {
        return variance * inflation;
    }

    public boolean slopes() {
        return left.slope() != 0 || right.slope() != 0;
    }

    /** Returns the evidence for two lines against one. A step must also fit clearly better than a slope through it. */
    public double deviance(boolean slopes) {
        double two = (left.sloped() + right.sloped()) / noise();
        double flat = whole.flat() / noise();
        double sloped = whole.sloped() / noise();
        if (!slopes || (!slopes() && two + CLEARLY < sloped)) {
            return tempered(Math.max(0, flat - two));
        }
        double cost = !slopes() ? 0 : left.slope() != 0 && right.slope() != 0 ? 1.5 * SLOPE : SLOPE;
        return tempered(Math.max(0, Math.min(flat, sloped + SLOPE) - two - cost));
    }

    /** Returns the step between the lines at the cut. */
    public double rise() {
        return right.mean() - right.slope() * after / 2 - left.mean() - left.slope() * before / 2;
    }

    public double stepDeviance() {
        double error = (left.slope() == 0 ? 1.0 : 4.0) / before + (right.slope() == 0 ? 1.0 : 4.0) / after;
        return tempered(rise() * rise() / error / noise());
    }

    /** Returns how far the two lines part: by their step, or by their bend over half of the shorter side. */
    double size() {
        return Math.max(Math.abs(rise()), Math.abs(bend()) * Math.min(before, after) / 2);
    }

    /** Returns whether the lines slope, and meet within the noise. */
    boolean isBend() {
        return slopes() && rise() * rise() < SHARP * SHARP * noise();
    }

    /** Returns the change of the slope. */
    public double bend() {
        return right.slope() - left.slope();
    }

    public double bendDeviance() {
        return tempered(bend() * bend() / (12 / Math.pow(before, 3) + 12 / Math.pow(after, 3)) / noise());
    }

    /**
     * Allows for an estimated variance, as Student's t does, and for a short side of skewed or heavy-tailed values, by the tail
     * of the gamma law with the same skew: 2(u − log(1 + u))/u² of the normal exponent.
     */
    private double tempered(double deviance) {
        double n = before + after;
        double u = skew * Math.abs(after - before) / n * Math.sqrt(deviance * inflation * n / before / after) / 2;
        double allowed = u < 1e-3 ? deviance : deviance * 2 * (u - Math.log1p(u)) / (u * u);
        double degrees = Math.max(1, n - 2);
        return degrees * Math.log1p(allowed / degrees);
    }
}
