package org.nonstat.changepoints.internal.shapes;

/** The squared distances of the cells in any run from their mean, in O(1) from the sums of their products. */
final class Scatter {
    private final double[][] sums;
    private final double[] diagonal;

    /** The cells stand in the given order. */
    Scatter(double[][] products, int[] order) {
        int cells = order.length;
        sums = new double[cells + 1][cells + 1];
        diagonal = new double[cells + 1];
        for (int a = 0; a < cells; a++) {
            double[] row = products[order[a]];
            double sum = 0;
            for (int b = 0; b < cells; b++) {
                sum += row[order[b]];
                sums[a + 1][b + 1] = sums[a][b + 1] + sum;
            }
            diagonal[a + 1] = diagonal[a] + row[order[a]];
        }
    }

    double of(int from, int to) {
        return diagonal[to] - diagonal[from] - (sums[to][to] + sums[from][from] - 2 * sums[from][to]) / (to - from);
    }

    /** Returns the largest gain from setting one run of cells apart from all the others; a single cut sets apart a first run. */
    double bestStretch(boolean singleCut) {
        int cells = diagonal.length - 1;
        double all = sums[cells][cells];
        double best = 0;
        for (int from = 0; from < (singleCut ? 1 : cells); from++) {
            for (int to = from + 2; to <= cells - (from == 0 ? 2 : 0); to++) {
                double inside = sums[to][to] + sums[from][from] - 2 * sums[from][to];
                double outside = all - 2 * (sums[to][cells] - sums[from][cells]) + inside;
                best = Math.max(best, inside / (to - from) + outside / (cells - to + from));
            }
        }
        return best - all / cells;
    }

    double gain(int from, int cut, int to) {
        return of(from, to) - of(from, cut) - of(cut, to);
    }
}
