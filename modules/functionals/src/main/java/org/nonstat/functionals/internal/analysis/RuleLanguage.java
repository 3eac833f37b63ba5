package org.nonstat.functionals.internal.analysis;

import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.nonstat.api.Parameter;
import org.nonstat.functionals.internal.rules.Formula;

/** What an editor needs to know of the language of rules, and which options make up a strategy. */
public final class RuleLanguage {
    /** What is wrong with a rule, and at which of its characters, from 0. */
    public record Fault(int place, String problem, String advice) {}

    private RuleLanguage() {}

    public static SortedSet<String> functions() {
        return Formula.functions();
    }

    /** Returns the names that stand for something of the bar, the clock or the position. */
    public static SortedSet<String> words() {
        return Formula.words();
    }

    /** Returns what keeps a text from being a condition. */
    public static Optional<Fault> check(String rule) {
        return Formula.fault(rule).map(fault -> new Fault(fault.column() - 1, fault.problem(), fault.advice()));
    }

    /** Returns the names of the options for the strategy, its settings, its costs and its positions. */
    public static Set<String> options() {
        return StrategyOptions.onHistory(true).stream().map(Parameter::name).collect(Collectors.toUnmodifiableSet());
    }
}
