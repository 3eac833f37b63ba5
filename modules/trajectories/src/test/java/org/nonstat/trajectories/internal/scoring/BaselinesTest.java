package org.nonstat.trajectories.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nonstat.testkit.Synthetic;

class BaselinesTest {
    @Test
    void garchRecoversItsParameters() {
        double[] x = Synthetic.normal(10_000, 1);
        double variance = 1;
        for (int t = 0; t < x.length; t++) {
            x[t] *= Math.sqrt(variance);
            variance = 0.05 + 0.1 * x[t] * x[t] + 0.85 * variance;
        }
        assertThat(new Garch(x).alpha()).isCloseTo(0.1, within(0.025));
        assertThat(new Garch(x).beta()).isCloseTo(0.85, within(0.04));
    }

    /** For a standard normal forecast and an outcome of 0 it is (√2 − 1)/√π. */
    @Test
    void theCrpsMeetsItsClosedForm() {
        assertThat(OriginScores.Score.of(Synthetic.normal(100_000, 1), 0).crps())
                .isCloseTo((Math.sqrt(2) - 1) / Math.sqrt(Math.PI), within(0.002));
    }
}
