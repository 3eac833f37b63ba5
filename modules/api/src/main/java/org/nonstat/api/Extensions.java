package org.nonstat.api;

import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;

/** Finds the installed extensions through Lookup. */
public final class Extensions {
    private Extensions() {}

    /** Returns the extensions of a kind, ordered by the {@code position} of their registration. */
    public static <E extends Extension> List<E> all(Class<E> kind) {
        return List.copyOf(Lookup.getDefault().lookupAll(kind));
    }

    public static <E extends Extension> Optional<E> find(Class<E> kind, String id) {
        return all(kind).stream().filter(extension -> extension.id().equals(id)).findFirst();
    }

    /**
     * Returns the extension of a kind that has an id.
     *
     * @throws NonstatException if none is installed
     */
    public static <E extends Extension> E get(Class<E> kind, String id) {
        return find(kind, id)
                .orElseThrow(() -> NonstatException.badUsage(
                        Words.quoted(id) + " is not installed", "'nonstat list' shows what is"));
    }
}
