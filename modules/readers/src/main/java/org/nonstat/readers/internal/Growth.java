package org.nonstat.readers.internal;

import java.util.concurrent.TimeUnit;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Source;

/** Waits for a file that is being written. */
public final class Growth {
    private static final long BETWEEN_LOOKS = TimeUnit.MILLISECONDS.toNanos(50);

    private Growth() {}

    /** Returns the size of the file once it is greater than {@code known}. */
    public static long await(Source source, long known, Context context) {
        while (true) {
            context.checkCancelled();
            long size = source.size()
                    .orElseThrow(() ->
                            NonstatException.badData("this format can be followed in a file only", "Name the file"));
            if (size > known) {
                return size;
            }
            if (size < known) {
                throw NonstatException.badData(
                        "it became shorter while it was followed", "Start again on the new file");
            }
            java.util.concurrent.locks.LockSupport.parkNanos(BETWEEN_LOOKS);
        }
    }
}
