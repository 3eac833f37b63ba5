package org.nonstat.desktop.ui;

import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parts side by side. Some have a width of their own, and the others share the rest. */
public class Row extends Arrangement {

    private static final int NATURAL = -1;

    private final Map<Component, Integer> widths = new HashMap<>();
    private final int gap;
    private boolean atTop;

    public Row(int gap) {
        this.gap = gap;
    }

    public final Row fixed(Component part, int width) {
        widths.put(part, width);
        return wide(part);
    }

    public final Row natural(Component part) {
        return fixed(part, NATURAL);
    }

    public final Row wide(Component part) {
        add(part);
        return this;
    }

    /** Lines the parts up by their tops, and not by their middles. */
    public final Row atTop() {
        atTop = true;
        return this;
    }

    @Override
    final List<Rectangle> arrange(List<Component> parts, int width, int spareHeight) {
        int[] own = parts.stream()
                .mapToInt(part -> {
                    int wanted = widths.getOrDefault(part, 0);
                    return wanted == NATURAL ? part.getPreferredSize().width : wanted;
                })
                .toArray();
        int sharing =
                (int) parts.stream().filter(part -> !widths.containsKey(part)).count();
        int share = Math.max(1, (width - Arrays.stream(own).sum() - gap * (own.length - 1)) / Math.max(1, sharing));
        List<Rectangle> places = new ArrayList<>();
        for (int i = 0, left = 0; i < own.length; i++) {
            int wide = widths.containsKey(parts.get(i)) ? own[i] : share;
            places.add(new Rectangle(left, 0, wide, Fitting.height(parts.get(i), wide)));
            left += wide + gap;
        }
        int height = places.stream().mapToInt(place -> place.height).max().orElse(0);
        places.forEach(place -> place.y = atTop ? 0 : (height - place.height) / 2);
        return places;
    }
}
