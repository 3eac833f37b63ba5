package org.nonstat.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nonstat.transforms.Quotes.TICKS;
import static org.nonstat.transforms.Quotes.table;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.testkit.Jobs;

class PreparingTest {
    private static Dataset made(String analysis, String options, Dataset... data) {
        return Jobs.run(analysis, options, data).derived().orElseThrow();
    }

    @Test
    void ticksBecomeBars() {
        Dataset bars = made("bars", "", TICKS);
        assertThat(Stream.of("open", "high", "low", "close", "volume")
                        .map(name -> bars.series(name).get(0)))
                .containsExactly(10.0, 14.0, 9.0, 9.0, 6.0);
        assertThat(bars.main().toArray()).containsExactly(9, 12, 30);
    }

    @Test
    void longerBarsKeepTheExtremesOfTheShortOnes() {
        Dataset days = made("bars", "period=day", made("bars", "", TICKS));
        assertThat(days.series("high").toArray()).containsExactly(14, 30);
        assertThat(days.series("open").toArray()).containsExactly(10, 24);
    }

    @ParameterizedTest
    @CsvSource({"pick=2024-01-03", "pick=2", "pick=2:2", "period=4 pick=2"})
    void aPeriodIsPickedByItsDateOrItsNumber(String options) {
        Result result = Jobs.run("split", options, TICKS);
        Dataset kept = result.derived().orElseThrow();
        assertThat(kept.main().toArray()).containsExactly(24, 30);
        assertThat(kept.labels().get(0).get(kept.main().timeline().row(0))).isEqualTo("period 2");
        assertThat(result.headline()).contains("fall into 2", "kept 1");
    }

    @Test
    void aDayCanBeginAtAnyTime() {
        assertThat(Jobs.run("split", "day-start=10:01", TICKS)
                        .table("periods")
                        .numbers("count")
                        .toArray())
                .containsExactly(3, 3);
    }

    @Test
    void aCutRunsFromARowToATime() {
        assertThat(made("cut", "from=1 to=2024-01-02T10:01", TICKS).main().toArray())
                .containsExactly(14, 9);
        assertThat(Jobs.run("convert", "", TICKS).headline()).contains("2 series of 6 rows");
    }

    @ParameterizedTest
    @CsvSource({"keep, 30, kept the 1 jump", "shift, 18, removed the 1 jump", "scale, 15, removed the 1 jump"})
    void daysAreJoinedWithOrWithoutTheirJump(String gaps, double last, String said) {
        Result result = Jobs.run("join", "gaps=" + gaps, TICKS);
        assertThat(result.derived().orElseThrow().main().last()).isEqualTo(last);
        assertThat(result.headline()).contains(said);
    }

    @Test
    void filesThatOverlapAreJoinedWithoutTimes() {
        Result result = Jobs.run("join", "", TICKS, TICKS);
        assertThat(result.derived().orElseThrow().main().size()).isEqualTo(12);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("has no times"));
    }

    @Test
    void scalesFollowTheirDefinitions() {
        assertThat(made("normalise", "method=range", table(2, 6, 3)).main().toArray())
                .containsExactly(0, 1, 0.25);
        assertThat(made("normalise", "", table(1, 5, 3)).main().toArray()).containsExactly(-1, 1, 0);
        assertThat(made("normalise", "", TICKS).main().role()).isNotEqualTo(Series.Role.PRICE);
    }

    @ParameterizedTest
    @CsvSource({
        "split, pick=3, 3",
        "split, day-start=noon, 17:00",
        "split, period=fortnight, such as 4h",
        "join, 'column=last,volume', one series from each file",
        "correlate, period=day, takes two series"
    })
    void aWrongOptionIsExplained(String analysis, String options, String said) {
        assertThatThrownBy(() -> Jobs.run(analysis, options, TICKS))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining(said);
    }

    @Test
    void dataThatCannotBePreparedSayWhy() {
        assertThatThrownBy(() -> made("split", "", table(1, 2, 3))).hasMessageContaining("needs times");
        assertThatThrownBy(() -> made("join", "gaps=scale period=2", table(1, 2, -3, 4)))
                .hasMessageContaining("only positive");
        assertThatThrownBy(() -> made("join", "pick=1", TICKS, TICKS)).hasMessageContaining("periods of one file");
    }
}
