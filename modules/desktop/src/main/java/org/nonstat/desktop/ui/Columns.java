package org.nonstat.desktop.ui;

import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** Parts in equal columns, as many as have room, and as evenly filled as they can be. */
public final class Columns extends Arrangement {

    private final int narrowest;
    private final int gap;

    public Columns(int narrowest, int gap, List<? extends Component> parts) {
        this.narrowest = Theme.scaled(narrowest);
        this.gap = gap;
        parts.forEach(this::add);
    }

    @Override
    List<Rectangle> arrange(List<Component> parts, int width, int spareHeight) {
        List<Rectangle> places = new ArrayList<>();
        int rows = Math.max(1, -Math.floorDiv(-parts.size(), Math.max(1, (width + gap) / (narrowest + gap))));
        int columns = Math.max(1, -Math.floorDiv(-parts.size(), rows));
        int each = (width + gap) / columns - gap;
        for (int first = 0, top = 0; first < parts.size(); first += columns) {
            List<Component> row = parts.subList(first, Math.min(parts.size(), first + columns));
            int height = row.stream()
                    .mapToInt(part -> Fitting.height(part, each))
                    .max()
                    .orElse(0);
            for (int i = 0; i < row.size(); i++) {
                places.add(new Rectangle(i * (each + gap), top, each, height));
            }
            top += height + gap;
        }
        return places;
    }
}
