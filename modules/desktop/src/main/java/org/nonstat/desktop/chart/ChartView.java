package org.nonstat.desktop.chart;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.output.Charts;
import org.nonstat.output.Outputs;

/** A chart to explore. The pointer or the arrow keys read its values, a drag zooms, and Shift with a drag pans. */
public final class ChartView extends ChartCanvas {

    private static final int LEAST_DRAG = 5;

    /** A zoom stops where doubles could no longer tell its pixels apart. */
    private static final double NARROWEST = 1e-11;

    private final JButton unzoom = Controls.button(text("chart.unzoom"), () -> zoomTo(null));
    private BiFunction<Double, Double, List<Action>> rangeActions = (from, to) -> List.of();
    private BiConsumer<Double, Double> clicked = (x, y) -> {};
    private @Nullable Readout readout;
    private double markedFrom = Double.NaN;
    private double markedTo = Double.NaN;

    /** The length along x that is to be made visible once there is a picture, or NaN. */
    private double sought = Double.NaN;

    public ChartView(Chart chart) {
        super(chart);
        Controls.named(this, chart.title()).getAccessibleContext().setAccessibleDescription(chart.caption());
        setFocusable(true);
        setPreferredSize(new Dimension(0, Charts.height(chart) - 90));
        unzoom.setVisible(false);
        unzoom.setFocusable(false);
        add(unzoom);
        Mouse mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                repaint();
            }

