package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DistributionTest {

    @Test
    void aMixtureWeighsItsParts() {
        Distribution mixed = Distribution.mixture(
                List.of(Distribution.ofSample(Values.of(0, 1)), Distribution.of(new double[] {1}, new double[] {1})),
                1,
                3);
        assertThat(List.of(mixed.cdf(-1), mixed.cdf(0.5), mixed.cdf(1))).containsExactly(0.0, 0.125, 1.0);
        assertThatThrownBy(() -> Distribution.ofSample(Values.of())).hasMessageContaining("empty");
        assertThatThrownBy(() -> Distribution.of(new double[] {1, 1}, new double[] {0.5, 1}))
                .hasMessageContaining("must rise");
    }

    private static final Distribution LAW = Distribution.ofSample(Values.of(3, 1, 0.0, -0.0, 1, 1, 3, 7));

    @Test
    void tiesBecomeAtoms() {
        assertThat(LAW.size()).isEqualTo(4);
        assertThat(DoubleStream.of(-1, -0.0, 0.5, 1, 3, 9).map(LAW::cdf).toArray())
                .containsExactly(0, 0.25, 0.25, 0.625, 0.875, 1);
        assertThat(DoubleStream.of(0, 0.25, 0.26, 0.875, 1).map(LAW::quantile).toArray())
                .containsExactly(0, 0, 1, 3, 7);
        assertThat(LAW.mean()).isEqualTo(2);
        assertThat(LAW.deviation()).isCloseTo(Math.sqrt(70 / 8.0 - 4), within(1e-12));
    }

    @Test
    void distanceIsComparedAfterAllEqualValues() {
        Distribution other = Distribution.ofSample(Values.of(1, 1, 1, 3));
        assertThat(LAW.distanceTo(other)).isEqualTo(other.distanceTo(LAW)).isEqualTo(0.25);
        assertThat(LAW.distanceTo(Distribution.ofSample(Values.of(8)))).isEqualTo(1);
    }

    @Test
    void probabilitiesThatFallAreRefused() {
        assertThatThrownBy(() -> Distribution.of(new double[] {1, 2, 3}, new double[] {0.5, 0.4, 1}))
                .hasMessageContaining("atom 1");
    }
}
