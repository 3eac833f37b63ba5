package org.nonstat.readers.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Source;

/** What the readers of archives share: the limits on nesting and on unpacked size. */
public final class Unpacking {
    /** Not an option: it passes the depth from an archive to the archives in it. */
    private static final String DEPTH = "archive depth";

    private Unpacking() {}

    public static Arguments deeper(Arguments arguments) {
        int depth = Integer.parseInt(arguments.asText().getOrDefault(DEPTH, "0")) + 1;
        if (depth > Limits.ARCHIVE_DEPTH) {
            throw Limits.exceeded("its archives nest", Limits.ARCHIVE_DEPTH, "deep");
        }
        return arguments.with(DEPTH, Integer.toString(depth));
    }

    public static void checkSize(long bytes) {
        if (bytes > Limits.UNPACKED_BYTES) {
            throw Limits.exceeded("it unpacks to", Limits.UNPACKED_BYTES >> 30, "GiB");
        }
    }

    /** An archive may understate its size, so the bytes are counted as they come. */
    public static InputStream limited(InputStream unpacked) {
        return new FilterInputStream(unpacked) {
            private long count;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                count += Math.max(0, read);
                checkSize(count);
                return read;
            }
        };
    }

    public static boolean startsWith(Source source, String signature) throws IOException {
        return new String(source.head(), ISO_8859_1).startsWith(signature);
    }
}
