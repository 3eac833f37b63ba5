package org.nonstat.trajectories.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nonstat.testkit.Markets;

/** The expected values are those of arch 5.3.1 for Python: arch_model(x, p=1, o=1, q=1, dist="t"), on the same returns. */
class GjrTest {
    private static final Gjr FIT =
            new Gjr(Arrays.stream(Markets.gjrReturns(4000, 1)).map(r -> 100 * r).toArray());

    @Test
    void theFitIsWithinAThirdOfAStandardErrorOfArch() {
        Gjr.Coefficients found = FIT.coefficients();
        assertThat(found.mu()).isCloseTo(0.000235, within(0.004));
        assertThat(found.omega()).isCloseTo(0.018564, within(0.001));
        assertThat(found.alpha()).isCloseTo(0.030994, within(0.003));
        assertThat(found.gamma()).isCloseTo(0.098009, within(0.005));
        assertThat(found.beta()).isCloseTo(0.898656, within(0.003));
        assertThat(found.nu()).isCloseTo(6.160308, within(0.2));
    }

    @Test
    void futuresHaveTheVarianceThatArchForecasts() {
        SplittableRandom random = new SplittableRandom(1);
        double[] path = new double[20];
        double squares = 0;
        for (int k = 0; k < 10_000; k++) {
            FIT.simulate(random, path);
            squares += Arrays.stream(path).map(x -> x * x).sum() / 200_000;
        }
        assertThat(squares).isCloseTo(0.5442, withinPercentage(4));
    }
}
