package org.nonstat.desktop.spi;

import java.util.List;
import java.util.function.Function;
import javax.swing.JComponent;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;

/**
 * A further view of some studies, which gets a tab beside their page. Register it with
 * {@code @ServiceProvider(service = StudyView.class)}. One instance serves all studies.
 */
public interface StudyView {

    /** Returns the title of its tab. */
    String title();

    /** Returns whether it has anything to show of a result. It is called on the event thread, and must be quick. */
    boolean suits(Result result);

    /**
     * Does the slow part of the work, off the event thread, when the tab is first shown for a result. What it returns is
     * called on the event thread to make the view. A result that was read from disk has no derived data and no product.
     *
     * @param data what the study took
     */
    Function<Host, JComponent> prepare(Result result, List<Dataset> data, Context context);
}
