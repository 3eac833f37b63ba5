package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.TradingTerm;
import org.nonstat.functionals.internal.rules.Formula;

/** What can be made out of the strategy in a form that is still being filled in. What does not parse is passed over. */
final class Draft {
    private final Arguments given;
    private final Optional<Functional> chosen;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<Formula> formulas = new ArrayList<>();
    private boolean halfTyped;

    Draft(Parameter<? extends Functional> choice, Arguments given) {
        this.given = given;
        this.chosen = attempt(() -> choice.parse(text(choice)));
        attempt(() -> given.get(StrategyOptions.SET))
                .ifPresent(set -> set.asText()
                        .forEach((name, value) ->
                                values.put(name.toLowerCase(Locale.ROOT).replace('_', '-'), value)));
        if (chosen.isEmpty()) {
            StrategyOptions.RULES.forEach(rule -> read(rule, () -> Formula.condition(rule.name(), text(rule))));
        }
        if (trades()) {
            Stream.of(TradingTerm.values())
                    .map(TermOptions::option)
                    .forEach(option -> read(option, () -> option.parse(text(option))));
        }
    }

    private void read(Parameter<?> option, Supplier<Object> parser) {
        if (!text(option).isEmpty()) {
            Optional<Object> value = attempt(parser);
            halfTyped |= value.isEmpty();
            value.filter(Formula.class::isInstance).map(Formula.class::cast).ifPresent(formulas::add);
        }
    }

    private String text(Parameter<?> option) {
        return given.asText().getOrDefault(option.name(), "").strip();
    }

    private static <T> Optional<T> attempt(Supplier<T> parser) {
        try {
            return Optional.of(parser.get());
        } catch (NonstatException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static boolean isNumber(Parameter<?> parameter) {
        return parameter.label().equals("N") || parameter.label().equals("X");
    }

    boolean isChosen() {
        return chosen.isPresent();
    }

    /** Whether there is neither a choice nor a rule. A choice that is there but empty stands for rules yet to be typed. */
    boolean isBlank() {
        return !isChosen()
                && !(given.has(StrategyOptions.FUNCTIONAL)
                        && text(StrategyOptions.FUNCTIONAL).isEmpty())
                && StrategyOptions.RULES.stream().allMatch(rule -> text(rule).isEmpty());
    }

    boolean trades() {
        return chosen.map(Strategy.class::isInstance).orElse(true);
    }

    boolean isTerm(String name) {
        return trades()
                && Stream.of(TradingTerm.values())
                        .anyMatch(term -> term.parameter().name().equals(name));
    }

    /** A copy of the settings that have been given. */
    Map<String, String> values() {
        return new LinkedHashMap<>(values);
    }

    /** The parameters of the choice, then the free names of the rules and formulas. */
    List<Parameter<?>> parameters() {
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        chosen.ifPresent(one -> one.descriptor().parameters().forEach(own -> byName.put(own.name(), own)));
        Stream<Parameter<?>> free = formulas.stream()
                .flatMap(formula -> formula.parameters().stream())
                .filter(name -> !Formula.isKnown(name.name()) || values.containsKey(name.name()));
        // A name that has a value keeps its field while its rule is being edited.
        Stream<Parameter<?>> kept = values.keySet().stream()
                .filter(name -> halfTyped && !isTerm(name))
                .flatMap(name -> attempt(() -> Formula.parameter(name)).stream());
        Stream.concat(free, kept).forEach(name -> byName.putIfAbsent(name.name(), name.whenEmpty("Required")));
        return List.copyOf(byName.values());
    }

    /** A range around the present value of a number, or else its default, of which every value is taken. */
    Optional<String> range(Parameter<?> parameter) {
        return Optional.ofNullable(values.get(parameter.name()))
                .or(parameter::defaultText)
                .filter(text -> isNumber(parameter))
                .flatMap(text -> attempt(() -> parameter.parse(text))
                        .filter(Number.class::isInstance)
                        .flatMap(value -> RoundRange.around(
                                ((Number) value).doubleValue(), other -> takes(parameter, text, other))));
    }

    /** Only its formula knows what a free name may be, such as a length. One that fails as it is cannot tell. */
    private boolean takes(Parameter<?> parameter, String present, String other) {
        Arguments all = Arguments.none().with(values);
        return attempt(() -> parameter.parse(other)).isPresent()
                && formulas.stream()
                        .allMatch(formula -> binds(formula, all.with(parameter.name(), other))
                                || !binds(formula, all.with(parameter.name(), present)));
    }

    private static boolean binds(Formula formula, Arguments settings) {
        return attempt(() -> formula.bind(settings)).isPresent();
    }
}
