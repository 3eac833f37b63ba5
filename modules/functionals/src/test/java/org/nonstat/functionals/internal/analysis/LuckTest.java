package org.nonstat.functionals.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.functionals.Sharpe;
import org.nonstat.functionals.Strategy;
import org.nonstat.testkit.Synthetic;

class LuckTest {
    private static Dataset prices(double[] returns) {
        return Dataset.builder("x", Dataset.Kind.QUOTES)
                .series(List.of(
                        Series.of("close", Synthetic.prices(100, returns)).withRole(Series.Role.PRICE)))
                .build();
    }

    private static Dataset walk(double momentum, long seed) {
        return prices(Arrays.stream(Synthetic.autoregressive(12_000, momentum, seed))
                .map(z -> 0.002 * z)
                .toArray());
    }

    private static Map<String, Object> run(String id, Dataset data, String functional, String settings) {
        return Job.of(
                        Extensions.get(Analysis.class, id),
                        data,
                        Arguments.none()
                                .with("functional", functional)
                                .with("set", settings)
                                .with("window", "500")
                                .with("paths", "400"))
                .run(Context.create())
                .summary();
    }

    static Stream<String> strategies() {
        return Extensions.all(Functional.class).stream()
                .filter(Strategy.class::isInstance)
                .map(Functional::id)
                .filter(id -> !id.equals("state-trader"));
    }

    @ParameterizedTest
    @MethodSource("strategies")
    void noStrategyGainsOnAFairWalk(String id) {
        Map<String, Object> summary = run("test", walk(0, 1), id, "");
        assertThat(Math.abs((double) summary.get("mean"))).isLessThan(3 * (double) summary.get("meanError"));
    }

    @Test
    void theWinnerOnAFairWalkIsLuck() {
        assertThat(LongStream.range(0, 20)
                        .filter(seed -> run("optimize", walk(0, seed), "ma-cross", "fast=2,5,10;slow=20,40")
                                .get("verdict")
                                .equals("edge"))
                        .count())
                .isLessThanOrEqualTo(1);
    }

    @Test
    void plantedMomentumIsFound() {
        assertThat(run("optimize", walk(0.4, 1), "trend-follower", "length=2,3,5,10,50"))
                .containsEntry("verdict", "edge");
        double[] drift = Synthetic.autoregressive(12_000, 0.98, 2);
        double[] noise = Synthetic.normal(12_000, 3);
        Map<String, Object> summary = run(
                "optimize",
                prices(IntStream.range(0, 12_000)
                        .mapToDouble(t -> 0.002 * (noise[t] + 0.05 * drift[t]))
                        .toArray()),
                "ma-cross",
                "fast=2,5,10;slow=20,40,400");
        assertThat(summary).containsEntry("verdict", "edge");
        assertThat((double) summary.get("mean")).isGreaterThan(5 * (double) summary.get("meanError"));
    }

    @Test
    void theDeflatedSharpeRatioMatchesItsPublishedExample() {
        assertThat(Sharpe.of(2.5 / Math.sqrt(250), 1250, -3, 10).deflated(100, 0.5 / 250))
                .isCloseTo(0.900397, within(1e-6));
    }

    /** The deviation of increments is proportional to the volatility, which is the square root of the diffusion. */
    @Test
    void stressFindsAKnownSensitivityAndBreakEven() {
        assertThat((double)
                        run("stress", walk(0, 1), "deviation", "of=increments").get("sensitivity"))
                .isCloseTo(0.5, within(0.01));
        Result result = Job.of(
                        Extensions.get(Analysis.class, "stress"),
                        walk(0, 1),
                        Arguments.none()
                                .with("set", "fee=0:0.1:0.01")
                                .with("trend", "0.0002")
                                .with("volatility", "0")
                                .with("window", "501")
                                .with("paths", "2"))
                .run(Context.create());
        assertThat(result.table("breakEven").numbers("value").get(0)).isCloseTo(Math.tanh(0.05), within(1e-4));
    }
}
