package org.nonstat.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.openide.util.Lookup;

/** The kinds of extension, and what Lookup has of each before any is examined. */
enum ExtensionPoint {
    READER(DataReader.class),
    TRANSFORM(Transform.class),
    MODEL(EvolutionModel.class),
    FUNCTIONAL(Functional.class),
    WRITER(ResultWriter.class),
    ANALYSIS(Analysis.class);

    private static final Pattern BUILT_IN = Pattern.compile("org\\.nonstat\\.(api|transforms|\\w+\\.internal)\\..*");

    private static final Map<String, Boolean> VERDICTS = new ConcurrentHashMap<>();

    private final Class<? extends Extension> type;

    ExtensionPoint(Class<? extends Extension> type) {
        this.type = type;
    }

    static Optional<ExtensionPoint> of(Class<?> kind) {
        return Arrays.stream(values())
                .filter(point -> point.type.isAssignableFrom(kind))
                .findFirst();
    }

    static boolean isBuiltIn(Extension extension) {
        String name = extension.getClass().getName();
        return VERDICTS.computeIfAbsent(name, key -> BUILT_IN.matcher(key).matches());
    }

    /** The points whose extensions add options to the same commands, and have the first claim to a name. */
    List<ExtensionPoint> precededBy() {
        return switch (this) {
            case MODEL -> List.of(READER);
            case ANALYSIS -> List.of(READER, MODEL);
            default -> List.of();
        };
    }

    /** No class of a plugin is initialised for this, so one that is being initialised may call it. */
    List<Extension> builtIn() {
        return Lookup.getDefault().lookupResult(type).allItems().stream()
                .filter(item -> BUILT_IN.matcher(item.getType().getName()).matches())
                .<Extension>map(Lookup.Item::getInstance)
                .toList();
    }

    /** Lookup cannot list its service names, so the subinterfaces are learnt from the extensions that it does give. */
    List<Extension> registered() {
        List<Extension> found = new ArrayList<>(Lookup.getDefault().lookupAll(type));
        Set<Class<?>> asked = new HashSet<>(Set.of(type));
        for (int k = 0; k < found.size(); k++) {
            addRegisteredAbove(found.get(k).getClass(), asked, found);
        }
        return found;
    }

    private void addRegisteredAbove(Class<?> subtype, Set<Class<?>> asked, List<Extension> found) {
        List<Class<?>> parents = new ArrayList<>(List.of(subtype.getInterfaces()));
        parents.add(subtype.getSuperclass());
        for (Class<?> parent : parents) {
            if (parent != null && type.isAssignableFrom(parent) && asked.add(parent)) {
                for (Object one : parent.isInterface() ? Lookup.getDefault().lookupAll(parent) : List.of()) {
                    if (!found.contains(one)) {
                        found.add((Extension) one);
                    }
                }
                addRegisteredAbove(parent, asked, found);
            }
        }
    }
}
