package org.nonstat.desktop.spi;

import java.util.List;
import java.util.Set;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;

/**
 * Options that the studies of several analyses share as an item of the workspace, so that an edit in one shows in all.
 * Register it with {@code @ServiceProvider(service = SharedOptions.class)}.
 */
public interface SharedOptions {
    /** Returns the ids of the analyses. The item's own form is a part of the first one's. */
    List<String> analyses();

    /** Returns the names of the options. */
    Set<String> options();

    /** Returns what a new item begins with on some data, where the analyses would each choose for themselves. It must be quick. */
    default Arguments usual(Dataset data) {
        return Arguments.none();
    }

    /** Returns a name for an item with some options, which may be half typed. */
    String name(Arguments options);
}
