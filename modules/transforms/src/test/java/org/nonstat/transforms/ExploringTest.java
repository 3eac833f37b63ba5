package org.nonstat.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nonstat.transforms.Quotes.TICKS;
import static org.nonstat.transforms.Quotes.table;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Synthetic;

class ExploringTest {
    private static Series channel(String name, double... values) {
        return Series.of(name, Values.of(values), Timeline.regular(values.length, Clock.ELAPSED, 0, 2))
                .withUnit("uV");
    }

    @Test
    void infoSaysWhatKindOfFileItIs() {
        assertThat(Jobs.run("info", "", TICKS).headline()).startsWith("Market prices: 6 quotes, from 2024-01-02");
        assertThat(Jobs.run("info", "", table(1, 2, 3)).headline()).startsWith("A table of 1 numeric series in 3 rows");
        assertThat(Jobs.run(
                                "info",
                                "",
                                TICKS.toBuilder().kind(Dataset.Kind.CATALOGUE).build())
                        .headline())
                .startsWith("A catalogue of 6 events");
    }

    @Test
    void infoCountsTheGapsAndTheAnnotationsOfARecording() {
        Dataset recording = Dataset.builder("eeg", Dataset.Kind.RECORDING)
                .series(List.of(channel("Fz", 1, 2, Double.NaN, 4, 5, 6), channel("Cz", 6, 5, 4, 3, 2, 1)))
                .events(List.of(Event.of(0, Clock.SECOND, "rest"), Event.of(Clock.SECOND, 0, "rest")))
                .guess("encoding", "UTF-8")
                .build();
        Result result = Jobs.run("info", "", recording);
        assertThat(result.headline()).isEqualTo("A recording of 2 channels at 2 Hz, 3 s long, with 2 annotations.");
        assertThat(String.join(" ", result.findings())).contains("Fz lacks 1 value", "'rest' (2", "encoding: UTF-8");
        assertThat(Jobs.texts(result.table("series"), "max")).containsExactly("6", "6");
        assertThat(Jobs.texts(result.table("series"), "rate")).containsOnly("2 Hz");
        assertThat(Jobs.texts(result.table("series"), "first")).containsExactly("1", "6");
        assertThat(Jobs.texts(result.table("events"), "duration")).startsWith("1 s");
    }

    @Test
    void statisticsFollowTheirDefinitions() {
        Result result = Jobs.run("describe", "", table(1, 5, 3));
        assertThat(result.summary())
                .containsEntry("mean", 3.0)
                .containsEntry("deviation", 2.0)
                .containsEntry("median", 3.0)
                .containsEntry("skewness", 0.0);
        assertThat(result.headline()).isEqualTo("Over 3 values, x has a mean of 3 and a standard deviation of 2.");
        assertThat(Jobs.run("describe", "column=last,volume", TICKS)
                        .table("statistics")
                        .numbers("mean")
                        .toArray())
                .containsExactly(16.5, 3.5);
    }

    @Test
    void memoryIsToldFromChance() {
        assertThat(IntStream.range(0, 100).filter(seed -> claimsMemory(0.2, seed)))
                .hasSize(100);
        assertThat(IntStream.range(0, 100).filter(seed -> claimsMemory(0, seed)))
                .hasSizeLessThan(12);
    }

    private static boolean claimsMemory(double memory, long seed) {
        return Jobs.run("describe", "", table(Synthetic.autoregressive(1000, memory, seed))).findings().stream()
                .anyMatch(sentence -> sentence.startsWith("It seems to"));
    }

    @Test
    void aMeanHasNoMoreDigitsThanItsSpreadWarrants() {
        assertThat(Jobs.run("describe", "", table(-1, 1, 0.0123456)).headline()).contains("a mean of 0.00412 and");
        assertThat(Jobs.run("describe", "", table(1.0831, 1.0839)).headline()).contains("a mean of 1.0835 and");
    }

    @Test
    void aNormalSampleIsToldFromAUniformOne() {
        assertThat(Jobs.run("distribution", "", table(Synthetic.normal(5000, 2)))
                        .headline())
                .contains("could be normal");
        Result uniform =
                Jobs.run("distribution", "", table(new Random(1).doubles(50_000).toArray()));
        assertThat(uniform.headline()).contains("does not look normal");
        // The widest gap between the uniform distribution and the normal one with its moments.
        assertThat((double) uniform.keyFigures().get(0).value()).isCloseTo(0.0572, within(0.005));
    }

    @Test
    void aRangeIsTheHighLessTheLow() {
        Result result = Jobs.run("range", "", TICKS);
        assertThat(result.derived().orElseThrow().series("range").toArray()).containsExactly(5, 6);
        assertThat(result.keyFigures().get(1).value()).isEqualTo(5.5);
    }

    @Test
    void wideRangesThatComeTogetherAreNoticed() {
        double[] x = Synthetic.normal(6000, 3);
        Arrays.setAll(x, i -> x[i] * (i < 3000 ? 1 : 5));
        assertThat(Jobs.run("range", "period=50", table(x)).findings())
                .anyMatch(sentence -> sentence.startsWith("It tends to"));
    }

    @Test
    void eachPeriodHasItsOwnCorrelation() {
        Dataset pair =
                Jobs.dataset(Dataset.Kind.TABLE, Series.of("a", 1, 4, 2, 1, 4, 2), Series.of("b", 2, 8, 4, 9, 6, 8));
        Result result = Jobs.run("correlate", "column=a,b period=3", pair);
        assertThat(result.table("correlations").numbers("correlation").toArray())
                .containsExactly(new double[] {1, -1}, within(1e-12));
        assertThat(result.headline()).contains("no correlation beyond chance");
    }

    @Test
    void twoFilesArePairedByTheirTimes() {
        double[] x = Synthetic.normal(200, 4);
        Series whole = channel("x", x);
        Series opposite = channel("x", Arrays.stream(x).map(value -> -value).toArray());
        Result result = Jobs.run(
                "correlate",
                "period=50s",
                Jobs.dataset(Dataset.Kind.TABLE, whole),
                Jobs.dataset(Dataset.Kind.TABLE, opposite.slice(20, 200)));
        assertThat(result.headline()).contains("move closely against each other");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("20 values with no partner"));
    }
}
