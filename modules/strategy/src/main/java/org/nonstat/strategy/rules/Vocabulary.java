package org.nonstat.strategy.rules;

import static org.nonstat.strategy.text.Texts.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.nonstat.functionals.internal.analysis.RuleLanguage;

/** The names of the language, each with an example and its meaning. */
final class Vocabulary {
    static final Set<String> CONNECTIVES = Set.of("and", "or", "not", "never");
    static final Set<String> FUNCTIONS = RuleLanguage.functions();
    static final Set<String> WORDS = RuleLanguage.words();

    record Entry(String name, String example, String meaning) {}

    private Vocabulary() {}

    static List<Entry> entries() {
        return Stream.of(FUNCTIONS, WORDS, CONNECTIVES)
                .flatMap(Set::stream)
                .distinct()
                .sorted()
                .map(name -> {
                    String[] parts = text("word." + name).split("\\|", 2);
                    return new Entry(name, parts[0], parts[1]);
                })
                .toList();
    }
}
