package org.nonstat.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/**
 * Finds the installed extensions through Lookup. One may be registered under its extension point, or under a subinterface
 * that an installed extension has, as a strategy is a functional.
 */
public final class Extensions {
    /** The extensions of a point that have been examined, and why each that is left out is. */
    private record Verdict(List<Extension> examined, Map<Extension, String> flaws) {}

    private static final Map<ExtensionPoint, Verdict> VERDICTS = new ConcurrentHashMap<>();

    /** A descriptor may ask for extensions while it is examined. Of these points it is shown the built-in ones alone. */
    private static final ThreadLocal<Set<ExtensionPoint>> UNSETTLED = ThreadLocal.withInitial(Set::of);

    /** An extension makes its whole descriptor to give its id, and a form asks at every key stroke. */
    private static final Map<Extension, String> IDS = Collections.synchronizedMap(new WeakHashMap<>());

    private Extensions() {}

    static String id(Extension extension) {
        String known = IDS.get(extension);
        if (known == null) {
            known = extension.id();
            IDS.put(extension, known);
        }
        return known;
    }

    /**
     * Returns the extensions of a kind, ordered by the {@code position} of their registration. One of a plugin that cannot
     * describe itself, or whose id or option clashes with another, is left out; see {@link #problems}.
     */
    public static <E extends Extension> List<E> all(Class<E> kind) {
        Optional<ExtensionPoint> point = ExtensionPoint.of(kind);
        if (point.isEmpty()) {
            return List.copyOf(Lookup.getDefault().lookupAll(kind));
        }
        return usable(point.get()).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static List<Extension> usable(ExtensionPoint point) {
        if (UNSETTLED.get().contains(point)) {
            return point.builtIn();
        }
        List<Extension> found = point.registered();
        Map<Extension, String> flaws = flaws(point, found);
        return found.stream().filter(extension -> !flaws.containsKey(extension)).toList();
    }

    /** Returns a sentence on each extension that is left out. */
    public static List<String> problems() {
        return Arrays.stream(ExtensionPoint.values())
                .flatMap(point -> flaws(point, point.registered()).entrySet().stream())
                .map(flaw ->
                        Words.printable("The " + Faults.name(flaw.getKey()) + " is left out: " + flaw.getValue() + "."))
                .toList();
    }

    /**
     * Returns what to tell the user of an exception that is no {@link NonstatException}, without a final full stop: the
     * plugin and the extension that it came from, if any, and its cause.
     */
    public static String explain(Throwable fault) {
        return Words.printable(Faults.explain(fault));
    }

    private static Map<Extension, String> flaws(ExtensionPoint point, List<Extension> found) {
        if (found.stream().allMatch(ExtensionPoint::isBuiltIn)) {
            return Map.of();
        }
        // The desktop installs plugins while it runs, and a verdict holds only among the same neighbours.
        List<Extension> examined = new ArrayList<>(found);
        point.precededBy().forEach(earlier -> examined.addAll(usable(earlier)));
        Verdict known = VERDICTS.get(point);
        if (known != null && known.examined().equals(examined)) {
            return known.flaws();
        }
        boolean outermost = UNSETTLED.get().isEmpty();
        Map<Extension, String> flaws = withoutPlugins(Set.of(point), () -> new Clashes(point, found).flaws());
        if (outermost) {
            VERDICTS.put(point, new Verdict(examined, flaws));
        }
        return flaws;
    }

    static <T> T withoutPlugins(Set<ExtensionPoint> points, Supplier<T> work) {
        Set<ExtensionPoint> before = UNSETTLED.get();
        UNSETTLED.set(Stream.concat(before.stream(), points.stream()).collect(Collectors.toSet()));
        try {
            return work.get();
        } finally {
            UNSETTLED.set(before);
        }
    }

    public static <E extends Extension> Optional<E> find(Class<E> kind, String id) {
        return all(kind).stream().filter(extension -> id(extension).equals(id)).findFirst();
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
