package org.nonstat.changepoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class SegmentationTest {
    private static Segmentation segment(ChangePoints engine, double... values) {
        return engine.segment(Series.of("x", values), Context.create());
    }

    @Test
    void segmentsLieBetweenTheChanges() {
        Segmentation found = segment(
                ChangePoints.ofLevelAndSpread(),
                Values.computed(36, i -> i == 3 ? Double.NaN : i < 23 ? 500 : 1100)
                        .toArray());
        assertThat(found).hasToString("Segmentation[1 change at [22]]");
        assertThat(found.changes().get(0).kinds()).containsExactly(Change.Kind.LEVEL);
        assertThat(found.changes().get(0).toString()).startsWith("Change[level up at 22");
        assertThat(found.segments())
                .map(Segment::toString)
                .containsExactly(
                        "Segment[0 to 22, median 500, trend none]", "Segment[22 to 35, median 1100, trend none]");
        assertThat(segment(ChangePoints.ofLevel(), 7).segments()).isEmpty();
    }

    /** Without ties, Z is the standardised rank sum: its mean is n(N + 1)/2 and its variance n(N − n)(N + 1)/12. */
    @Test
    void theCurvesAreWilcoxonsStatistic() {
        int size = 200;
        double[] x = Synthetic.normal(size, 1);
        double[] ranks = new NaturalRanking().rank(x);
        ScoreCurve curve =
                segment(ChangePoints.ofLevel().asPublished(), x).curves().get(0);
        assertThat(curve.splits().size()).isEqualTo(181);
        for (int k = 0; k < curve.splits().size(); k++) {
            int n = (int) curve.splits().get(k);
            double excess = Arrays.stream(ranks, 0, n).sum() - n * (size + 1) / 2.0;
            double z = excess / Math.sqrt(n * (size - n) * (size + 1) / 12.0);
            assertThat(curve.z().get(k)).isCloseTo(z, within(1e-9));
            assertThat(curve.published().get(k))
                    .isCloseTo(excess * size / (size + 1.0) / n / (size - n), within(1e-12));
            assertThat(curve.normalised().get(k)).isCloseTo(z * Math.sqrt(size / (size + 1.0)), within(1e-9));
        }
        assertThat(curve.statistic())
                .isCloseTo(curve.z().stream().map(Math::abs).max().orElseThrow(), within(1e-9));
        assertThat(curve.toString()).startsWith("ScoreCurve[level").endsWith("critical 1.96]");
    }

    @Test
    void impossibleSettingsAreRefused() {
        ChangePoints engine = ChangePoints.ofSpread();
        assertThat(engine).hasToString("ChangePoints[[mood], α 0.05]");
        for (ThrowingCallable call : List.<ThrowingCallable>of(
                () -> engine.withAlpha(0),
                () -> engine.withAlpha(1.5),
                () -> engine.withAlpha(Double.NaN),
                () -> engine.withMostChanges(-1),
                () -> ChangePoints.ofPolynomial(0, 0, 0, 0),
                () -> ChangePoints.ofPolynomial(1, Double.NaN, 0, 0))) {
            assertThatThrownBy(call).isInstanceOf(NonstatException.class).hasMessageNotContaining("--");
        }
    }
}
