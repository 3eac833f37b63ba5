package org.nonstat.desktop.plot;

/** The lowest and the highest value in each column of pixels. Where the low one is the greater, the column is empty. */
public record Extremes(double[] low, double[] high) {
    private static final int MOST_AVERAGED = 300;

    public static Extremes of(int columns) {
        return new Extremes(new double[columns], new double[columns]);
    }

    public double lowest() {
        double lowest = Double.POSITIVE_INFINITY;
        for (double value : low) {
            lowest = Math.min(lowest, value);
        }
        return lowest;
    }

    public double highest() {
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : high) {
            highest = Math.max(highest, value);
        }
        return highest;
    }

    /** Returns the mean of the middles of some hundred columns, or NaN. */
    public double middle() {
        double sum = 0;
        int count = 0;
        for (int column = 0; column < low.length; column += 1 + low.length / MOST_AVERAGED) {
            if (low[column] <= high[column]) {
                sum += low[column] + high[column];
                count++;
            }
        }
        return sum / (2 * count);
    }
}
