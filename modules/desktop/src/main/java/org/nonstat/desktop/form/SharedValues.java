package org.nonstat.desktop.form;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;

/**
 * The values of some shared options, one by one. Each pair of an option that holds settings counts alone, under a key such
 * as "set.fast".
 *
 * @param holder the name of that option, or an empty string
 */
record SharedValues(Set<String> options, String holder) {
    boolean isSetting(String key) {
        return key.startsWith(holder + ".");
    }

    Map<String, String> of(Arguments arguments) {
        Map<String, String> values = new LinkedHashMap<>();
        arguments.asText().forEach((name, value) -> {
            if (name.equals(holder)) {
                Arrays.stream(value.split(";", -1))
                        .map(pair -> pair.split("=", 2))
                        .filter(pair -> pair.length == 2)
                        .forEach(pair -> values.put(holder + "." + pair[0].strip(), pair[1].strip()));
            } else if (options.contains(name)) {
                values.put(name, value);
            }
        });
        return values;
    }

    /** The keys whose values differ, or that only one has. */
    Set<String> differing(Arguments one, Arguments other) {
        Map<String, String> first = of(one);
        Map<String, String> second = of(other);
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .filter(key -> !Objects.equals(first.get(key), second.get(key)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns arguments in which some keys have the values that they have in a source, or like there none. */
    Arguments copy(Arguments source, Arguments into, Predicate<String> chosen) {
        Map<String, String> given = of(source);
        Map<String, String> values = of(into);
        Arguments copied = into;
        boolean settings = false;
        for (String key : differing(source, into).stream().filter(chosen).toList()) {
            String value = values.compute(key, (same, old) -> given.get(key));
            if (isSetting(key)) {
                settings = true;
            } else {
                copied = value == null ? copied.without(key) : copied.with(key, value);
            }
        }
        String pairs = values.entrySet().stream()
                .filter(pair -> isSetting(pair.getKey()))
                .map(pair -> pair.getKey().substring(holder.length() + 1) + "=" + pair.getValue())
                .collect(Collectors.joining("; "));
        return !settings ? copied : pairs.isEmpty() ? copied.without(holder) : copied.with(holder, pairs);
    }

    /** Whether a key is of a setting that is given a range or a list. */
    boolean isVaried(Arguments arguments, String key) {
        return isSetting(key) && of(arguments).getOrDefault(key, "").matches(".*[:,].*");
    }
}
