package org.nonstat.strategy.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Bars;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.RuleStrategy;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.analysis.Replay;
import org.nonstat.testkit.Markets;

/** What is drawn, pixel by pixel. */
class CandleSceneTest {
    private static final Bars BARS = Markets.daily(3000, 2);
    private static final Setup CROSS = Setup.of(RuleStrategy.of("sma(10) > sma(40) and rsi(14) < 90", "", ""));
    private static final Backtest OWN = Backtest.of(CROSS, BARS);
    private static final Market MARKET = Market.of(new Replay(
            BARS,
            OWN,
            Backtest.of(CROSS.buyAndHold(), BARS),
            CROSS.indicators(BARS),
            Table.of("trades", 0).build()));
    private final Raster raster = new Raster(900, 700, 1);

    private Bands draw(Market market, Span span, int chosen) {
        return new CandleScene(market, span, chosen).draw(raster, raster.begin(60_000));
    }

    private Color at(double x, double y) {
        return new Color(raster.image().getRGB((int) x, (int) y));
    }

    @Test
    void eachCandleRunsFromItsHighToItsLowInTheColourOfItsDirection() {
        Bands bands = draw(Market.of(BARS), new Span(500, 550), -1);
        Band prices = bands.bands().get(0);

        for (int bar = 500; bar < 550; bar++) {
            Color colour = BARS.close().get(bar) >= BARS.open().get(bar) ? Colours.GAIN : Colours.LOSS;
            double high = prices.y(BARS.high().get(bar));
            double low = prices.y(BARS.low().get(bar));
            assertThat(List.of(at(bands.middle(bar), high), at(bands.middle(bar), low)))
                    .containsOnly(colour);
            assertThat(List.of(at(bands.middle(bar), high - 2), at(bands.middle(bar), low + 2)))
                    .doesNotContain(colour);
        }
    }

    @Test
    void aTradeHasItsArrowsAtItsPricesAndTheEquityBelowOnTheSameAxis() {
        Backtest.Trade trade = OWN.trades().get(5);
        Bands bands = draw(MARKET, new Span(trade.entry() - 5, trade.exit() + 6), 5);
        Band prices = bands.bands().get(0);

        assertThat(bands.bands())
                .extracting(band -> band.panel().kind())
                .containsExactly(Panel.Kind.PRICE, Panel.Kind.INDICATOR, Panel.Kind.EQUITY, Panel.Kind.DRAWDOWN);
        assertThat(at(bands.middle(trade.entry()), prices.y(trade.entryPrice()) + 8))
                .isEqualTo(Theme.accent());
        assertThat(at(bands.middle(trade.exit()), prices.y(trade.exitPrice()) - 7))
                .isEqualTo(Theme.ink());
        assertThat(at(
                                bands.middle(trade.exit() + 1),
                                bands.bands().get(2).y(OWN.equity().get(trade.exit())))
                        .getRed())
                .isLessThan(140);
        assertThat(IntStream.of(OWN.trades().get(0).entry() - 1, trade.entry(), trade.exit())
                        .mapToObj(MARKET::tradeAt))
                .containsExactly(OptionalInt.empty(), OptionalInt.of(5), OptionalInt.of(5));
    }

    @Test
    void atAnyZoomTheAxisHoldsEveryPriceInView() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int width = 10 + (int) Math.pow(2990, random.nextDouble());
            int from = random.nextInt(3001 - width);
            Band prices = draw(MARKET, new Span(from, from + width), -1).bands().get(0);

            assertThat(prices.high())
                    .isGreaterThan(
                            BARS.high().slice(from, from + width).stream().max().orElseThrow());
            assertThat(prices.low())
                    .isLessThan(
                            BARS.low().slice(from, from + width).stream().min().orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "40, 30, 2", "700, 90, 1.25", "700, 400, 1.5"})
    void flatPricesInAWindowOfAnySizeGetAWholePicture(int width, int height, double density) {
        Raster small = new Raster(width, height, density);
        for (Market market : List.of(Market.of(Bars.of(Series.of("flat", 5, 5, 5))), MARKET)) {
            new CandleScene(market, new Span(0, market.bars().size()), 0).draw(small, small.begin(60_000));

            // A new image is black, and nothing is drawn in black.
            assertThat(small.image()
                            .getRGB(
                                    0,
                                    0,
                                    small.image().getWidth(),
                                    small.image().getHeight(),
                                    null,
                                    0,
                                    small.image().getWidth()))
                    .doesNotContain(Color.BLACK.getRGB());
        }
    }
}
