package org.nonstat.trajectories.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class BlockLengthTest {
    /** For AR(1) the best block is (2φ/(1 − φ²))^⅔ · n^⅓. */
    @Test
    void theBlockLengthMeetsItsClosedForm() {
        assertThat(BlockLength.of(Values.wrap(Synthetic.autoregressive(64_000, 0.5, 1))))
                .isCloseTo(Math.pow(4 / 3.0, 2 / 3.0) * 40, withinPercentage(15));
        assertThat(BlockLength.of(Values.wrap(Synthetic.normal(64_000, 1)))).isEqualTo(1);
    }
}
