package org.nonstat.api;

import static java.nio.charset.StandardCharsets.UTF_8;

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

    /**
     * Writes what a live analysis has announced, as one line for each row of its first table. By default those are its findings.
     *
     * @param first whether nothing has been written yet
     */
    default void writeNews(Result news, boolean first, OutputStream out) throws IOException {
        for (String finding : news.findings()) {
            out.write((Words.printable(finding) + "\n").getBytes(UTF_8));
        }
    }
}
