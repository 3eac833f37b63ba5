package org.nonstat.desktop.ui;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Parts at their own sizes in lines, as words are. */
public final class Flow extends Arrangement {

    private final int gap;

    public Flow(int gap, Component... parts) {
        this.gap = gap;
        Arrays.stream(parts).forEach(this::add);
    }

    @Override
    List<Rectangle> arrange(List<Component> parts, int width, int spareHeight) {
        List<Dimension> sizes = parts.stream()
                .map(part -> {
                    int own = Math.min(width, part.getPreferredSize().width);
                    return new Dimension(own, Fitting.height(part, own));
                })
                .toList();
        int line = sizes.stream().mapToInt(size -> size.height).max().orElse(0);
        List<Rectangle> places = new ArrayList<>();
        int left = 0;
        int top = 0;
        for (Dimension size : sizes) {
            if (left > 0 && left + size.width > width) {
                left = 0;
                top += line + Theme.TIGHT;
            }
            places.add(new Rectangle(left, top + (line - size.height) / 2, size.width, size.height));
            left += size.width + gap;
        }
        return places;
    }
}