            @Override
            public void focusLost(FocusEvent event) {
                point(null);
            }
        });
        List<Action> menu = new ArrayList<>(exports(this::chart));
        menu.add(unzoom.getAction());
        setComponentPopupMenu(Controls.menu(menu));
        Controls.key(this, "LEFT", () -> step(-1, 0));
        Controls.key(this, "RIGHT", () -> step(1, 0));
        Controls.key(this, "UP", () -> step(0, 1));
        Controls.key(this, "DOWN", () -> step(0, -1));
        List.of("PLUS", "EQUALS", "S-EQUALS", "ADD").forEach(key -> Controls.key(this, key, () -> zoom(0.5)));
        List.of("MINUS", "SUBTRACT").forEach(key -> Controls.key(this, key, () -> zoom(2)));
        Controls.key(this, "ENTER", this::choose);
        Controls.key(this, "HOME", () -> zoomTo(null));
    }

    /** Returns how far a chart reaches along x. */
    public static DoubleSummaryStatistics reach(Chart chart) {
        return chart.panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .map(Layer::x)
                .filter(x -> x.size() > 0)
                .flatMapToDouble(x -> DoubleStream.of(x.get(0), x.get(x.size() - 1)))
                .summaryStatistics();
    }

    /** Sets what else can be done with a dragged range, whose ends are places on the chart's axis. */
    public void offerForRanges(BiFunction<Double, Double, List<Action>> actions) {
        rangeActions = actions;
    }

    /** Sets who is told of a click, or of Enter, with the place of the datum that is being read. */
    public void onClick(BiConsumer<Double, Double> told) {
        clicked = told;
    }

    private void choose() {
        Optional.ofNullable(readout).ifPresent(at -> clicked.accept(at.x(), at.y()));
    }

    public static List<Action> exports(Supplier<Chart> chart) {
        return Stream.of("png", "svg")
                .map(extension -> Controls.action(
                        text("chart.save", extension.toUpperCase(Locale.ROOT)),
                        () -> Dialogs.chooseToSave(
                                        text("chart.saveTitle"), chart.get().title(), extension)
                                .ifPresent(file -> Background.run(
                                        text("file.saving", String.valueOf(file.getFileName())),
                                        context -> {
                                            Outputs.save(chart.get(), file);
                                            return file;
                                        },
                                        saved -> Dialogs.status(text("file.saved", saved.toString()))))))
                .toList();
    }

    @Override
    public void setChart(Chart newer) {
        readout = null;
        Controls.named(this, newer.title());
        super.setChart(newer);
    }

    /** Marks a stretch of the x axis, and zooms until it can be seen, or a moment until it stands clear of one so far away. */
    public void mark(double from, double to, double spacing) {
        markedFrom = from;
        markedTo = to;
        sought = to > from ? to - from : spacing;
        drawn();
        repaint();
    }

    @Override
    void drawn() {
        if (!Double.isNaN(sought) && whole().isPresent()) {
            Ruler all = whole().get();
            double first = all.pixel(markedFrom);
            double width = all.pixel(markedFrom + sought) - first;
            sought = Double.NaN;
            zoomTo(width < LEAST_DRAG ? all.between(first - 10 * width, first + 11 * width, all) : null);
        }
    }

    @Override
    void zoomTo(@Nullable Ruler stretch) {
        if (stretch == null
                || stretch.high() - stretch.low()
                        > NARROWEST
                                * Math.max(
                                        Math.abs(stretch.low()),
                                        whole().map(all -> all.high() - all.low())
                                                .orElse(0.0))) {
            unzoom.setVisible(stretch != null);
            super.zoomTo(stretch);
        }
    }

    private void showBetween(double first, double last) {
        ruler().ifPresent(x -> whole().ifPresent(all ->
                zoomTo(last - first >= x.pixel(all.high()) - x.pixel(all.low()) ? null : x.between(first, last, all))));
    }

    private void zoom(double factor) {
        ruler().ifPresent(x -> {
            double centre = readout == null ? (x.lowPixel() + x.highPixel()) / 2 : x.pixel(readout.x());
            showBetween(centre - factor * (centre - x.lowPixel()), centre + factor * (x.highPixel() - centre));
        });
    }

    private void pan(double pixels) {
        ruler().filter(x -> unzoom.isVisible())
                .ifPresent(x -> showBetween(x.lowPixel() + pixels, x.highPixel() + pixels));
    }

    /** Up and down go from row to row of a heat map, and beyond that from panel to panel. */
    private void step(int along, int up) {
        ruler().filter(x -> !chart().panels().isEmpty()).ifPresent(x -> {
            Readout from = readout;
            Readout to = from == null
                    ? Readout.at(chart(), 0, x.value((x.lowPixel() + x.highPixel()) / 2), 0)
                    : from.stepped(chart(), along, up);
            if (up != 0 && to.equals(from)) {
                to = Readout.at(
                        chart(), Math.max(0, Math.min(chart().panels().size() - 1, to.panel() - up)), to.x(), 0);
            }
            if (!x.holds(x.pixel(to.x()))) {
                pan(x.pixel(to.x()) - (x.lowPixel() + x.highPixel()) / 2);
            }
            point(to);
        });
    }

    private void point(@Nullable Readout now) {
        if (!Objects.equals(now, readout)) {
            getAccessibleContext()
                    .setAccessibleDescription(now == null ? chart().caption() : String.join("; ", now.lines()));
        }
        readout = now;
        repaint();
    }

    @Override
    void paintOver(Graphics2D graphics, Picture shown) {
        if (!Double.isNaN(markedFrom)) {
            Overlay.mark(graphics, shown, markedFrom, markedTo);
        }
        if (readout != null && readout.panel() < shown.panels().size()) {
            Overlay.cursor(graphics, this, shown, readout);
        }
        if (isFocusOwner()) {
            graphics.setColor(Theme.tint(Theme.accent(), 0.5));
            graphics.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
        }
    }

    private final class Mouse extends MouseAdapter {
        private int pressedAt;
        private boolean marking;

        @Override
        public void mouseMoved(MouseEvent event) {
            picture().ifPresent(shown -> {
                int panel = shown.panelAt(event.getPoint());
                point(
                        panel < 0 || panel >= chart().panels().size()
                                ? null
                                : Readout.at(
                                        chart(),
                                        panel,
                                        shown.x().value(event.getX()),
                                        shown.panels().get(panel).value(event.getY())));
            });
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event) && event.getClickCount() == 1) {
                mouseMoved(event);
                choose();
            }
        }

        @Override
        public void mouseExited(MouseEvent event) {
            point(null);
        }

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            pressedAt = event.getX();
            marking = !event.isShiftDown() && SwingUtilities.isLeftMouseButton(event);
            markedFrom = Double.NaN;
            if (event.getClickCount() == 2) {
                zoomTo(null);
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (marking) {
                picture().map(Picture::x).ifPresent(x -> {
                    markedFrom = Math.max(x.low(), x.value(Math.min(pressedAt, event.getX())));
                    markedTo = Math.min(x.high(), x.value(Math.max(pressedAt, event.getX())));
                });
            } else {
                pan(pressedAt - event.getX());
                pressedAt = event.getX();
            }
            mouseMoved(event);
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (marking && markedFrom < markedTo && Math.abs(event.getX() - pressedAt) >= LEAST_DRAG) {
                Runnable zoom = () -> {
                    markedFrom = Double.NaN;
                    showBetween(Math.min(pressedAt, event.getX()), Math.max(pressedAt, event.getX()));
                };
                List<Action> more = rangeActions.apply(markedFrom, markedTo);
                if (more.isEmpty()) {
                    zoom.run();
                } else {
                    Controls.menu(Stream.concat(Stream.of(Controls.action(text("chart.zoom"), zoom)), more.stream())
                                    .toList())
                            .show(ChartView.this, event.getX(), event.getY());
                }
            }
        }

        /** On a page the wheel scrolls, unless Ctrl is held. */
        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            if (event.isControlDown() || event.isMetaDown() || !Controls.passOn(event)) {
                zoom(Math.pow(1.25, event.getPreciseWheelRotation()));
            }
        }
    }
}
