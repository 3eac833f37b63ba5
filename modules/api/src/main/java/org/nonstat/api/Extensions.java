package org.nonstat.api;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** Finds the installed extensions through Lookup. */
public final class Extensions {
    private static final Map<List<? extends Extension>, Map<Extension, String>> FLAWS = new HashMap<>();

    private static final Pattern BUILT_IN = Pattern.compile("org\\.nonstat\\.(api|transforms|\\w+\\.internal)\\..*");

    private Extensions() {}

    /**
     * Returns the extensions of a kind, ordered by the {@code position} of their registration. One of a plugin that cannot
     * describe itself, or takes an id that is in use, is left out; see {@link #problems}.
     */
    public static <E extends Extension> List<E> all(Class<E> kind) {
        List<E> found = List.copyOf(Lookup.getDefault().lookupAll(kind));
        if (found.stream().allMatch(Extensions::isBuiltIn)) {
            return found;
        }
        Map<Extension, String> flawed = flaws(found);
        return found.stream()
                .filter(extension -> !flawed.containsKey(extension))
                .toList();
    }

    /** Returns a sentence on each extension that is left out. */
    public static List<String> problems() {
        return Stream.of(
                        DataReader.class,
                        Transform.class,
                        EvolutionModel.class,
                        Functional.class,
                        ResultWriter.class,
                        Analysis.class)
                .flatMap(
                        kind -> flaws(List.<Extension>copyOf(Lookup.getDefault().lookupAll(kind))).values().stream())
                .toList();
    }

    private static boolean isBuiltIn(Extension extension) {
        return BUILT_IN.matcher(extension.getClass().getName()).matches();
    }

    private static synchronized Map<Extension, String> flaws(List<? extends Extension> found) {
        Map<Extension, String> known = FLAWS.get(found);
        if (known != null) {
            return known;
        }
        Map<Extension, String> flaws = new LinkedHashMap<>();
        // A descriptor may ask for the extensions of its own kind.
        FLAWS.put(found, Map.of());
        Set<String> ids = found.stream()
                .filter(Extensions::isBuiltIn)
                .map(Extension::id)
                .collect(Collectors.toCollection(HashSet::new));
        found.stream().filter(extension -> !isBuiltIn(extension)).forEach(extension -> {
            String lead = "The plugin's " + extension.getClass().getName() + " is left out: ";
            try {
                if (!ids.add(extension.id())) {
                    flaws.put(extension, lead + "the id " + Words.quoted(extension.id()) + " is in use.");
                }
            } catch (RuntimeException | LinkageError e) {
                flaws.put(extension, lead + "it fails with " + e + ".");
            }
        });
        FLAWS.put(found, flaws);
        return flaws;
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
