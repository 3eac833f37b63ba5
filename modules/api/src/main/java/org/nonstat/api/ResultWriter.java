package org.nonstat.api;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a result in one format. Its id is the value of {@code --format}. */
public interface ResultWriter extends Extension {
    /** Returns the file name extension that selects this format, without the dot. */
    default String extension() {
        return id();
    }

    /** Writes the result and leaves the stream open. Text is UTF-8. */
    void write(Result result, OutputStream out) throws IOException;
}
