package org.nonstat.desktop.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.nonstat.desktop.ui.Theme;

/** Paints what lies over a chart's picture: a marked stretch, and the cursor with its values. */
final class Overlay {

    private Overlay() {}

    static void mark(Graphics2D graphics, Picture picture, double from, double to) {
        Ruler x = picture.x();
        double left = Math.max(x.lowPixel(), x.pixel(Math.min(from, to)));
        double right = Math.min(x.highPixel(), x.pixel(Math.max(from, to)));
        for (Ruler panel : left <= right ? picture.panels() : List.<Ruler>of()) {
            Rectangle2D band = new Rectangle2D.Double(
                    left - 1, panel.highPixel(), right - left + 2, panel.lowPixel() - panel.highPixel());
            graphics.setColor(Theme.tint(Theme.accent(), 0.2));
            graphics.fill(band);
            graphics.setColor(Theme.accent());
            graphics.draw(band);
        }
    }

    static void cursor(Graphics2D graphics, JComponent owner, Picture picture, Readout readout) {
        int x = (int) picture.x().pixel(readout.x());
        if (!picture.x().holds(x)) {
            return;
        }
        Ruler panel = picture.panels().get(readout.panel());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (Double.isNaN(readout.y())) {
            graphics.setColor(Theme.quiet());
            picture.panels().forEach(one -> graphics.drawLine(x, (int) one.highPixel(), x, (int) one.lowPixel()));
        } else {
            int y = (int) panel.pixel(readout.y());
            graphics.setColor(Color.BLACK);
            graphics.fillOval(x - 5, y - 5, 10, 10);
            graphics.setColor(Color.WHITE);
            graphics.fillOval(x - 3, y - 3, 6, 6);
        }
        graphics.setFont(Theme.font(Font.PLAIN, 0.92));
        FontMetrics font = owner.getFontMetrics(graphics.getFont());
        int width = readout.lines().stream().mapToInt(font::stringWidth).max().orElse(0) + 2 * Theme.GAP;
        int height = readout.lines().size() * font.getHeight() + 2 * Theme.TIGHT;
        int left =
                Math.max(0, x + Theme.MARGIN + width < owner.getWidth() ? x + Theme.MARGIN : x - Theme.MARGIN - width);
        Rectangle visible = owner.getVisibleRect();
        int top = Math.max(
                visible.y, Math.min(visible.y + visible.height - height - 1, (int) panel.highPixel() + Theme.TIGHT));
        graphics.setColor(Theme.tint(Theme.paper(), 0.94));
        graphics.fillRoundRect(left, top, width, height, Theme.GAP, Theme.GAP);
        graphics.setColor(Theme.quiet());
        graphics.drawRoundRect(left, top, width, height, Theme.GAP, Theme.GAP);
        graphics.setColor(Theme.ink());
        for (int i = 0; i < readout.lines().size(); i++) {
            BasicGraphicsUtils.drawString(
                    owner,
                    graphics,
                    readout.lines().get(i),
                    left + Theme.GAP,
                    top + Theme.TIGHT + i * font.getHeight() + font.getAscent());
        }
    }
}
