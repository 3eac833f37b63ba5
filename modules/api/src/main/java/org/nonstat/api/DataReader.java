package org.nonstat.api;

import java.io.IOException;
import java.util.function.Consumer;

/** Reads one kind of file. Its parameters override its guesses, and become options of every command. */
public interface DataReader extends Extension {
    /** How sure a reader is that a source is its own, from least to most. The surest one reads it. */
    enum Match {
        NO,
        /** It could be read, as almost any text could. */
        POSSIBLE,
        /** Its content has the look of this format. */
        LIKELY,
        /** It only packs other files. The reader hands those to {@link Datasets}, so that {@code --reader} applies to them. */
        CONTAINER,
        /** It bears this format's signature. */
        CERTAIN
    }

    /** Judges a source by its first bytes. */
    Match match(Source source) throws IOException;

    /**
     * Reads a source.
     *
     * @throws NonstatException if the content is wrong
     */
    Dataset read(Source source, Arguments arguments, Context context) throws IOException;

    /**
     * Reads a source that is still being written, and passes on its rows as they come: each dataset has the same series,
     * and only rows that are new. It returns at the end of a stream; a file is followed until the context is cancelled.
     *
     * @throws NonstatException if this format cannot be followed
     */
    default void follow(Source source, Arguments arguments, Context context, Consumer<Dataset> arrivals)
            throws IOException {
        throw NonstatException.badData(
                        "the " + id() + " reader cannot follow a growing file",
                        "Follow a text table or an EDF file, or leave out --follow")
                .about("follow");
    }
}
