package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nonstat.api.Values;

class OutcomeTest {
    /** The whole numbers from −9 to 90 have a variance of n(n + 1)/12, and their lowest five a mean of −7. */
    @Test
    void itsStatisticsFollowTheirDefinitions() {
        Outcome outcome = Outcome.of(Values.computed(100, i -> i - 9));
        double deviation = Math.sqrt(100 * 101 / 12.0);
        assertThat(new double[] {
                    outcome.mean(),
                    outcome.deviation(),
                    outcome.ratio(),
                    outcome.meanError(),
                    outcome.shareOfLosses(),
                    outcome.expectedShortfall()
                })
                .containsExactly(
                        new double[] {40.5, deviation, 40.5 / deviation, deviation / 10, 0.09, 7}, within(1e-9));
        assertThat(outcome).hasToString("mean 40.5, deviation 29 on 100 paths");
    }

    @Test
    void theModeIsWhereTheValuesLieDensest() {
        assertThat(Outcome.of(Values.of(-50, 0, 10, 10.2, 11, 30, 90)).mode()).isCloseTo(10.1, within(1e-12));
    }

    /** The returns 1, 3, 1, 3 have a mean of 2, a deviation of 1, no skew and a kurtosis of 1, so z = (2 − SR₀)√3. */
    @Test
    void aSharpeRatioFollowsItsDefinition() {
        Sharpe sharpe = Sharpe.of(Values.of(1, 3, 1, 3));
        assertThat(sharpe).hasToString("Sharpe ratio 2 over 4 periods");
        assertThat(sharpe.confidenceAbove(2 - 1.959964 / Math.sqrt(3))).isCloseTo(0.975, within(1e-6));
    }
}
