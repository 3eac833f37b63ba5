package org.nonstat.desktop.ui;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JViewport;

/** A panel that places its visible parts for a width, and is as high as they then need. */
public abstract class Arrangement extends JPanel implements Fitting {

    private static final int USUAL_WIDTH = 400;

    Arrangement() {
        super(null);
        setOpaque(false);
    }

    /** Returns the bounds of the parts, from the top left corner inside the border. */
    abstract List<Rectangle> arrange(List<Component> parts, int width, int spareHeight);

    private List<Component> parts() {
        return Arrays.stream(getComponents()).filter(Component::isVisible).toList();
    }

    @Override
    public final int heightFor(int width) {
        Insets border = getInsets();
        return border.top
                + border.bottom
                + arrange(parts(), width - border.left - border.right, 0).stream()
                        .mapToInt(place -> place.y + place.height)
                        .max()
                        .orElse(0);
    }

    /** Returns its size in a dialog or a popup of a width. */
    public final Dimension sizeFor(int width) {
        return new Dimension(Theme.scaled(width), heightFor(Theme.scaled(width)));
    }

    @Override
    public final void doLayout() {
        Insets border = getInsets();
        List<Component> parts = parts();
        List<Rectangle> places =
                arrange(parts, getWidth() - border.left - border.right, getHeight() - border.top - border.bottom);
        for (int i = 0; i < parts.size(); i++) {
            places.get(i).translate(border.left, border.top);
            parts.get(i).setBounds(places.get(i));
        }
    }

    @Override
    public final Dimension getPreferredSize() {
        if (isPreferredSizeSet()) {
            return super.getPreferredSize();
        }
        int known = getParent() instanceof JViewport viewport ? viewport.getWidth() : getWidth();
        int width = known > 0 ? known : USUAL_WIDTH;
        return new Dimension(width, heightFor(width));
    }
}
