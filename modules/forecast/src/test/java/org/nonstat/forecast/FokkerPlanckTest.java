package org.nonstat.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FokkerPlanckTest {
    private static double[] normal(double mean, double variance, int cells) {
        NormalDistribution law = new NormalDistribution(mean, Math.sqrt(variance));
        return IntStream.range(0, cells)
                .mapToDouble(i -> law.probability(-8 + 16.0 * i / cells, -8 + 16.0 * (i + 1) / cells))
                .toArray();
    }

    /** From N(1, ¼) under u = −θx and λ = 1, to t = 1. With θ = 0 it is the heat equation. */
    private static double error(double theta, int cells, int steps) {
        FokkerPlanck solver =
                FokkerPlanck.on(-8, 8, cells).withDrift((x, t) -> -theta * x).withDiffusion((x, t) -> 1);
        double[] masses = normal(1, 0.25, cells);
        for (int k = 0; k < steps; k++) {
            masses = solver.step(masses, k / (double) steps, 1.0 / steps);
        }
        double variance = 0.25 * Math.exp(-2 * theta) + (theta == 0 ? 1 : -Math.expm1(-2 * theta) / (2 * theta));
        return MathArrays.distance1(masses, normal(Math.exp(-theta), variance, cells));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void itMeetsTheClosedFormsAtOrderTwoInSpaceAndOneInTime(double theta) {
        assertThat(error(theta, 80, 20_000) / error(theta, 160, 20_000)).isBetween(3.6, 4.4);
        assertThat(error(theta, 3200, 20) / error(theta, 3200, 40)).isBetween(1.85, 2.15);
        assertThat(error(theta, 800, 2000)).isLessThan(1e-3);
    }

    /** With no drift and no flux, λf is the same everywhere. */
    @Test
    void aDiffusionThatVariesSettlesWhereItIsWeak() {
        FokkerPlanck solver = FokkerPlanck.on(-8, 8, 400).withDiffusion((x, t) -> 1 + x * x);
        double[] settled = solver.step(normal(3, 1, 400), 0, 1e9);
        assertThat(settled[200] / settled[300])
                .isCloseTo(
                        (1 + Math.pow(solver.centre(300), 2)) / (1 + Math.pow(solver.centre(200), 2)),
                        withinPercentage(0.1));
    }

    @Test
    void massAndPositivityHoldForAnyCoefficientsAndStep() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double[] masses = random.doubles(1 + random.nextInt(60))
                    .map(u -> u < 0.6 ? 0 : u)
                    .toArray();
            DoubleSupplier size = () -> random.nextInt(4) == 0 ? 0 : Math.pow(10, random.nextDouble(-8, 8));
            double[] next = FokkerPlanck.on(0, 1, masses.length)
                    .withDrift((x, t) -> random.nextGaussian() * size.getAsDouble())
                    .withDiffusion((x, t) -> size.getAsDouble())
                    .step(masses, 0, size.getAsDouble());
            assertThat(StatUtils.min(next)).isNotNegative();
            assertThat(StatUtils.sum(next)).isCloseTo(StatUtils.sum(masses), within(1e-11));
        }
    }
}
