package org.nonstat.readers.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import org.nonstat.api.Context;
import org.nonstat.api.Source;

/** The bytes of a source, with progress and cancellation. */
public final class MeteredStream extends FilterInputStream {
    private final Context context;
    private final double size;
    private long count;

    public MeteredStream(Source source, Context context) throws IOException {
        super(source.open());
        this.context = context;
        this.size = source.size().orElse(Long.MAX_VALUE);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        count += Math.max(0, read);
        context.progress("Reading", count / size);
        return read;
    }
}
