package org.nonstat.functionals;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Extension;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.paths.Guard;

/**
 * {@link Functional#evaluate} has one set of arguments, which for a strategy holds both its own settings and the trading
 * terms. A name that the strategy declares is its own; the term of that name then travels under a qualified one.
 */
final class StrategyArguments {
    private StrategyArguments() {}

    static Optional<Parameter<?>> declared(Functional functional, String name) {
        for (Parameter<?> parameter : functional.descriptor().parameters()) {
            if (parameter.name().equals(name)) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }

    /** The trading term that a name stands for, if it is not the functional's own. */
    static Optional<TradingTerm> term(Functional functional, String name) {
        return terms(functional)
                .filter(term -> term.qualifiedName().equals(name)
                        || (term.parameter().name().equals(name)
                                && declared(functional, name).isEmpty()))
                .findFirst();
    }

    private static Stream<TradingTerm> terms(Functional functional) {
        return functional instanceof Strategy ? Stream.of(TradingTerm.values()) : Stream.empty();
    }

    static double read(TradingTerm term, Functional strategy, Arguments arguments) {
        String qualified = arguments.asText().get(term.qualifiedName());
        if (qualified != null) {
            return qualified.isEmpty() ? term.usual() : term.parameter().parse(qualified);
        }
        Parameter<Double> parameter = term.parameter();
        String text = arguments.asText().get(parameter.name());
        if (text == null || declared(strategy, parameter.name()).isPresent()) {
            return term.usual();
        }
        try {
            return arguments.get(parameter);
        } catch (NonstatException e) {
            throw asSetting(e, parameter, text);
        }
    }

    /** An own setting with the name of a term is always marked, since the strategy may hand it on to one that lacks it. */
    static Arguments join(Functional functional, Arguments own, Map<TradingTerm, Double> terms) {
        Arguments all = own;
        for (TradingTerm term : terms(functional).toList()) {
            Double value = terms.get(term);
            String name = term.parameter().name();
            if (value != null || own.has(term.parameter())) {
                all = all.with(
                        declared(functional, name).isPresent() ? term.qualifiedName() : name,
                        value == null ? "" : Words.exact(value));
            }
        }
        return all;
    }

    /** A functional that is being evaluated may hand its own arguments on to another, so their names are known too. */
    static void checkNames(Functional functional, Arguments arguments) {
        for (String name : arguments.asText().keySet()) {
            if (Stream.concat(Stream.of(functional), Guard.running().stream())
                    .noneMatch(owner -> declared(owner, name).isPresent()
                            || term(owner, name).isPresent())) {
                throw unknown(functional, name, termParameters(functional));
            }
        }
    }

    static Stream<Parameter<?>> termParameters(Functional functional) {
        return terms(functional).map(TradingTerm::parameter);
    }

    static NonstatException unknown(Functional functional, String name, Stream<Parameter<?>> others) {
        String known = Stream.concat(functional.descriptor().parameters().stream(), others)
                .map(Parameter::name)
                .distinct()
                .collect(Collectors.joining(", "));
        return NonstatException.badUsage(
                        functional.id() + " has no parameter " + Words.quoted(name),
                        "It takes " + (known.isEmpty() ? "none" : known))
                .about("set");
    }

    static void checkValue(Parameter<?> parameter, String text) {
        try {
            parameter.parse(text);
        } catch (NonstatException e) {
            throw asSetting(e, parameter, text);
        }
    }

    /** A parameter refuses a text as if it were an option, which a setting is not. What it takes stays. */
    private static NonstatException asSetting(NonstatException refusal, Parameter<?> parameter, String text) {
        String message = refusal.getMessage();
        int advice = message.lastIndexOf("It takes ");
        return advice > 0 && message.startsWith(Words.quoted(text))
                ? NonstatException.badUsage(
                                parameter.name() + " cannot be " + Words.quoted(text),
                                message.substring(advice, message.length() - 1))
                        .about(parameter.name())
                : refusal;
    }

    /** A value as its parameter reads it. */
    static String text(Object value) {
        if (value instanceof Double number) {
            return Words.exact(number);
        }
        if (value instanceof Extension extension) {
            return extension.id();
        }
        return value instanceof Enum<?> constant ? Words.id(constant) : value.toString();
    }
}
