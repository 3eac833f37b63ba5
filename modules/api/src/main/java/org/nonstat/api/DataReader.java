package org.nonstat.api;

import java.io.IOException;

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
}
