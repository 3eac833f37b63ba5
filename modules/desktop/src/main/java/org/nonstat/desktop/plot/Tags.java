package org.nonstat.desktop.plot;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.nonstat.api.Words;
import org.nonstat.desktop.ui.Theme;

/** Short texts on a plot. */
public final class Tags {
    private static final int PADDING = 4;

    private Tags() {}

    /** Draws a text in a box that stays left of a limit. The share of its width that lies left of x is the alignment. */
    public static void draw(Graphics2D graphics, String words, int x, int middle, double alignment, int limit) {
        FontMetrics font = graphics.getFontMetrics();
        String shown = cut(Words.printable(words), limit - 2 * PADDING, font);
        int width = font.stringWidth(shown) + 2 * PADDING;
        int left = Math.max(0, Math.min(limit - width, x - (int) (alignment * width)));
        int top = Math.max(0, middle - font.getHeight() / 2 - 1);
        graphics.setColor(Theme.ink());
        graphics.fillRect(left, top, width, font.getHeight() + 2);
        graphics.setColor(Theme.paper());
        graphics.drawString(shown, left + PADDING, top + 1 + font.getAscent());
    }

    /** Returns as much of a text as fits a width, with an ellipsis for the rest. */
    public static String cut(String words, int width, FontMetrics font) {
        if (font.stringWidth(words) <= width) {
            return words;
        }
        int end = Math.min(words.length(), Math.max(0, width / 3));
        while (end > 0 && font.stringWidth(words.substring(0, end) + "…") > width) {
            end--;
        }
        return end == 0 ? "" : words.substring(0, end) + "…";
    }

    /** Returns the least of 1, 2 and 5 times a power of ten that is at least a positive number. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(digit -> digit * power)
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElse(10 * power);
    }

    /** Returns the multiples of a step within a span. */
    public static double[] multiples(Span span, double step) {
        return LongStream.rangeClosed((long) Math.ceil(span.from() / step), (long) Math.floor(span.to() / step))
                .limit(200)
                .mapToDouble(count -> count * step)
                .toArray();
    }
}
