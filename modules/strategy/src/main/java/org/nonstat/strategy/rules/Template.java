package org.nonstat.strategy.rules;

import static org.nonstat.strategy.text.Texts.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nonstat.api.Arguments;

/** A classic strategy as rules, to start from. Each stands in the bundle as its title and its options, with bars between them. */
record Template(String title, Map<String, String> options) {
    /** What a template replaces. The costs stay. */
    private static final List<String> REPLACED = List.of(
            "functional",
            "long",
            "short",
            "exit",
            "exit-long",
            "exit-short",
            "set",
            "stop-loss",
            "take-profit",
            "trailing-stop");

    static List<Template> all() {
        return Arrays.stream(text("rule.order").split(",", -1))
                .map(name -> {
                    String[] parts = text("template." + name).split("\\|", -1);
                    Map<String, String> options = new LinkedHashMap<>();
                    Arrays.stream(parts)
                            .skip(1)
                            .map(option -> option.split(":", 2))
                            .forEach(option -> options.put(option[0], option[1]));
                    return new Template(parts[0], options);
                })
                .toList();
    }

    Arguments applied(Arguments before) {
        Arguments kept = before;
        for (String name : REPLACED) {
            kept = kept.without(name);
        }
        return kept.with(options);
    }
}
