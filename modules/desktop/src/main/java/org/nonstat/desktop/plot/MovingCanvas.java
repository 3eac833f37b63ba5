package org.nonstat.desktop.plot;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Optional;
import org.nonstat.desktop.ui.Controls;

/**
 * A plot that the keys, the wheel and a drag move along its axis.
 *
 * @param <L> what tells where things were drawn
 */
public abstract class MovingCanvas<L extends MovingCanvas.Frame> extends PlotCanvas<L> {
    /** Where the axis was drawn. */
    public interface Frame {
        Span span();

        /** Returns the pixels of the span's ends. */
        Span pixels();

        default double place(int x) {
            return span().at(Math.max(0, Math.min(1, pixels().share(x))));
        }

        default double pixel(double place) {
            return pixels().at(span().share(place));
        }
    }

    private static final double WHEEL_ZOOM = 1.25;
    private static final double STEP = 0.1;
    private final Viewport viewport;
    private Optional<Point> pointer = Optional.empty();
    private int draggedFrom;

    protected MovingCanvas(String name, Viewport viewport) {
        super(name);
        this.viewport = viewport;
        setFocusable(true);
        viewport.onChange(this::update);
        Mouse mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        Controls.key(this, "LEFT", () -> viewport.scroll(-STEP));
        Controls.key(this, "RIGHT", () -> viewport.scroll(STEP));
        Controls.key(this, "PAGE_UP", () -> viewport.scroll(-1));
        Controls.key(this, "PAGE_DOWN", () -> viewport.scroll(1));
        Controls.key(this, "HOME", viewport::showAll);
        List.of("PLUS", "EQUALS", "S-EQUALS", "ADD").forEach(key -> Controls.key(this, key, () -> zoom(0.5, 0.5)));
        List.of("MINUS", "SUBTRACT").forEach(key -> Controls.key(this, key, () -> zoom(2, 0.5)));
    }

    /** Returns whether a drag moves the plot. */
    protected abstract boolean pans(MouseEvent event);

    /** Takes the wheel's movement while Ctrl is not held. */
    protected abstract void turned(MouseWheelEvent event);

    protected final Optional<Point> pointer() {
        return pointer;
    }

    private void zoom(double factor, double share) {
        viewport.resize(viewport.span().width() * factor, share);
    }

    /** Zooms about the pointer. */
    protected final void zoom(MouseWheelEvent event) {
        drawn().ifPresent(frame -> zoom(
                Math.pow(WHEEL_ZOOM, event.getPreciseWheelRotation()),
                frame.span().share(frame.place(event.getX()))));
    }

    protected final void scroll(MouseWheelEvent event) {
        viewport.scroll(STEP * event.getPreciseWheelRotation());
    }

    private final class Mouse extends MouseAdapter {
        @Override
        public void mouseMoved(MouseEvent event) {
            pointer = Optional.of(event.getPoint());
            repaint();
        }

        @Override
        public void mouseExited(MouseEvent event) {
            pointer = Optional.empty();
            repaint();
        }

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            draggedFrom = event.getX();
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (pans(event)) {
                drawn().ifPresent(frame -> viewport.scroll(
                        (draggedFrom - event.getX()) / frame.pixels().width()));
                draggedFrom = event.getX();
            }
            mouseMoved(event);
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            if (event.isControlDown() || event.isMetaDown()) {
                zoom(event);
            } else {
                turned(event);
            }
        }
    }
}
