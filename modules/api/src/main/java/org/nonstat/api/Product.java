package org.nonstat.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** What an analysis makes besides its findings, such as a bundle. It is written only if the user asks for it. */
public interface Product {
    /** Returns the file name extensions of its formats, without the dot, the usual one first. */
    List<String> extensions();

    /** Writes it in the format of one of its extensions, and leaves the stream open. */
    void write(String extension, OutputStream out, Context context) throws IOException;
}
