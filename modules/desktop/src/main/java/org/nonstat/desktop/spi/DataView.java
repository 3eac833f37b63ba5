package org.nonstat.desktop.spi;

import java.util.function.Function;
import javax.swing.JComponent;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;

/**
 * A further view of some data, which gets a tab beside their chart and their table. Register it with
 * {@code @ServiceProvider(service = DataView.class)}. One instance serves all data.
 */
public interface DataView {
    /** Returns the title of its tab. */
    String title();

    /** Returns whether it can show some data. It is called off the event thread. */
    boolean suits(Dataset data);

    /** Returns whether it is the first thing to see of data that it suits. It must be quick. */
    default boolean leads(Dataset data) {
        return false;
    }

    /**
     * Does the slow part of the work, off the event thread, when the tab is first shown. What it returns is called on the
     * event thread to make the view.
     */
    Function<Host, JComponent> prepare(Dataset data, Context context);
}
