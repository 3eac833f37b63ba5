package org.nonstat.stationarity.internal.detect;

/**
 * Wasserstein's distance ∫|F − G| dx from the latest blocks of values to a baseline. The C distance stops at 1 as soon as
 * two samples part; this one goes on to tell a step of ten deviations from a slow channel's own wandering.
 */
final class SlidingDistance {
    private final Grid grid;
    private final LinearBinning binning;
    private final double[] reference = new double[Grid.POINTS];
    private final long baselineCount;
    private final long[] weights = new long[Grid.POINTS];

    /**
     * A ring of the weight at or below each point, summed from the first block to the end of each of the latest. They are
     * whole numbers below 2⁵³, and so exact.
     */
    private final double[][] sums;

    private int latest;

    SlidingDistance(double[] baseline, double rounding, int mostBlocks) {
        this.grid = new Grid(baseline, rounding);
        this.binning = new LinearBinning(grid.points());
        this.baselineCount = baseline.length;
        this.sums = new double[mostBlocks + 1][Grid.POINTS];
        long[] all = new long[Grid.POINTS];
        binning.add(baseline, 0, baseline.length, all);
        long below = 0;
        for (int k = 0; k < Grid.POINTS; k++) {
            below += all[k];
            reference[k] = below / (double) (LinearBinning.WEIGHT * baselineCount);
        }
    }

    /** Takes the values of the next block, and passes over NaN. */
    void add(double[] values, int from, int to) {
        binning.add(values, from, to, weights);
        latest = (latest + 1) % sums.length;
        double[] now = sums[latest];
        long below = 0;
        for (int k = 0; k < Grid.POINTS; k++) {
            below += weights[k];
            now[k] = (double) below;
        }
    }

    /** The number of values in the latest blocks. */
    long count(int blocks) {
        return (long) (sums[latest][Grid.POINTS - 1] - before(blocks)[Grid.POINTS - 1]) / LinearBinning.WEIGHT;
    }

    long baselineCount() {
        return baselineCount;
    }

    double resolution() {
        return grid.resolution();
    }

    /** In the baseline's deviations. The blocks must hold a value. */
    double distance(int blocks) {
        double[] now = sums[latest];
        double[] before = before(blocks);
        double share = 1.0 / (LinearBinning.WEIGHT * count(blocks));
        double sum = 0;
        for (int k = 0; k < Grid.POINTS - 1; k++) {
            sum += Math.abs((now[k] - before[k]) * share - reference[k]) * grid.width(k);
        }
        return sum;
    }

    private double[] before(int blocks) {
        return sums[Math.floorMod(latest - blocks, sums.length)];
    }
}
