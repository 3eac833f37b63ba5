package org.nonstat.readers.internal;

import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** The largest input that is read. Each is far above real use, and is stated in docs/formats.md. */
public final class Limits {
    public static final int LINE_CHARACTERS = 16_000_000;
    public static final int COLUMNS = 200_000;
    public static final int ROWS = 2_000_000_000;
    public static final int SHEET_ROWS = 1 << 20;
    static final long UNPACKED_BYTES = 32L << 30;
    public static final int ARCHIVE_DEPTH = 3;
    public static final int PIECES = 100_000;

    private Limits() {}

    /** The error for input past a limit. */
    public static NonstatException exceeded(String what, long limit, String unit) {
        return NonstatException.badData(
                what + " more than the limit of " + Words.count(limit) + " " + unit,
                "Check that it is the right file, or split it");
    }
}
