package org.nonstat.benchmarks;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Datasets;
import org.nonstat.api.Layer;
import org.nonstat.api.Series;
import org.nonstat.output.Charts;
import org.nonstat.testkit.Synthetic;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A redraw of the desktop's page of four channels, out of 64 × 2,340,000 samples, beside one series of 10,000. */
public class Drawing extends Timed {
    /** The samples in view; 0 stands for the small series. */
    @Param({"0", "2340000", "100000", "15000", "3000", "900"})
    public int inView;

    private final BufferedImage image = new BufferedImage(1000, 650, BufferedImage.TYPE_INT_RGB);
    private JFreeChart drawing = Charts.draw(
            Chart.of("small", Series.of("x", Synthetic.autoregressive(10_000, 0.98, 1))), Charts.Theme.LIGHT);

    @Setup
    public void zoom() {
        if (inView > 0) {
            List<Series> channels = Datasets.read(Fixtures.recording(Fixtures.CHANNELS, Distances.SAMPLES))
                    .series();
            Chart chart = Chart.of("large", Axis.of(channels.get(0).timeline()));
            for (Series channel : channels.subList(0, 4)) {
                chart = chart.withPanel(Axis.of(channel), Layer.line(channel));
            }
            drawing = Charts.draw(chart, Charts.Theme.LIGHT);
            drawing.getXYPlot().getDomainAxis().resizeRange(inView / (double) Distances.SAMPLES);
        }
    }

    @Benchmark
    public BufferedImage redraw() {
        drawing.draw(image.createGraphics(), new Rectangle(image.getWidth(), image.getHeight()));
        return image;
    }
}
