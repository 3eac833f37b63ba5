package org.nonstat.desktop.plot;

import java.awt.Graphics2D;

/**
 * All that a picture is made from. It never changes, and an equal one gives the same picture.
 *
 * @param <L> what tells where things were drawn
 */
public interface Scene<L> {
    /** Draws it, on any thread. */
    L draw(Raster raster, Graphics2D graphics);
}
