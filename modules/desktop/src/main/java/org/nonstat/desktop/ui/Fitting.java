package org.nonstat.desktop.ui;

import java.awt.Component;

/** A component whose height follows from its width, which Swing's own layouts cannot allow for. */
public interface Fitting {

    int heightFor(int width);

    static int height(Component part, int width) {
        return part instanceof Fitting fitting ? fitting.heightFor(width) : part.getPreferredSize().height;
    }
}
