package org.nonstat.output.internal;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.nonstat.api.Chart;

/** Charts as image files. */
public final class ChartImages {
    private static final int WIDTH = 960;

    /** Pixels per point of a PNG, so that it is sharp on a dense screen. */
    private static final int DENSITY = 2;
    /** How much lower a chart is on a page than alone. */
    private static final int PAGE_SAVING = 50;

    private ChartImages() {}

    private static Rectangle area(Chart chart) {
        return new Rectangle(WIDTH, ChartDrawing.height(chart));
    }

    public static byte[] png(Chart chart) throws IOException {
        return png(ChartDrawing.draw(chart, Palette.LIGHT), area(chart));
    }

    /** One chart at the smaller widths of a page. Its long lines are reduced once for all. */
    static List<byte[]> pngs(Chart chart, int... widths) throws IOException {
        JFreeChart drawn = ChartDrawing.draw(chart, Palette.LIGHT);
        List<byte[]> images = new ArrayList<>();
        for (int width : widths) {
            images.add(png(drawn, new Rectangle(width, ChartDrawing.height(chart) - PAGE_SAVING)));
        }
        return images;
    }

    private static byte[] png(JFreeChart chart, Rectangle area) throws IOException {
        BufferedImage image =
                new BufferedImage(area.width * DENSITY, area.height * DENSITY, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(DENSITY, DENSITY);
        chart.draw(graphics, area);
        graphics.dispose();
        return ChartUtils.encodeAsPNG(image);
    }

    public static byte[] svg(Chart chart) throws IOException {
        return Svg.of(ChartDrawing.draw(chart, Palette.LIGHT), area(chart));
    }
}
