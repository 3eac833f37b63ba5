package org.nonstat.trajectories.internal.sampling;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The model of Glosten, Jagannathan and Runkle, fitted by the likelihood of Student's t: x = μ + σz, where
 * σ²(t + 1) = ω + (α + γ·[e below 0])·e² + β·σ²(t) and e = x − μ. Futures redraw the z of the past, which is filtered
 * historical simulation.
 */
public final class Gjr {
    /** The latest values that are fitted: twenty years of days. */
    public static final int MOST_VALUES = 5000;

    private static final int MOST_ITERATIONS = 600;
    private static final double LEAST_FREEDOM = 2.05;

    /** As a share of the whole variance. Days with no change would drive it to 0, and the next move's z to infinity. */
    private static final double LEAST_VARIANCE = 0.01;

    /** A persistence near 1 lets a rare path explode, so the variance stops at this multiple of the highest in the past. */
    private static final double CEILING = 4;

    /** The coefficients, and the degrees of freedom ν. */
    public record Coefficients(double mu, double omega, double alpha, double gamma, double beta, double nu) {
        double next(double variance, double e) {
            return omega + (e < 0 ? alpha + gamma : alpha) * e * e + beta * variance;
        }
    }

    private final double[] x;
    private final double mean;
    private final double variance;
    private final Coefficients fit;
    private final double[] deviations;
    private final double[] residuals;
    private final double next;
    private final double ceiling;

    public Gjr(double[] values) {
        x = Arrays.copyOfRange(values, Math.max(0, values.length - MOST_VALUES), values.length);
        mean = StatUtils.mean(x);
        variance = Math.max(1e-200, StatUtils.populationVariance(x));
        fit = coefficients(new SimplexOptimizer((iteration, before, now) ->
                        iteration >= MOST_ITERATIONS || Math.abs(before.getValue() - now.getValue()) < 0.003)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(point -> deviance(coefficients(point))),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {0, -4, 4, -2.5, 0, 1.4}),
                        new NelderMeadSimplex(new double[] {0.05, 1, 1, 1, 1, 1}))
                .getPoint());
        deviations = new double[x.length];
        residuals = new double[x.length];
        double current = variance;
        double highest = variance;
        for (int t = 0; t < x.length; t++) {
            deviations[t] = Math.sqrt(current);
            residuals[t] = (x[t] - fit.mu()) / deviations[t];
            current = fit.next(current, x[t] - fit.mu());
            highest = Math.max(highest, current);
        }
        next = current;
        ceiling = CEILING * highest;
        double centre = StatUtils.mean(residuals);
        Arrays.setAll(residuals, t -> residuals[t] - centre);
    }

    /** Any point gives coefficients that are not negative, with α + γ/2 + β below 1. */
    private Coefficients coefficients(double[] point) {
        double persistence = logistic(point[2]);
        double reaction = persistence * logistic(point[3]);
        double onFalls = logistic(point[4]);
        return new Coefficients(
                mean + point[0] * Math.sqrt(variance),
                variance * (LEAST_VARIANCE * (1 - persistence + reaction) + Math.exp(Math.min(3, point[1]))),
                2 * reaction * (1 - onFalls),
                2 * reaction * (2 * onFalls - 1),
                persistence - reaction,
                LEAST_FREEDOM + Math.exp(Math.min(6, point[5])));
    }

    private static double logistic(double value) {
        return 1 / (1 + Math.exp(-value));
    }

    /** −2 ln L, less a constant. */
    private double deviance(Coefficients tried) {
        double nu = tried.nu();
        double sum = x.length * (2 * Gamma.logGamma(nu / 2) - 2 * Gamma.logGamma((nu + 1) / 2) + Math.log(nu - 2));
        double current = variance;
        // One logarithm serves eight factors.
        for (int from = 0; from < x.length; from += 8) {
            double scales = 1;
            double kernels = 1;
            for (int t = from; t < Math.min(x.length, from + 8); t++) {
                double e = x[t] - tried.mu();
                scales *= current / variance;
                kernels *= 1 + e * e / (current * (nu - 2));
                current = tried.next(current, e);
            }
            sum += Math.log(scales) + (nu + 1) * Math.log(kernels);
        }
        return sum;
    }

    public Coefficients coefficients() {
        return fit;
    }

    /** The z of the values that were fitted, with a mean of 0. */
    double[] residuals() {
        return residuals;
    }

    /** The σ of one of those values. */
    double deviation(int place) {
        return deviations[place];
    }

    /** σ² of the first value to come. */
    double nextVariance() {
        return next;
    }

    /** The size of the largest value that was fitted. */
    double largest() {
        return Math.max(StatUtils.max(x), -StatUtils.min(x));
    }

    double highestVariance() {
        return ceiling;
    }

    /** σ² after a step of that variance and the residual z. */
    double after(double current, double z) {
        return Math.min(ceiling, fit.next(current, Math.sqrt(current) * z));
    }

    /** Draws coming values with a mean of 0. */
    public void simulate(RandomGenerator random, double[] into) {
        double current = next;
        for (int t = 0; t < into.length; t++) {
            double z = residuals[random.nextInt(residuals.length)];
            into[t] = Math.sqrt(current) * z;
            current = after(current, z);
        }
    }
}
