package org.nonstat.desktop.plot;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Supplier;
import org.nonstat.desktop.ui.Theme;

/** A strip that shows the whole of an axis, with the part in view framed. A click or a drag goes there. */
public final class Overview extends PlotCanvas<Span> {
    private static final int NARROWEST_FRAME = 4;
    private final Viewport viewport;
    private final Supplier<Scene<Span>> scenes;

    /** Each scene draws the whole axis, and returns the pixels of its ends. */
    public Overview(Viewport viewport, int height, Supplier<Scene<Span>> scenes) {
        super(text("plot.overview"));
        this.viewport = viewport;
        this.scenes = scenes;
        setPreferredSize(new Dimension(0, height));
        setToolTipText(text("plot.overviewTip"));
        setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        viewport.onChange(this::repaint);
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                double width = viewport.span().width();
                drawn().ifPresent(pixels ->
                        viewport.show(pixels.share(event.getX()) * viewport.length() - width / 2, width));
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    @Override
    protected Scene<Span> scene() {
        return scenes.get();
    }

    @Override
    protected void paintOver(Graphics2D graphics, Span pixels) {
        int width = Math.max(
                NARROWEST_FRAME, (int) (pixels.width() * viewport.span().width() / viewport.length()));
        int left = (int) Math.min(pixels.to() - width, pixels.at(viewport.span().from() / viewport.length()));
        graphics.setColor(Theme.line());
        graphics.drawRect((int) pixels.from(), 0, (int) pixels.width() - 1, getHeight() - 1);
        graphics.setColor(Theme.tint(Theme.accent(), width < pixels.width() ? 0.18 : 0));
        graphics.fillRect(left, 0, width, getHeight());
        graphics.setColor(Theme.accent());
        graphics.drawRect(left, 0, width - 1, getHeight() - 1);
    }
}
