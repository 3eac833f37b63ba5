package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.output.Cells;
import org.nonstat.output.Charts;
import org.nonstat.output.Outputs;

/** A chart to explore: the wheel zooms, Shift and a drag pans, a plain drag marks a range, and the arrow keys move a crosshair. */
final class ChartView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final String HINT = "Wheel zooms, drag marks, Shift+drag pans, ← → step, Home resets.";

    /** A chart with its drawing, which is built off the event thread. */
    record Drawn(Chart chart, JFreeChart drawing) {
        static Drawn of(Chart chart) {
            return new Drawn(
                    chart,
                    Charts.draw(chart, UIManager.getBoolean("nb.dark.theme") ? Charts.Theme.DARK : Charts.Theme.LIGHT));
        }
    }

    private final transient Chart chart;
    private final ValueAxis axis;
    private final Canvas canvas;
    private final JLabel readout = new JLabel(HINT);

    /** JFreeChart counts time in milliseconds, and a chart's description in microseconds. */
    private final double unit;

    private transient BiFunction<Double, Double, List<Action>> rangeActions = (from, to) -> List.of();
    private double cursor = Double.NaN;
    private double anchor = Double.NaN;

    ChartView(Drawn drawn) {
        super(new BorderLayout());
        chart = drawn.chart();
        axis = drawn.drawing().getXYPlot().getDomainAxis();
        unit = axis instanceof DateAxis ? 1e-3 : 1;
        canvas = new Canvas(drawn.drawing());
        readout.setName("readout");
        readout.setToolTipText(chart.caption().isEmpty() ? HINT : PlainText.text(chart.caption()));
        add(canvas);
        add(Ui.padded(readout, 4), BorderLayout.SOUTH);
        Ui.key(this, "LEFT", () -> step(-1));
        Ui.key(this, "RIGHT", () -> step(1));
        Ui.key(this, "UP", () -> zoom(0.5));
        Ui.key(this, "DOWN", () -> zoom(2));
        Ui.key(this, "HOME", () -> axis.setAutoRange(true));
    }

    /** Sets what else can be done with a marked range, whose ends are places on the chart's axis. */
    void offerForRanges(BiFunction<Double, Double, List<Action>> actions) {
        rangeActions = actions;
    }

    static List<Action> exports(Chart chart) {
        return Stream.of("png", "svg")
                .map(extension -> Ui.action(
                        "This Chart as " + extension.toUpperCase(Locale.ROOT) + "…",
                        () -> Ui.chooseToSave("Export the chart", chart.title(), extension)
                                .ifPresent(
                                        file -> Background.await("Saving the chart", () -> Outputs.save(chart, file)))))
                .toList();
    }

    private static int nearest(Values places, double place) {
        int after = Math.min(places.size() - 1, places.firstFrom(place));
        return after > 0 && place - places.get(after - 1) < places.get(after) - place ? after - 1 : after;
    }

    private Stream<Map.Entry<String, Layer>> lines() {
        return chart.panels().stream()
                .flatMap(panel -> panel.layers().stream()
                        .filter(layer -> Set.of(Layer.Shape.LINE, Layer.Shape.STEPS, Layer.Shape.POINTS)
                                        .contains(layer.shape())
                                && layer.tone() != Layer.Tone.FAINT
                                && layer.y().size() > 0)
                        .map(layer ->
                                Map.entry(layer.name().isEmpty() ? panel.y().label() : layer.name(), layer)));
    }

    private void step(int way) {
        lines().findFirst().map(line -> line.getValue().x()).ifPresent(x -> {
            int from = nearest(x, Double.isNaN(cursor) ? axis.getRange().getCentralValue() / unit : cursor);
            int to = from;
            while (to + way >= 0 && to + way < x.size() && x.get(to) == x.get(from)) {
                to += way;
            }
            point(x.get(to));
            if (!axis.getRange().contains(cursor * unit)) {
                axis.centerRange(cursor * unit);
            }
        });
    }

    private void zoom(double factor) {
        axis.resizeRange2(factor, Double.isNaN(cursor) ? axis.getRange().getCentralValue() : cursor * unit);
    }

    private void point(double place) {
        cursor = place;
        double snapped = lines().findFirst()
                .map(line -> line.getValue().x())
                .map(x -> x.get(nearest(x, place)))
                .orElse(place);
        String where = switch (chart.x().scale()) {
            case CALENDAR -> String.valueOf(Clock.LOCAL.format((long) snapped));
            case TIME_OF_DAY -> String.valueOf(Clock.TIME_OF_DAY.format((long) snapped));
            case NAMES ->
                chart.x().names().get((int)
                        Math.max(0, Math.min(chart.x().names().size() - 1, Math.round(place))));
            default -> chart.x().label() + " " + Words.rounded(snapped, 8);
        };
        readout.setText(PlainText.text(lines().limit(12)
                .map(line -> line.getKey() + " "
                        + Cells.text(
                                line.getValue().y().get(nearest(line.getValue().x(), place))))
                .collect(Collectors.joining("    ", where + "    ", ""))));
        canvas.repaint();
    }

    private void offerRange(MouseEvent event) {
        double from = Math.min(anchor, cursor);
        double to = Math.max(anchor, cursor);
        JPopupMenu menu = new JPopupMenu();
        menu.add(Ui.action("Zoom In", () -> axis.setRange(from * unit, to * unit)));
        rangeActions.apply(from, to).forEach(menu::add);
        if (menu.getComponentCount() == 1) {
            axis.setRange(from * unit, to * unit);
            anchor = Double.NaN;
        } else {
            menu.show(canvas, event.getX(), event.getY());
        }
    }

    private final class Canvas extends ChartPanel {
        private static final long serialVersionUID = 1L;
        private int pressedAt;

        /** Without these limits the panel stretches a picture of another size, text and all. */
        Canvas(JFreeChart drawing) {
            super(
                    drawing,
                    600,
                    300,
                    0,
                    0,
                    Integer.MAX_VALUE,
                    Integer.MAX_VALUE,
                    true,
                    false,
                    false,
                    false,
                    false,
                    false);
            setName("chart");
            setFocusable(true);
            addMouseWheelListener(event -> ChartView.this.zoom(Math.pow(1.25, event.getPreciseWheelRotation())));
        }

        private double placeAt(int x) {
            return axis.java2DToValue(x, getScreenDataArea(), RectangleEdge.BOTTOM) / unit;
        }

        private int pixel(double place) {
            return (int) axis.valueToJava2D(place * unit, getScreenDataArea(), RectangleEdge.BOTTOM);
        }

        @Override
        public void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            Rectangle area = getScreenDataArea().getBounds();
            graphics.setColor(new Color(128, 128, 128, 70));
            if (!Double.isNaN(anchor)) {
                graphics.fillRect(
                        Math.min(pixel(anchor), pixel(cursor)),
                        area.y,
                        Math.abs(pixel(anchor) - pixel(cursor)),
                        area.height);
            }
            graphics.setColor(Color.GRAY);
            if (!Double.isNaN(cursor) && area.contains(pixel(cursor), area.y)) {
                graphics.drawLine(pixel(cursor), area.y, pixel(cursor), area.y + area.height);
            }
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            anchor = Double.NaN;
            point(placeAt(event.getX()));
        }

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            pressedAt = event.getX();
            anchor = event.isShiftDown() || !SwingUtilities.isLeftMouseButton(event) ? Double.NaN : placeAt(pressedAt);
            point(placeAt(pressedAt));
            if (event.getClickCount() == 2) {
                axis.setAutoRange(true);
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (Double.isNaN(anchor)) {
                axis.pan((pressedAt - event.getX()) / getScreenDataArea().getWidth());
                pressedAt = event.getX();
            }
            point(placeAt(event.getX()));
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (!Double.isNaN(anchor) && Math.abs(event.getX() - pressedAt) > 4 && anchor != cursor) {
                offerRange(event);
            }
        }
    }
}
