package org.nonstat.desktop.ui;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Words;

/** A label that wraps, and never takes its text for HTML. */
public final class Paragraph extends JLabel implements Fitting {

    private static final int LEADING = 2;

    private record Wrapping(String text, Font font, int width) {}

    private @Nullable Wrapping wrapping;
    private List<String> lines = List.of();

    public Paragraph(String words) {
        putClientProperty("html.disable", true);
        setForeground(Theme.ink());
        setText(Words.printable(words));
    }

    public static Paragraph heading(String words, double size) {
        return new Paragraph(words).in(Theme.font(Font.BOLD, size));
    }

    /** Returns a note, smaller and paler than the text. */
    public static Paragraph quiet(String words) {
        return new Paragraph(words).in(Theme.font(Font.PLAIN, 0.92)).in(Theme.quiet());
    }

    public Paragraph in(Font font) {
        setFont(font);
        return this;
    }

    public Paragraph in(Color colour) {
        setForeground(colour);
        return this;
    }

    /** Shows other words, and takes no room while there are none. */
    public void say(String words) {
        setText(Words.printable(words));
        setVisible(!words.isEmpty());
    }

    /** Text is wider on a dense screen, so one that is measured before it shows, as a table's cell is, must know that. */
    @Override
    public FontMetrics getFontMetrics(Font font) {
        if (getGraphicsConfiguration() == null) {
            for (Frame frame : Frame.getFrames()) {
                if (frame instanceof JFrame main && main.isShowing()) {
                    return main.getRootPane().getFontMetrics(font);
                }
            }
        }
        return super.getFontMetrics(font);
    }

    private List<String> lines(int width) {
        Wrapping wanted = new Wrapping(getText(), getFont(), width);
        if (!wanted.equals(wrapping)) {
            wrapping = wanted;
            lines = wrap(getText(), width, getFontMetrics(getFont())::stringWidth);
        }
        return lines;
    }

    /** Breaks at spaces, and inside a word only if that alone is too wide. */
    static List<String> wrap(String words, int width, ToIntFunction<String> measure) {
        List<String> found = new ArrayList<>();
        int start = 0;
        if (!words.isEmpty() && measure.applyAsInt(words) <= width) {
            return List.of(words);
        }
        while (start < words.length()) {
            int end = start;
            while (end < words.length()) {
                int space = words.indexOf(' ', end + 1);
                int next = space < 0 ? words.length() : space;
                if (measure.applyAsInt(words.substring(start, next)) > width) {
                    break;
                }
                end = next;
            }
            if (end == start) {
                do {
                    end = words.offsetByCodePoints(end, 1);
                } while (end < words.length() && measure.applyAsInt(words.substring(start, end + 1)) <= width);
            }
            found.add(words.substring(start, end));
            start = words.startsWith(" ", end) ? end + 1 : end;
        }
        return found;
    }

    private int lineHeight() {
        return getFontMetrics(getFont()).getHeight() + LEADING;
    }

    @Override
    public int heightFor(int width) {
        Insets border = getInsets();
        return border.top
                + border.bottom
                + lines(width - border.left - border.right).size() * lineHeight();
    }

    @Override
    public Dimension getPreferredSize() {
        Insets border = getInsets();
        int width = getFontMetrics(getFont()).stringWidth(getText()) + border.left + border.right;
        return new Dimension(width, heightFor(width));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Insets border = getInsets();
        if (isOpaque()) {
            graphics.setColor(getBackground());
            graphics.fillRect(0, 0, getWidth(), getHeight());
        }
        graphics.setColor(getForeground());
        graphics.setFont(getFont());
        int baseline = border.top + LEADING / 2 + getFontMetrics(getFont()).getAscent();
        for (String line : lines(getWidth() - border.left - border.right)) {
            int left = getHorizontalAlignment() == RIGHT
                    ? getWidth() - border.right - getFontMetrics(getFont()).stringWidth(line)
                    : border.left;
            BasicGraphicsUtils.drawString(this, (Graphics2D) graphics, line, left, baseline);
            baseline += lineHeight();
        }
    }
}
