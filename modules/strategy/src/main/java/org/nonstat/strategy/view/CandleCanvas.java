package org.nonstat.strategy.view;

import static org.nonstat.strategy.text.Texts.text;

import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.IntConsumer;
import org.nonstat.desktop.plot.MovingCanvas;
import org.nonstat.desktop.plot.Scene;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Viewport;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.strategy.chart.Bands;
import org.nonstat.strategy.chart.CandleScene;
import org.nonstat.strategy.chart.Market;

/** The candles under the pointer. A drag moves them, the wheel zooms, and a click chooses a trade. */
final class CandleCanvas extends MovingCanvas<Bands> {
    private final Market market;
    private final Viewport viewport;
    private int chosen = -1;

    CandleCanvas(Market market, Viewport viewport, IntConsumer clicked) {
        super(text("chart.name"), viewport);
        this.market = market;
        this.viewport = viewport;

        addMouseListener(Controls.onClick(event -> drawn().ifPresent(
                        bands -> market.tradeAt(bands.bar(event.getX())).ifPresent(clicked))));
    }

    int chosen() {
        return chosen;
    }

    void choose(int trade) {
        chosen = trade;
        update();
    }

    @Override
    protected Scene<Bands> scene() {
        Span span = viewport.span();
        getAccessibleContext()
                .setAccessibleDescription(text(
                        "chart.inView",
                        market.when((int) span.from()),
                        market.when((int) Math.ceil(span.to() - 1e-6) - 1)));
        return new CandleScene(market, span, chosen);
    }

    @Override
    protected boolean pans(MouseEvent event) {
        return true;
    }

    @Override
    protected void turned(MouseWheelEvent event) {
        if (event.isShiftDown()) {
            scroll(event);
        } else {
            zoom(event);
        }
    }

    @Override
    protected void paintOver(Graphics2D graphics, Bands bands) {
        pointer().filter(at -> at.x < bands.pixels().to()).ifPresent(at -> bands.cursor(graphics, at, getWidth()));
    }
}
