package org.nonstat.trajectories.internal.scoring;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;

/** GARCH(1,1) by Gaussian quasi-likelihood with the variance targeted, and its filtered historical simulation. */
final class Garch {
    private static final int MOST_VALUES = 10_000;
    private static final double MOST_PERSISTENCE = 0.9999;

    private final double[] x;
    private final double variance;
    private final double alpha;
    private final double beta;
    private final double[] residuals;
    private final double next;

    /** The values have a mean of 0. */
    Garch(double[] centred) {
        x = Arrays.copyOfRange(centred, Math.max(0, centred.length - MOST_VALUES), centred.length);
        variance = Math.max(Double.MIN_NORMAL, StatUtils.sumSq(x) / x.length);
        double[] best = new SimplexOptimizer((iteration, before, now) ->
                        iteration >= 200 || Math.abs(before.getValue() - now.getValue()) < 0.01)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(point -> deviance(alpha(point), persistence(point) - alpha(point))),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {4, -2.5}),
                        new NelderMeadSimplex(2))
                .getPoint();
        alpha = alpha(best);
        beta = persistence(best) - alpha;
        residuals = new double[x.length];
        double current = variance;
        for (int t = 0; t < x.length; t++) {
            residuals[t] = x[t] / Math.sqrt(current);
            current = update(current, x[t], alpha, beta);
        }
        next = current;
        double mean = StatUtils.mean(residuals);
        double deviation = Math.max(Double.MIN_NORMAL, Math.sqrt(StatUtils.populationVariance(residuals)));
        Arrays.setAll(residuals, t -> (residuals[t] - mean) / deviation);
    }

    private static double persistence(double[] point) {
        return MOST_PERSISTENCE / (1 + Math.exp(-point[0]));
    }

    private static double alpha(double[] point) {
        return persistence(point) / (1 + Math.exp(-point[1]));
    }

    private double update(double current, double value, double a, double b) {
        return variance * (1 - a - b) + a * value * value + b * current;
    }

    private double deviance(double a, double b) {
        double sum = 0;
        double product = 1;
        double current = variance;
        for (int t = 0; t < x.length; t++) {
            // One logarithm serves sixteen factors.
            product *= current / variance;
            sum += x[t] * x[t] / current + ((t & 15) == 15 ? Math.log(product) : 0);
            product = (t & 15) == 15 ? 1 : product;
            current = update(current, x[t], a, b);
        }
        return sum + Math.log(product);
    }

    double alpha() {
        return alpha;
    }

    double beta() {
        return beta;
    }

    void simulate(RandomGenerator random, double[] into) {
        double current = next;
        for (int t = 0; t < into.length; t++) {
            into[t] = Math.sqrt(current) * residuals[random.nextInt(residuals.length)];
            current = update(current, into[t], alpha, beta);
        }
    }
}
