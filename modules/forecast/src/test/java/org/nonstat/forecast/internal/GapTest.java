package org.nonstat.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapTest {
    /** With G uniform and F − G = a·sin(kπy), the gap after t steps is a·exp(−κπ²k²t)·sin(kπy). */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aSineModeDecaysAtItsClosedFormRate(int k) {
        double[] longRun =
                IntStream.rangeClosed(1, 4096).mapToDouble(i -> i / 4096.0).toArray();
        Gap gap = Gap.between(
                longRun,
                Arrays.stream(longRun)
                        .map(y -> y + 0.1 * Math.sin(k * Math.PI * y))
                        .toArray());
        double kappa = 1e-4;
        IntToDoubleFunction exact =
                t -> 0.3 + 0.1 * Math.exp(-kappa * Math.PI * Math.PI * k * k * t) * Math.sin(k * Math.PI * 0.3);
        assertThat(gap.at(kappa, 200).applyAsDouble(0.3)).isCloseTo(exact.applyAsDouble(200), within(1e-5));
        assertThat(gap.average(kappa, 200).applyAsDouble(0.3))
                .isCloseTo(
                        IntStream.rangeClosed(1, 200)
                                .mapToDouble(exact)
                                .average()
                                .orElseThrow(),
                        within(1e-5));
    }
}
