package org.nonstat.forecast;

import java.util.function.DoubleBinaryOperator;

/**
 * Solves ∂f/∂t = −∂(uf)/∂x + ½ ∂²(λf)/∂x² on equal cells, with no flux through the ends.
 *
 * <p>The scheme is the finite volumes of Scharfetter and Gummel with implicit Euler steps. Its matrix is an M-matrix whose
 * columns sum to 1, so it keeps mass and positivity at any step, and no formula divides by a density. It is of order 2
 * in x where λ &gt; 0, of order 1 (upwind) where λ = 0, and of order 1 in t.
 *
 * <pre>{@code
 * FokkerPlanck solver = FokkerPlanck.on(-5, 5, 200).withDrift((x, t) -> -x).withDiffusion((x, t) -> 2);
 * double[] later = solver.step(masses, 0, 0.01);
 * }</pre>
 */
public final class FokkerPlanck {
    private final double low;
    private final double width;
    private final int cells;
    private final DoubleBinaryOperator drift;
    private final DoubleBinaryOperator diffusion;

    private FokkerPlanck(
            double low, double width, int cells, DoubleBinaryOperator drift, DoubleBinaryOperator diffusion) {
        this.low = low;
        this.width = width;
        this.cells = cells;
        this.drift = drift;
        this.diffusion = diffusion;
    }

    /** Returns a solver on equal cells between two ends, with no drift and no diffusion yet. */
    public static FokkerPlanck on(double low, double high, int cells) {
        if (cells < 1 || !(high > low) || !Double.isFinite(high - low)) {
            throw new IllegalArgumentException(cells + " cells from " + low + " to " + high);
        }
        return new FokkerPlanck(low, (high - low) / cells, cells, (x, t) -> 0, (x, t) -> 0);
    }

    /** Sets u(x, t). */
    public FokkerPlanck withDrift(DoubleBinaryOperator u) {
        return new FokkerPlanck(low, width, cells, u, diffusion);
    }

    /** Sets λ(x, t), which must not be negative. */
    public FokkerPlanck withDiffusion(DoubleBinaryOperator lambda) {
        return new FokkerPlanck(low, width, cells, drift, lambda);
    }

    /** Returns the middle of a cell. */
    public double centre(int cell) {
        return low + (cell + 0.5) * width;
    }

    /** Returns the masses of the cells at {@code time + duration}, from those at {@code time}, in one step. */
    public double[] step(double[] masses, double time, double duration) {
        if (masses.length != cells || !(duration >= 0)) {
            throw new IllegalArgumentException(
                    "a step needs a mass for each cell, and a duration that is not negative");
        }
        // The shares of a cell's new mass that cross its upper face upwards, and of the next cell's downwards.
        double[] up = new double[cells];
        double[] down = new double[cells];
        double end = time + duration;
        double below = halfDiffusion(0, end);
        for (int i = 0; i + 1 < cells; i++) {
            double above = halfDiffusion(i + 1, end);
            double velocity = drift.applyAsDouble(centre(i) + width / 2, end) - (above - below) / width;
            if (!Double.isFinite(velocity)) {
                throw new IllegalArgumentException("the drift is " + velocity + " near x = " + centre(i));
            }
            double against = againstTheFlow(Math.abs(velocity), (above + below) / 2 / width);
            up[i] = (against + Math.max(velocity, 0)) * duration / width;
            down[i] = (against + Math.max(-velocity, 0)) * duration / width;
            below = above;
        }
        return solve(masses, up, down);
    }

    private double halfDiffusion(int cell, double time) {
        double lambda = diffusion.applyAsDouble(centre(cell), time);
        if (!(lambda >= 0 && lambda < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the diffusion is " + lambda + " at x = " + centre(cell));
        }
        return lambda / 2;
    }

    /** D/h · B(vh/D), with B(w) = w/(eʷ − 1). */
    private static double againstTheFlow(double speed, double mixing) {
        return speed <= 1e-12 * mixing ? mixing : speed / Math.expm1(speed / mixing);
    }

    /** Thomas's algorithm, arranged to subtract nothing, so that rounding cannot make a mass negative either. */
    private double[] solve(double[] masses, double[] up, double[] down) {
        double[] pivot = new double[cells];
        double[] next = masses.clone();
        double kept = 1;
        for (int i = 0; i < cells; i++) {
            pivot[i] = kept + up[i];
            next[i] += i == 0 ? 0 : up[i - 1] * next[i - 1] / pivot[i - 1];
            kept = 1 + down[i] * kept / pivot[i];
        }
        for (int i = cells - 1; i >= 0; i--) {
            next[i] = (next[i] + (i + 1 < cells ? down[i] * next[i + 1] : 0)) / pivot[i];
        }
        return next;
    }
}
