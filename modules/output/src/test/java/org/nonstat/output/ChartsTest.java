package org.nonstat.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Axis;
import org.nonstat.api.Bars;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Layer;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

class ChartsTest {
    private static final Values X = Values.of(1, 10, 100);
    private static final Values Y = Values.of(0.1, 0.3, 0.2);
    private static final int MAGENTA = 0xFF00FF;

    private static int[] pixels(Chart chart, Charts.Theme theme) {
        BufferedImage image = Charts.draw(chart, theme).createBufferedImage(500, 400);
        return image.getRGB(0, 0, 500, 400, null, 0, 500);
    }

    /** Red and blue well above green: magenta, also where it is translucent. */
    private static long magenta(Chart chart, Charts.Theme theme) {
        return Arrays.stream(pixels(chart, theme))
                .filter(rgb -> Math.min(rgb >> 16 & 255, rgb & 255) > (rgb >> 8 & 255) + 25)
                .count();
    }

    static Stream<Layer> layers() {
        return Stream.of(
                Layer.line("", X, Y),
                Layer.line(
                        "",
                        Values.computed(50_000, i -> 1 + i),
                        Values.computed(50_000, i -> i % 999 == 0 ? Double.NaN : Math.sin(i / 900.0))),
                Layer.steps("", X, Y),
                Layer.points("", X, Y),
                Layer.points("", Values.computed(9000, i -> 1 + i), Values.computed(9000, Math::sin)),
                Layer.bars("", Values.of(1, 2, 3, 4), Y),
                Layer.band("", X, Y, Values.of(1, 1, 1)),
                Layer.candles(
                        "",
                        X,
                        Bars.of(Series.of("", 1, 2, 1.5))
                                .withRange(Values.of(2, 1, 1), Values.of(3, 3, 3), Values.of(0.5, 1, 1))),
                Layer.arrows("", X, Y, Values.of(1, -1, 1)),
                Layer.atX("", 5),
                Layer.atY("", 0.25),
                Layer.spans("", Values.of(5), Values.of(50)));
    }

    @ParameterizedTest
    @MethodSource("layers")
    void everyShapeLeavesItsColourOnEveryScale(Layer layer) {
        for (Axis.Scale scale : List.of(Axis.Scale.LINEAR, Axis.Scale.LOGARITHMIC, Axis.Scale.PERCENT)) {
            Charts.Theme theme = scale == Axis.Scale.LINEAR ? Charts.Theme.DARK : Charts.Theme.LIGHT;
            Function<Layer, Chart> chart = one -> Chart.of("", Axis.of("x", scale))
                    .withPanel(Axis.of("y"), Layer.line("frame", X, Y).as(Layer.Tone.FAINT), one);
            assertThat(magenta(chart.apply(layer.inColour(0x808080)), theme)).isZero();
            assertThat(magenta(chart.apply(layer.inColour(MAGENTA)), theme))
                    .as("%s on %s", layer.shape(), scale)
                    .isGreaterThan(20);
        }
    }

    /** The ends of the viridis scale are 0x440154 and 0xFDE725. */
    @Test
    void aHeatMapRunsFromItsLowestCellToItsHighest() {
        Chart chart = Chart.of("", Axis.of("day", Axis.Scale.CALENDAR))
                .withPanel(
                        Axis.of("kind", List.of("a", "b")),
                        Layer.heatMap("z", Values.of(0, Clock.DAY), Values.of(0, 1), Values.of(0, 1, Double.NaN, 2)));
        int[] pixels = pixels(chart, Charts.Theme.LIGHT);
        for (int end : new int[] {0xFF440154, 0xFFFDE725}) {
            assertThat(Arrays.stream(pixels).filter(rgb -> rgb == end).count()).isGreaterThan(10_000);
        }
    }

    @Test
    void ofManyNamesAlongTheBottomOnlySomeAreWritten() {
        Function<String, int[]> drawn = odd -> pixels(
                Chart.of(
                                "",
                                Axis.of(
                                        "",
                                        IntStream.range(0, 101)
                                                .mapToObj(k -> k == 0 || k == 37
                                                        ? odd.substring(k == 0 ? 0 : 1, k == 0 ? 1 : 2)
                                                        : "day " + k)
                                                .toList()))
                        .withPanel(Axis.of("y"), Layer.line("", Values.of(0, 100), Values.of(1, 2))),
                Charts.Theme.LIGHT);
        assertThat(drawn.apply("ab")).isEqualTo(drawn.apply("ax")).isNotEqualTo(drawn.apply("xb"));
    }

    @Test
    void longStepsGoOnThroughAHoleWhereALongLineBreaks() {
        Values x = Values.computed(20_000, i -> i < 10_000 ? i : 80_000 + i);
        Values y = Values.computed(20_000, i -> i % 2);
        Function<Layer, Long> ink = layer -> magenta(
                Chart.of("", Axis.of("x")).withPanel(Axis.of("y"), layer.inColour(MAGENTA)), Charts.Theme.LIGHT);
        assertThat(ink.apply(Layer.steps("", x, y)) - ink.apply(Layer.line("", x, y)))
                .isBetween(300L, 3000L);
    }

    @Test
    void manyNamedRowsGetMoreRoom() {
        Function<Integer, Chart> rows =
                count -> Chart.of("", Axis.of("x")).withPanel(Axis.of("y", Collections.nCopies(count, "ch")));
        assertThat(Charts.height(rows.apply(64))).isGreaterThan(2 * Charts.height(rows.apply(2)));
    }
}
