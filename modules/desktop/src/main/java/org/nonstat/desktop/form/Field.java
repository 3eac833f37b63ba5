package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;

/**
 * One field of a form, and where its value is kept among the arguments.
 *
 * @param holder the name of the argument whose NAME=VALUE pairs hold this one, or an empty string
 * @param siblings for the field that takes the holder's other pairs, the names that have fields of their own
 */
public record Field(Parameter<?> parameter, String group, boolean advanced, String holder, Set<String> siblings) {

    static Field of(Parameter<?> parameter, String group) {
        return new Field(parameter, group, parameter.isAdvanced(), "", Set.of());
    }

    /** Tells the fields of one form apart. */
    public String key() {
        return holder.isEmpty() ? parameter.name() : holder + "." + parameter.name();
    }

    public String title() {
        return parameter.title();
    }

    private boolean takesTheRest() {
        return parameter.kind() == Parameter.Kind.SETTINGS;
    }

    private static List<String> pairs(String settings) {
        return Arrays.stream(settings.split(";", -1))
                .map(String::strip)
                .filter(pair -> !pair.isEmpty())
                .toList();
    }

    private boolean owns(String pair) {
        return takesTheRest() ? !siblings.contains(name(pair)) : name(pair).equals(parameter.name());
    }

    private static String name(String pair) {
        return pair.substring(0, Math.max(0, pair.indexOf('='))).strip();
    }

    /** Returns the stored value, or an empty string for the default. */
    public String value(Arguments arguments) {
        if (holder.isEmpty()) {
            return arguments.asText().getOrDefault(parameter.name(), "");
        }
        Stream<String> own =
                pairs(arguments.asText().getOrDefault(holder, "")).stream().filter(this::owns);
        return takesTheRest()
                ? own.collect(Collectors.joining("; "))
                : own.map(pair -> pair.substring(pair.indexOf('=') + 1).strip())
                        .findFirst()
                        .orElse("");
    }

    Arguments with(Arguments arguments, String value) {
        if (holder.isEmpty()) {
            return put(arguments, parameter.name(), value);
        }
        List<String> all = new ArrayList<>(pairs(arguments.asText().getOrDefault(holder, "")));
        List<String> own = takesTheRest() || value.isBlank()
                ? pairs(value)
                : List.of(parameter.name() + "=" + value.replace(';', ','));
        Predicate<String> replaced =
                pair -> owns(pair) || own.stream().anyMatch(one -> name(one).equals(name(pair)));
        int place = (int) all.stream().takeWhile(replaced.negate()).count();
        all.removeIf(replaced);
        all.addAll(place, own);
        return put(arguments, holder, String.join("; ", all));
    }

    private static Arguments put(Arguments arguments, String name, String value) {
        return value.isBlank() ? arguments.without(name) : arguments.with(name, value);
    }

    /** Says what is wrong with the value, in the words and the unit of the field. */
    public Optional<String> mistake(Arguments arguments) {
        String value = value(arguments);
        try {
            // Parsing the name of a file may read it, which is left to the run.
            if (!value.isEmpty() && parameter.kind() != Parameter.Kind.FILE && Control.of(parameter) != Control.MARKS) {
                parameter.parse(value);
            }
            return Optional.empty();
        } catch (NonstatException e) {
            Control control = Control.of(parameter);
            if (control == Control.PERCENT && parameter.least() >= -1 && parameter.most() <= 1000) {
                return Optional.of(
                        text("field.percent", Words.percent(parameter.least()), Words.percent(parameter.most())));
            }
            if (control == Control.RANGE && Arrays.asList(value.split(":", -1)).contains("")) {
                return Optional.of(text("field.range"));
            }
            if (control == Control.PAIR && parameter.label().startsWith("FROM")) {
                return Optional.of(text("field.stretch"));
            }
            String advice = "It takes ";
            return Optional.of(
                    e.getMessage().substring(Math.max(0, e.getMessage().lastIndexOf(advice))));
        }
    }
}
