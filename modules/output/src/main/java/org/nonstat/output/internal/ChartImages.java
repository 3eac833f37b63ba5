package org.nonstat.output.internal;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.jfree.chart.ChartUtils;
import org.nonstat.api.Chart;
import org.nonstat.output.Charts;

/** Charts as image files. */
public final class ChartImages {
    private static final int WIDTH = 960;

    /** Pixels per point of a PNG, so that it is sharp on a dense screen. */
    private static final int DENSITY = 2;

    private ChartImages() {}

    private static Rectangle area(Chart chart) {
        return new Rectangle(WIDTH, Charts.height(chart));
    }

    public static byte[] png(Chart chart) throws IOException {
        Rectangle area = area(chart);
        BufferedImage image =
                new BufferedImage(area.width * DENSITY, area.height * DENSITY, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(DENSITY, DENSITY);
        Charts.draw(chart, Charts.Theme.LIGHT).draw(graphics, area);
        graphics.dispose();
        return ChartUtils.encodeAsPNG(image);
    }

    public static byte[] svg(Chart chart) throws IOException {
        return Svg.of(Charts.draw(chart, Charts.Theme.LIGHT), area(chart));
    }
}
