package org.nonstat.changepoints.internal.search;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.changepoints.internal.lines.Line;
import org.nonstat.changepoints.internal.ranks.Ranking;

/** What lines leave of a series, and the scores whose level follows its spread or its roughness. */
final class Residuals {
    private static final double SLOPE = 10;
    private static final double ROUNDING = 1e-12;

    private Residuals() {}

    /** Returns the values less the lines, which are fitted to the same values without their outliers. */
    static double[] of(double[] x, double[] despiked, int[] bounds) {
        double[] e = new double[x.length];
        for (int k = 1; k < bounds.length; k++) {
            Line line = Line.of(despiked, bounds[k - 1], bounds[k]);
            line.slopingIf(line.slopeDeviance(bounds[k] - bounds[k - 1]) > SLOPE)
                    .subtract(x, bounds[k - 1], bounds[k], e);
        }
        // What rounding leaves of an exact fit would otherwise be ranked as if it were noise.
        double most = StatUtils.max(despiked);
        double least = StatUtils.min(despiked);
        double zero = ROUNDING * (most - least) + 16 * Math.ulp(Math.max(most, -least));
        Arrays.setAll(e, i -> Math.abs(e[i]) <= zero ? 0 : e[i]);
        return e;
    }

    /** Returns the squared ranks of the sizes, as in Conover's test of spread. */
    static double[] spread(double[] e) {
        double[] scores = Ranking.of(Arrays.stream(e).map(Math::abs).toArray());
        Arrays.setAll(scores, i -> scores[i] * scores[i]);
        return scores;
    }

    /** Returns 2ab/(a² + b²) of each two neighbours, the shape of the shortest fragment: 1 if alike, −1 if opposite. */
    static double[] smoothness(double[] e) {
        double[] scores = new double[e.length];
        for (int i = 0; i < e.length; i++) {
            double a = e[Math.max(1, i) - 1];
            double b = e[Math.max(1, i)];
            scores[i] = a == b ? 1 : 2 / (a / b + b / a);
        }
        return scores;
    }

    /** Divides each segment by its mean size, in place. */
    static double[] standardise(double[] e, int[] bounds) {
        for (int k = 1; k < bounds.length; k++) {
            double size = meanSize(e, bounds[k - 1], bounds[k]);
            for (int i = bounds[k - 1]; i < bounds[k] && size > 0; i++) {
                e[i] /= size;
            }
        }
        return e;
    }

    static double meanSize(double[] e, int from, int to) {
        return Arrays.stream(e, from, to).map(Math::abs).average().orElse(0);
    }
}
