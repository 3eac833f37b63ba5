package org.nonstat.desktop.chart;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Chart;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.output.Charts;
import org.openide.util.RequestProcessor;

/** Shows a chart's picture, and has another drawn in the background whenever the size or the zoom has changed. */
abstract class ChartCanvas extends JPanel {

    private static final RequestProcessor PAINTER = new RequestProcessor("nonstat-charts");

    private record Drawing(Chart chart, JFreeChart made) {}

    private volatile Chart chart;
    private final RequestProcessor.Task painting = PAINTER.create(this::draw);
    private volatile Picture.@Nullable View wanted;
    /** Only the painter touches it. */
    private @Nullable Drawing drawing;

    private @Nullable Picture picture;
    private @Nullable Ruler whole;
    private @Nullable Ruler zoomed;
    private String failure = "";

    ChartCanvas(Chart chart) {
        super(new FlowLayout(FlowLayout.TRAILING));
        this.chart = chart;
        setBackground(Theme.paper());
        putClientProperty(Controls.BUSY, true);
    }

    final Chart chart() {
        return chart;
    }

    /** Shows a newer chart, with the old picture in its place until the new one is drawn. */
    public void setChart(Chart newer) {
        chart = newer;
        wanted = null;
        repaint();
    }

    final Optional<Picture> picture() {
        return Optional.ofNullable(picture);
    }

    /** The x axis with no zoom. */
    final Optional<Ruler> whole() {
        return Optional.ofNullable(whole);
    }

    /** The x axis as it will be once the picture is drawn, so that quick gestures add up. */
    final Optional<Ruler> ruler() {
        return picture()
                .flatMap(shown -> Optional.ofNullable(zoomed)
                        .or(this::whole)
                        .map(x -> new Ruler(
                                x.low(),
                                x.high(),
                                shown.x().lowPixel(),
                                shown.x().highPixel(),
                                x.logarithmic())));
    }

    /** Shows a stretch of the x axis, or with none all of it. */
    void zoomTo(@Nullable Ruler stretch) {
        zoomed = stretch;
        putClientProperty(Controls.BUSY, true);
        repaint();
    }

    /** Is called when a picture has come. */
    abstract void drawn();

    abstract void paintOver(Graphics2D graphics, Picture shown);

    private void draw() {
        Picture.View view = wanted;
        Chart now = chart;
        if (view == null) {
            return;
        }
        try {
            if (drawing == null || !drawing.chart().equals(now)) {
                drawing = new Drawing(now, Charts.draw(now, Theme.isDark() ? Charts.Theme.DARK : Charts.Theme.LIGHT));
            }
            Picture made = Picture.of(now, drawing.made(), view);
            SwingUtilities.invokeLater(() -> {
                picture = made;
                whole = Double.isNaN(view.from()) ? made.x() : whole;
                drawn();
                repaint();
            });
        } catch (RuntimeException | OutOfMemoryError e) {
            String words = FieldWords.common().explain(e);
            SwingUtilities.invokeLater(() -> {
                failure = text("chart.failed", words);
                repaint();
            });
        }
    }

    @Override
    protected final void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        double density = getGraphicsConfiguration() == null
                ? 1
                : getGraphicsConfiguration().getDefaultTransform().getScaleX();
        Picture.View view = new Picture.View(
                getWidth(),
                getHeight(),
                density,
                zoomed == null ? Double.NaN : zoomed.low(),
                zoomed == null ? Double.NaN : zoomed.high());
        if (!view.equals(wanted)) {
            wanted = view;
            painting.schedule(0);
        }
        putClientProperty(
                Controls.BUSY,
                failure.isEmpty() && (picture == null || !picture.view().equals(view)));
        Graphics2D own = (Graphics2D) graphics.create();
        if (picture == null) {
            own.setColor(Theme.quiet());
            BasicGraphicsUtils.drawString(
                    this, own, failure.isEmpty() ? text("chart.drawing") : failure, Theme.MARGIN, getHeight() / 2f);
        } else {
            own.drawImage(
                    picture.image(),
                    AffineTransform.getScaleInstance(
                            1 / picture.view().density(), 1 / picture.view().density()),
                    null);
            paintOver(own, picture);
        }
        own.dispose();
    }
}
