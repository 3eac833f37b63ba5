package org.nonstat.binning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

class HistogramAnalysisTest {
    private static final Values EVEN = Values.computed(1000, i -> i);

    private static Result run(Values values, Map<String, String> options) {
        Dataset data = Dataset.builder("data", Dataset.Kind.TABLE)
                .series(List.of(Series.of("x", values.toArray())))
                .build();
        return Job.of(
                        Extensions.get(Analysis.class, "histogram"),
                        data,
                        Arguments.none().with(options))
                .run(Context.create());
    }

    @Test
    void theHeadlineNamesTheFullestBin() {
        Result result = run(Values.computed(1000, i -> i % 4 == 0 ? 0 : 10), Map.of());
        assertThat(result.headline())
                .isEqualTo("The fullest of 2 bins holds 75% of the values of x: those from 5 to 10.");
        assertThat(result.table("bins").numbers("count").toArray()).containsExactly(250, 750);
        assertThat(result.table("bins").numbers("density").toArray()).containsExactly(0.05, 0.15);
        assertThat(run(Values.of(1, 2, 3), Map.of("bins", "1")).headline()).contains("one bin shows no shape");
    }

    /** The counts are those that {@link BinCountTest} works out. */
    @Test
    void theSupportedCountStandsBesideTheTextbookOnes() {
        Result result = run(EVEN, Map.of("bins", "40"));
        assertThat(result.keyFigures())
                .last()
                .hasToString("Bins supported: 7 (Sturges 11, Scott 10, Freedman–Diaconis 10)");
        assertThat(result.warnings()).singleElement().asString().contains("more bins than the 7");
        assertThat(result.table("bins").size()).isEqualTo(40);
        assertThat(result.sections().get(0).tables().get(0).size()).isEqualTo(15);
        assertThat(result.table("curve").numbers("values").toArray()).containsExactly(62, 125, 250, 500, 1000);
    }

    @Test
    void narrowBinsFarFromZeroKeepTheirEdgesApart() {
        assertThat(run(Values.computed(1000, i -> 500 + i % 2), Map.of("bins", "4"))
                        .table("bins")
                        .text(1, 0))
                .isEqualTo("500.25");
    }

    /** The numbers from 0 to N − 1 have the variance N(N + 1)/12. */
    @Test
    void standardisedValuesAreInDeviations() {
        Result result = run(EVEN, Map.of("normalise", "true"));
        assertThat(result.table("bins").numbers("from").get(0))
                .isCloseTo(-499.5 / Math.sqrt(1000 * 1001 / 12.0), within(1e-12));
        assertThat(result.charts().get(0).x().label()).isEqualTo("x, deviations from the mean");
    }

    @Test
    void eachWindowHasItsHistogram() {
        Result result = run(EVEN, Map.of("window", "500", "bins", "2"));
        assertThat(result.table("windows").numbers("share").toArray()).containsExactly(1, 0, 0, 1);
        assertThat(result.table("windows").numbers("start").toArray()).containsExactly(0, 0, 500, 500);
        assertThat(result.sections().get(1).sentences().get(0)).contains("2 windows of 500 values");
        assertThatThrownBy(() -> run(EVEN, Map.of("window", "2", "bins", "100000")))
                .hasMessageContaining("limit of 10,000,000");
    }
}
