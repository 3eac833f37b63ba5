package org.nonstat.desktop.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nonstat.desktop.ui.Theme;

/**
 * An image that traces and bands are written into directly, which is many times quicker than stroking them. Its methods
 * count the screen's own pixels, and its graphics count as Swing does.
 */
public final class Raster {
    private static final int FINE_BITS = 8;
    /** The parts of a pixel, which are also the steps of an opacity. */
    private static final int FINE = 1 << FINE_BITS;

    private final BufferedImage image;
    private final int[] pixels;
    private final int width;
    private final int height;
    private final double density;
    private long deadline = Long.MAX_VALUE;
    private volatile boolean whole = true;
    private final List<Extremes> spare = new ArrayList<>();

    public Raster(int width, int height, double density) {
        this.width = width;
        this.height = height;
        this.density = density;
        image = new BufferedImage(Math.max(1, dense(width)), Math.max(1, dense(height)), BufferedImage.TYPE_INT_RGB);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    public BufferedImage image() {
        return image;
    }

    /** Returns the width as Swing counts it. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public double density() {
        return density;
    }

    /** Returns a length of Swing's in pixels. */
    public int dense(double length) {
        return (int) Math.round(length * density);
    }

    /** Begins a picture, which should be handed over within some time even if it is not whole. The last one is not wiped. */
    public Graphics2D begin(long milliseconds) {
        deadline = System.nanoTime() + 1_000_000 * milliseconds;
        whole = true;

        Graphics2D graphics = image.createGraphics();
        graphics.scale(density, density);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setFont(Theme.font(Font.PLAIN, 0.82));
        return graphics;
    }

    /** Returns whether the time is up. Who asks leaves something out if it is, so the picture is then not whole. */
    public boolean isLate() {
        if (System.nanoTime() - deadline >= 0) {
            whole = false;
        }
        return !whole;
    }

    public boolean isWhole() {
        return whole;
    }

    /** Returns room for the extremes of some lines, which is the same from picture to picture. */
    public List<Extremes> extremes(int lines, int columns) {
        spare.removeIf(old -> old.low().length != columns);
        while (spare.size() < lines) {
            spare.add(Extremes.of(columns));
        }
        return spare.subList(0, lines);
    }

    /** Wipes all but the rows and columns of a rectangle, which are about to be painted anyway. */
    public void wipeAround(int left, int top, int right, int bottom) {
        int paper = Theme.paper().getRGB();
        int stride = image.getWidth();
        for (int y = 0; y < image.getHeight(); y++) {
            boolean kept = y >= top && y < bottom && left < right;
            Arrays.fill(pixels, y * stride, y * stride + (kept ? Math.min(stride, left) : stride), paper);
            Arrays.fill(pixels, y * stride + (kept ? Math.min(stride, right) : stride), (y + 1) * stride, paper);
        }
    }

    public void wipe() {
        wipeAround(0, 0, 0, 0);
    }

    /** Lays a colour over a rectangle, at an opacity from 0 to 1. */
    public void tint(int left, int top, int right, int bottom, Color colour, double opacity) {
        int alpha = (int) (256 * opacity);
        int rgb = colour.getRGB();
        int stride = image.getWidth();
        for (int y = Math.max(0, top); y < Math.min(image.getHeight(), bottom); y++) {
            for (int at = y * stride + Math.max(0, left), end = y * stride + Math.min(stride, right); at < end; at++) {
                pixels[at] = mix(pixels[at], rgb, alpha);
            }
        }
    }

    /** Returns a copy of a row of pixels. */
    public int[] row(int y) {
        return Arrays.copyOfRange(pixels, y * image.getWidth(), (y + 1) * image.getWidth());
    }

    /** Paints every row of a rectangle as one that {@link #row} gave. */
    public void repeat(int[] row, int left, int top, int right, int bottom) {
        for (int y = top; y < Math.min(image.getHeight(), bottom) && left < row.length; y++) {
            System.arraycopy(row, left, pixels, y * row.length + left, Math.min(row.length, right) - left);
        }
    }

    /**
     * How a line is drawn. A value's row is zero + slope · value, with a slope below 0. What lies beyond the top and the bottom
     * runs along them, so that it is not taken for a gap.
     */
    public record Pen(double zero, double slope, int top, int bottom, Color colour) {
        public double row(double value) {
            return Math.max(top, Math.min(bottom, zero + slope * value));
        }
    }

    /** Draws a line as what it covers in each column from a left edge on. */
    public void trace(int left, Extremes extremes, Pen pen) {
        trace(left, extremes, pen, 0, extremes.low().length);
    }

    /** Draws some of a line's columns. Several threads may draw different ones at once. */
    public void trace(int left, Extremes extremes, Pen pen, int from, int to) {
        int rgb = pen.colour().getRGB();
        int stride = image.getWidth();
        int half = (int) (0.55 * density * FINE);
        int least = Math.max(0, pen.top()) * FINE + half;
        int most = Math.min(image.getHeight() - 1, pen.bottom()) * FINE - half;
        double[] low = extremes.low();
        double[] high = extremes.high();
        double start = pen.zero() * FINE;
        double step = pen.slope() * FINE;
        for (int column = from, end = least <= most ? Math.min(to, stride - left) : 0; column < end; column++) {
            if (low[column] <= high[column]) {
                upright(
                        left + column,
                        Math.max(least, Math.min(most, (int) (start + step * high[column]))) - half,
                        Math.max(least, Math.min(most, (int) (start + step * low[column]))) + half,
                        stride,
                        rgb);
            }
        }
    }

    /** Is {@link #trace} for a line so crowded that it is a band. Smoothing its edges would not be seen, and takes a third of the time. */
    public void band(int left, Extremes extremes, Pen pen, int from, int to) {
        int rgb = pen.colour().getRGB();
        int stride = image.getWidth();
        int least = Math.max(0, pen.top());
        int most = Math.min(image.getHeight(), pen.bottom()) - 1;
        double[] low = extremes.low();
        double[] high = extremes.high();
        double zero = pen.zero();
        double slope = pen.slope();
        int[] all = pixels;
        for (int column = from, end = least <= most ? Math.min(to, stride - left) : 0; column < end; column++) {
            if (low[column] <= high[column]) {
                int last = Math.max(least, Math.min(most, (int) (zero + slope * low[column]))) * stride + left + column;
                int at = Math.max(least, Math.min(most, (int) (zero + slope * high[column]))) * stride + left + column;
                do {
                    all[at] = rgb;
                    at += stride;
                } while (at <= last);
            }
        }
    }

    /** Draws an upright stroke of one pixel. Its two ends are blended by how much of their pixels they cover. */
    public void stroke(int x, double top, double bottom, int rgb) {
        int stride = image.getWidth();
        if (top < bottom && top >= 0 && bottom < image.getHeight() && x >= 0 && x < stride) {
            upright(x, (int) (top * FINE), (int) (bottom * FINE), stride, rgb);
        }
    }

    /** The ends count in parts of a pixel. */
    private void upright(int x, int top, int bottom, int stride, int rgb) {
        int at = (top >> FINE_BITS) * stride + x;
        int end = (bottom >> FINE_BITS) * stride + x;
        pixels[at] = mix(pixels[at], rgb, Math.min(bottom - top, FINE - (top & (FINE - 1))));
        if (end > at) {
            for (at += stride; at < end; at += stride) {
                pixels[at] = rgb;
            }
            pixels[end] = mix(pixels[end], rgb, bottom & (FINE - 1));
        }
    }

    private static int mix(int under, int over, int alpha) {
        int redAndBlue = ((under & 0xFF00FF) * (256 - alpha) + (over & 0xFF00FF) * alpha) >>> 8;
        int green = ((under & 0xFF00) * (256 - alpha) + (over & 0xFF00) * alpha) >>> 8;
        return (redAndBlue & 0xFF00FF) | (green & 0xFF00);
    }
}
