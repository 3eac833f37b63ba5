package org.nonstat.api;

import java.util.Optional;

/** A study that a user can run. It is described once, and gets its command, its help and its form from that. */
public interface Analysis extends Extension {
    /** Returns what the analysis takes from a file, and so which of the common options it has. */
    default Intake intake() {
        return Intake.ONE_SERIES;
    }

    /** Returns the file that the result goes to when the user names none, for an analysis whose point is that file. */
    default Optional<String> defaultOutput() {
        return Optional.empty();
    }

    /**
     * Runs the analysis.
     *
     * @throws NonstatException if the data or the arguments do not allow it
     */
    Result run(Input input, Arguments arguments, Context context);
}
