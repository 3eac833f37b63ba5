package org.nonstat.workspace;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stretch or a moment of some data that the user has named. Its ends are texts that {@link org.nonstat.api.Position} reads. */
public final class Mark {
    private final String label;
    private final String from;
    private final String to;

    private Mark(String label, String from, String to) {
        this.label = label;
        this.from = from;
        this.to = to;
    }

    /** Returns a mark. Its end is excluded, and that of a moment is its start. */
    public static Mark of(String label, String from, String to) {
        return new Mark(label, from, to);
    }

    public String label() {
        return label;
    }

    public String from() {
        return from;
    }

    public String to() {
        return to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mark mark && label.equals(mark.label) && from.equals(mark.from) && to.equals(mark.to);
    }

    @Override
    public int hashCode() {
        return Objects.hash(label, from, to);
    }

    @Override
    public String toString() {
        return label + "=" + from + ":" + to;
    }
}
