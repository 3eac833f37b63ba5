package org.nonstat.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The values given for parameters, by name. They are kept as the user typed them, so they can be saved and shown. */
public final class Arguments {
    private static final Arguments NONE = new Arguments(Map.of());

    private final Map<String, String> texts;

    /** Parsed values, since a functional asks for its arguments once for every path. */
    private final Map<Parameter<?>, Object> parsed = new ConcurrentHashMap<>();

    private Arguments(Map<String, String> texts) {
        this.texts = texts;
    }

    public static Arguments none() {
        return NONE;
    }

    /** Returns these arguments and one more, written as the user would type it. */
    public Arguments with(String name, String text) {
        Map<String, String> more = new LinkedHashMap<>(texts);
        more.put(name, text);
        return new Arguments(Collections.unmodifiableMap(more));
    }

    /** Returns these arguments and more, which replace any of the same names. */
    public Arguments with(Map<String, String> more) {
        Arguments all = this;
        for (Map.Entry<String, String> entry : more.entrySet()) {
            all = all.with(entry.getKey(), entry.getValue());
        }
        return all;
    }

    /** Returns these arguments less one. */
    public Arguments without(String name) {
        Map<String, String> fewer = new LinkedHashMap<>(texts);
        fewer.remove(name);
        return new Arguments(Collections.unmodifiableMap(fewer));
    }

    /** Returns what was given, in the order given. */
    public Map<String, String> asText() {
        return texts;
    }

    /** Returns whether a value was given, as opposed to left at its default. */
    public boolean has(Parameter<?> parameter) {
        return texts.containsKey(parameter.name());
    }

    /** Returns the given value, else the default, else nothing. */
    @SuppressWarnings("unchecked") // Each entry is made by the parameter that is its key.
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable(texts.get(parameter.name()))
                .or(parameter::defaultText)
                .map(text -> texts.isEmpty()
                        ? parameter.parse(text)
                        : (T) parsed.computeIfAbsent(parameter, key -> key.parse(text)));
    }

    /**
     * Returns the given value, else the default.
     *
     * @throws NonstatException if there is neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> NonstatException.badUsage(
                                "--" + parameter.name() + " is missing",
                                "Add --" + parameter.name() + " " + parameter.label())
                        .about(parameter.name()));
    }

    /**
     * Checks that every argument is a valid value of one of the parameters.
     *
     * @param owner what has the parameters, for the message
     * @throws NonstatException if one is not
     */
    public void check(String owner, List<Parameter<?>> parameters) {
        texts.forEach((name, text) -> parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow(() -> NonstatException.badUsage(
                        owner + " has no parameter " + Words.quoted(name),
                        parameters.isEmpty()
                                ? "It takes none"
                                : "It takes "
                                        + parameters.stream()
                                                .map(Parameter::name)
                                                .collect(Collectors.joining(", "))))
                .parse(text));
    }
}
