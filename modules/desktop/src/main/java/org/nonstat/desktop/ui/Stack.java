package org.nonstat.desktop.ui;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.swing.Scrollable;
import org.jspecify.annotations.Nullable;

/** Parts one below another, each as wide as the whole. */
public final class Stack extends Arrangement implements Scrollable {

    private final int gap;
    private @Nullable Component growing;

    public Stack(int gap, Component... parts) {
        this.gap = gap;
        Arrays.stream(parts).forEach(this::add);
    }

    /** Lets one of the parts take the height that the others leave. */
    public Stack growing(Component part) {
        growing = part;
        return this;
    }

    /** Makes these the parts. One that is here already stays, and so keeps the focus. */
    public void hold(List<? extends Component> parts) {
        if (!parts.equals(List.of(getComponents()))) {
            Arrays.stream(getComponents()).filter(old -> !parts.contains(old)).forEach(this::remove);
            for (int i = 0; i < parts.size(); i++) {
                if (equals(parts.get(i).getParent())) {
                    setComponentZOrder(parts.get(i), i);
                } else {
                    add(parts.get(i), i);
                }
            }
            revalidate();
            repaint();
        }
    }

    @Override
    List<Rectangle> arrange(List<Component> parts, int width, int spareHeight) {
        int[] heights = parts.stream()
                .mapToInt(part -> part.equals(growing) ? 0 : Fitting.height(part, width))
                .toArray();
        int left = spareHeight - Arrays.stream(heights).sum() - gap * (parts.size() - 1);
        List<Rectangle> places = new ArrayList<>();
        int top = 0;
        for (int i = 0; i < heights.length; i++) {
            int height = parts.get(i).equals(growing) ? Math.max(0, left) : heights[i];
            places.add(new Rectangle(0, top, width, height));
            top += height + gap;
        }
        return places;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return 24;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height * 9 / 10;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
