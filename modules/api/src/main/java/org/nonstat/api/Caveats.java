package org.nonstat.api;

import java.util.List;

/**
 * The value of a {@link Parameter} that may not wholly suit the data, as a list of events may not. {@link Job} adds its
 * warnings to the result of whichever analysis takes it.
 */
public interface Caveats {
    /** Returns what the user should know of this value, given a file and the timeline of the series that is analysed. */
    List<String> warnings(Dataset dataset, Timeline timeline);
}
