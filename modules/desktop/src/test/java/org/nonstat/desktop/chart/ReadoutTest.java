package org.nonstat.desktop.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.output.Charts;

class ReadoutTest {

    private static final Chart MAP = Chart.of("", Axis.of("fast", List.of("5", "10", "15")))
            .withPanel(
                    Axis.of("slow", List.of("40", "200")),
                    Layer.heatMap(
                            "score",
                            Values.of(0, 1, 2),
                            Values.of(0, 1),
                            Values.of(0.1, 0.2, 0.3, 0.4, Double.NaN, 0.6)),
                    Layer.points("winner", Values.of(2), Values.of(1)));

    @Test
    void aHeatMapGivesBothSettingsAndTheValueOfTheCell() {
        assertThat(Readout.at(MAP, 0, 1.6, 0.4).lines()).containsExactly("fast: 15", "slow: 40", "score: 0.3");
        assertThat(Readout.at(MAP, 0, 1, 1).lines()).containsExactly("fast: 10", "slow: 200", "score: -");
    }

    @Test
    void theKeysGoFromCellToCellAndStopAtTheEdge() {
        Readout corner = Readout.at(MAP, 0, 1, 0).stepped(MAP, 1, 0).stepped(MAP, 0, 1);
        assertThat(corner.lines()).containsExactly("fast: 15", "slow: 200", "score: 0.6");
        assertThat(corner.stepped(MAP, 1, 1)).isEqualTo(corner);
    }

    @Test
    void eachLayerIsReadWhereItReachesAndInTheUnitOfItsAxis() {
        Chart chart = Chart.of("", Axis.of("step"))
                .withPanel(
                        Axis.of("return", Axis.Scale.PERCENT),
                        Layer.line("mine", Values.of(0, 1, 2, 3), Values.of(0, 0.01, 0.025, 0.03)),
                        Layer.steps("held", Values.of(0, 3), Values.of(0.5, 1)),
                        Layer.band("range", Values.of(0, 2), Values.of(0, -0.1), Values.of(0, 0.1)),
                        Layer.line("later", Values.of(2.5, 3), Values.of(1, 1)),
                        Layer.spans("alarm", Values.of(1.5), Values.of(2.5)));
        assertThat(Readout.at(chart, 0, 2.2, 0).lines())
                .containsExactly("step: 2", "mine: 2.5%", "held: 50%", "range: -10% to 10%", "alarm");
    }

    @Test
    void theOtherSideOfALimitBearsItsNameAndIsReadWhereItIsDrawn() {
        Chart chart = Chart.of("", Axis.of("t"))
                .withPanel(
                        Axis.of("mag"),
                        Layer.line("", Values.of(0, 1, 2, 4), Values.of(5, 6, 7, 8)),
                        Layer.line("limit", Values.of(0, 4), Values.of(10, 14)).as(Layer.Tone.REFERENCE),
                        Layer.line("", Values.of(0, 4), Values.of(0, 4)).as(Layer.Tone.REFERENCE));
        assertThat(Readout.at(chart, 0, 1, 0).lines()).containsExactly("t: 1", "mag: 6", "limit: 11", "limit: 1");
    }

    @Test
    void aBarIsReadAnywhereBetweenItsEdges() {
        Chart chart = Chart.of("", Axis.of("value"))
                .withPanel(Axis.of("count"), Layer.bars("", Values.of(0, 10, 20), Values.of(3, 8)));
        assertThat(Readout.at(chart, 0, 9.9, 0).lines()).containsExactly("value: 0 to 10", "count: 3");
    }

    @Test
    void theRulersOfAPictureLeadToThePixelsOfItsCells() {
        Picture picture = Picture.of(
                MAP, Charts.draw(MAP, Charts.Theme.LIGHT), new Picture.View(600, 300, 2, Double.NaN, Double.NaN));
        int lowest = picture.image().getRGB((int) (2 * picture.x().pixel(0.3)), (int)
                (2 * picture.panels().get(0).pixel(0.3)));
        // The first colour of the viridis scale.
        assertThat(lowest & 0xFFFFFF).isEqualTo(0x440154);
    }

    @Test
    void aLogarithmicRulerHasItsMiddleAtTheGeometricMean() {
        Ruler ruler = new Ruler(10, 1000, 0, 200, true);
        assertThat(ruler.value(100)).isCloseTo(100, within(1e-9));
        assertThat(ruler.between(150, 250, ruler).low()).isCloseTo(100, within(1e-9));
    }
}
