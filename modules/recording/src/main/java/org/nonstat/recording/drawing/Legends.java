package org.nonstat.recording.drawing;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.signals.Channel;

/** What is written around the traces: the channels' names, the times and the scale. */
record Legends(TraceScene scene, Lanes lanes, Graphics2D graphics) {
    /** The width that a channel's name needs, and in a tall lane the words for its own scale. */
    static int width(Channel channel, boolean tall, FontMetrics font) {
        return Math.max(
                font.stringWidth(name(channel, true)),
                tall && !channel.common() ? font.stringWidth("↕ 00" + amount(channel.spread(), channel)) : 0);
    }

    /** Among channels that share a scale, a star marks one that does not. */
    private static String name(Channel channel, boolean mixed) {
        return (mixed && !channel.common() ? "* " : "") + Words.printable(channel.name());
    }

    private static String amount(double value, Channel channel) {
        return Words.printable(Words.rounded(value, 2) + " " + channel.series().unit())
                .strip();
    }

    /** Names that would touch stand in two columns, and beyond that only some are written. */
    void names(int width, int columns) {
        FontMetrics font = graphics.getFontMetrics();
        boolean mixed = scene.traces().shown().stream().anyMatch(Channel::common);
        int line = TraceScene.line();
        int stride = (int) Math.max(1, Math.ceil(line / (columns * lanes.height()) - 0.15));
        for (int lane = 0; lane < lanes.channels().size(); lane += stride) {
            Channel channel = lanes.channels().get(lane);
            String name = Tags.cut(name(channel, mixed), width - Theme.GAP, font);
            int right = (lane / stride % columns + 1) * width;
            int baseline = (int) lanes.middle(lane) + font.getAscent() / 2;
            graphics.setColor(scene.colour(channel, lane));
            graphics.drawString(name, right - font.stringWidth(name), baseline);
            if (!channel.common() && lanes.height() > 3 * line) {
                String range = Tags.cut("↕ " + amount(scene.range(channel, lanes), channel), width - 2, font);
                graphics.setColor(Theme.quiet());
                graphics.drawString(range, right - font.stringWidth(range), baseline + line);
            }
        }
    }

    void times(double[] ticks, double step, int width) {
        FontMetrics font = graphics.getFontMetrics();
        graphics.setColor(Theme.quiet());
        for (double tick : ticks) {
            String label = scene.traces().axis().spell(tick, step);
            int left = (int) lanes.pixel(tick) - font.stringWidth(label) / 2;
            if (left >= 0 && left + font.stringWidth(label) < width) {
                graphics.drawString(label, left, lanes.bottom() + font.getAscent() + 2);
            }
        }
    }

    /** It is that of the channels which share a scale. */
    void scaleBar() {
        lanes.channels().stream().filter(Channel::common).findFirst().ifPresent(channel -> {
            int line = TraceScene.line();
            double perPixel = scene.range(channel, lanes) / lanes.height();
            double value = Tags.roundStep(line * perPixel);
            int length = (int) Math.round(value / perPixel);
            String label = amount(value, channel);
            int right = (int) lanes.pixels().to();
            int width = graphics.getFontMetrics().stringWidth(label);
            graphics.setColor(Theme.paper());
            graphics.fillRect(right - width - 14, lanes.bottom() - length - 6, width + 14, length + 6);
            graphics.setColor(Theme.ink());
            graphics.fillRect(right - 5, lanes.bottom() - length - 3, 2, length);
            graphics.drawString(label, right - width - 9, lanes.bottom() - 5 - (length - line) / 2);
        });
    }
}
