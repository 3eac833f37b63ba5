package org.nonstat.forecast.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.transform.DstNormalization;
import org.apache.commons.math3.transform.FastSineTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The gap e(y) = F − G between a recent law F and the long-run law G, on the scale y = G(x), as a sine series. It
 * diffuses, ∂e/∂t = κ ∂²e/∂y² with e(0) = e(1) = 0, which is the Fokker–Planck equation of the density of y with no
 * drift and no flux through the ends. So each mode simply decays.
 */
final class Gap {
    private static final int CELLS = 256;
    private static final FastSineTransformer SINE = new FastSineTransformer(DstNormalization.ORTHOGONAL_DST_I);

    private final double[] modes;

    private Gap(double[] modes) {
        this.modes = modes;
    }

    /** The two distribution functions are given at the same ascending points, and both end at 1. */
    static Gap between(double[] longRun, double[] recent) {
        double[] gap = new double[CELLS];
        int next = 0;
        for (int node = 1; node < CELLS; node++) {
            double y = node / (double) CELLS;
            while (longRun[next] < y) {
                next++;
            }
            double lowY = next == 0 ? 0 : longRun[next - 1];
            double lowF = next == 0 ? 0 : recent[next - 1];
            gap[node] = lowF + (recent[next] - lowF) * (y - lowY) / (longRun[next] - lowY) - y;
        }
        return new Gap(SINE.transform(gap, TransformType.FORWARD));
    }

    /** The rate of mode k over κ. It tends to π²k²; this form, the grid's own, keeps the density positive. */
    private static double eigenvalue(int mode) {
        return Math.pow(2 * CELLS * Math.sin(Math.PI * mode / (2 * CELLS)), 2);
    }

    /** The forecast F as a function of G, after {@code step} steps. */
    DoubleUnaryOperator at(double kappa, int step) {
        return damped(mode -> Math.exp(-kappa * eigenvalue(mode) * step));
    }

    /** The forecast F as a function of G, averaged over steps 1…horizon. */
    DoubleUnaryOperator average(double kappa, int horizon) {
        return damped(mode -> {
            double rate = kappa * eigenvalue(mode);
            return Math.exp(-rate) * Math.expm1(-rate * horizon) / Math.expm1(-rate) / horizon;
        });
    }

    private DoubleUnaryOperator damped(IntToDoubleFunction factor) {
        double[] left = new double[CELLS];
        Arrays.setAll(left, mode -> mode == 0 ? 0 : modes[mode] * factor.applyAsDouble(mode));
        double[] gap = Arrays.copyOf(SINE.transform(left, TransformType.INVERSE), CELLS + 1);
        return y -> {
            int cell = Math.min(CELLS - 1, (int) (y * CELLS));
            return y + gap[cell] + (gap[cell + 1] - gap[cell]) * (y * CELLS - cell);
        };
    }
}
