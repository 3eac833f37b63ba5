package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final Series FIVE = Series.of("x", 1, 2, Double.NaN, 4, 5).withUnit("mV");

    @Test
    void viewsKeepTheirRows() {
        assertThat(FIVE.withoutMissing().tail(2).timeline().row(0)).isEqualTo(3);
        assertThat(FIVE.pick(new int[] {1, 4}).toArray()).containsExactly(2, 5);
        assertThat(FIVE.withoutMissing().windows(2)).extracting(Series::last).containsExactly(2.0, 5.0);
        assertThat(Values.computed(9, i -> i * i).slice(2, 8).slice(1, 4).toArray())
                .containsExactly(9, 16, 25);
        assertThat(Values.of(1, 3, 3, 7).firstFrom(3)).isEqualTo(1);
    }

    @Test
    void markersAreKnownByTheirNamesAndTheirCodes() {
        assertThat(List.of(
                        "Status",
                        "STI 014",
                        "TRIGGER",
                        "Marker",
                        "Event marker",
                        "is_anomaly",
                        "change_point",
                        "Stim Channel"))
                .allMatch(name -> Series.of(name, 0, 0, 5, 0).isMarker());
        assertThat(List.of("Fp1", "market", "stiffness", "target_temperature"))
                .noneMatch(name -> Series.of(name, 0, 0, 5, 0).isMarker());
        assertThat(Series.of("events", 12, 7, 9, 15, 8).isMarker()).isFalse();
    }

    @Test
    void senselessArgumentsAreRefused() {
        Distribution coin = Distribution.ofSample(Values.of(0, 1));
        assertThatThrownBy(() -> FIVE.tail(-1)).hasMessageContaining("cannot be -1");
        assertThatThrownBy(() -> FIVE.windows(0)).hasMessageContaining("cannot be 0");
        assertThatThrownBy(() -> Timeline.regular(5, Clock.ELAPSED, 0, 0)).hasMessageContaining("rate above 0");
        assertThatThrownBy(() -> coin.quantile(95)).hasMessageContaining("cannot be 95");
        assertThatThrownBy(() -> Distribution.mixture(List.of(coin, coin), 2, -1))
                .hasMessageContaining("none negative");
    }

    /** Point masses at 1…4, each for one step, average to the uniform distribution on them. */
    @Test
    void anEvolutionAveragesItsSteps() {
        Distribution mean = new Evolution() {
            @Override
            public int horizon() {
                return 4;
            }

            @Override
            public Distribution at(int step) {
                return Distribution.ofSample(Values.of(step));
            }
        }.average();
        assertThat(mean.mean()).isCloseTo(2.5, within(1e-12));
        assertThat(mean.deviation()).isCloseTo(Math.sqrt(1.25), within(1e-12));
        assertThat(mean.quantile(0.6)).isEqualTo(3);
    }

    @Test
    void aChartPutsASeriesOnItsClock() {
        Series timed = FIVE.with(FIVE.values(), Timeline.regular(5, Clock.ELAPSED, 0, 2));
        Chart chart = Chart.of("Five", timed)
                .withCaption("Read it.")
                .withPanel(
                        Axis.of("kind", List.of("a")),
                        Layer.atY("limit", 3)
                                .as(Layer.Tone.ALERT)
                                .inColour(0xFF)
                                .named("top"));
        Layer line = chart.panels().get(0).layers().get(0);
        Layer mark = chart.panels().get(1).layers().get(0);
        assertThat(List.of(chart.x().label(), chart.panels().get(0).y().label(), chart.caption()))
                .containsExactly("time, s", "x, mV", "Read it.");
        assertThat(line.x().toArray()).containsExactly(0, 0.5, 1, 1.5, 2);
        assertThat(List.of(
                        mark.name(),
                        mark.shape(),
                        mark.tone(),
                        mark.colour().getAsInt(),
                        mark.y().get(0)))
                .containsExactly("top", Layer.Shape.HORIZONTAL_MARKS, Layer.Tone.ALERT, 0xFF, 3.0);
    }
}
