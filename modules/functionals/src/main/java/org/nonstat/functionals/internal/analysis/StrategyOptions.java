package org.nonstat.functionals.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Words;
import org.nonstat.functionals.RuleStrategy;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.TradingTerm;
import org.nonstat.functionals.internal.builtin.Measures;
import org.nonstat.functionals.internal.builtin.Strategies;
import org.nonstat.trajectories.internal.analysis.GeneratorOptions;

/** The options that say what is tested: a strategy or a measure, its own settings, and the terms of trading. */
public final class StrategyOptions {
    private static final String GROUP = "Strategy";

    private static final Parameter<Functional> FUNCTIONAL = Parameter.extension(
                    "functional",
                    "The strategy to trade, or the measure to take of each path. Default: buy-and-hold for prices, else mean.",
                    Functional.class)
            .withTitle("Strategy or measure")
            .inGroup(GROUP);
    private static final Parameter<String> LONG = Parameter.text(
                    "long", "RULE", "Be long while this holds, as in \"sma(fast) > sma(slow) and rsi(14) < 70\".")
            .withTitle("Long while")
            .inGroup(GROUP);
    private static final Parameter<String> SHORT = Parameter.text("short", "RULE", "Be short while this holds.")
            .withTitle("Short while")
            .inGroup(GROUP);
    private static final Parameter<String> EXIT = Parameter.text(
                    "exit", "RULE", "Keep a position until this holds, or the opposite rule does.")
            .withTitle("Exit when")
            .inGroup(GROUP)
            .advanced();
    private static final Parameter<Arguments> SET = Parameter.settings(
                    "set",
                    "A parameter of the strategy, the measure or the rules; 'nonstat list' names them. May be repeated.")
            .withTitle("Settings")
            .inGroup(GROUP);

    private StrategyOptions() {}

    /** The options of {@code test}, with those of the generator. */
    public static List<Parameter<?>> parameters() {
        return Stream.of(
                        Stream.<Parameter<?>>of(FUNCTIONAL, LONG, SHORT, EXIT, SET),
                        Stream.of(TradingTerm.values()).<Parameter<?>>map(StrategyOptions::option),
                        GeneratorOptions.parameters().stream())
                .flatMap(options -> options)
                .toList();
    }

    static Parameter<Double> option(TradingTerm term) {
        Parameter<Double> cost = term.parameter().inGroup("Costs");
        Parameter<Double> position = term.parameter()
                .inGroup("Positions")
                .withQuantity(Quantity.SHARE)
                .advanced();
        return switch (term) {
            case FEE -> cost.withQuantity(Quantity.SHARE).orElse("0");
            case FIXED_FEE, SPREAD -> cost.withQuantity(Quantity.PRICE).advanced();
            case CAPITAL ->
                cost.withTitle("Starting capital")
                        .withQuantity(Quantity.PRICE)
                        .onlyWith(TradingTerm.FIXED_FEE.parameter())
                        .advanced();
            case SLIPPAGE -> cost.withQuantity(Quantity.SHARE).advanced();
            case SIZE -> position.withTitle("Position size");
            case STOP_LOSS, TAKE_PROFIT -> position;
        };
    }

    /** The setup that the options ask for on the futures of a series. The result is told what was chosen for the user. */
    public static Setup read(Selection selection, Arguments arguments, Result.Builder result) {
        return read(arguments, PathOptions.arePrices(selection), result);
    }

    static Setup read(Arguments arguments, boolean prices, Result.Builder result) {
        return setup(functional(arguments, prices, result), settings(arguments), arguments, result);
    }

    static Functional functional(Arguments arguments, boolean prices, Result.Builder result) {
        boolean ruled = isRuled(arguments);
        if (ruled ? arguments.has(FUNCTIONAL) : arguments.has(EXIT)) {
            throw NonstatException.badUsage(
                            ruled
                                    ? "rules and --functional are two ways to name what is tested"
                                    : "--exit has no position to close",
                            "Give --functional, or --long or --short")
                    .about(FUNCTIONAL.name());
        }
        if (ruled) {
            return RuleStrategy.of(
                    arguments.find(LONG).orElse(""),
                    arguments.find(SHORT).orElse(""),
                    arguments.find(EXIT).orElse(""));
        }
        Functional functional =
                arguments.find(FUNCTIONAL).orElseGet(() -> prices ? new Strategies.BuyAndHold() : new Measures.Mean());
        result.parameter(FUNCTIONAL.name(), functional.id());
        return functional;
    }

    private static boolean isRuled(Arguments arguments) {
        return arguments.has(LONG) || arguments.has(SHORT);
    }

    /** What {@code --set} gives, which may be ranges. Rules take any letter case, and underscores for hyphens. */
    static Arguments settings(Arguments arguments) {
        Arguments settings = Arguments.none();
        for (Map.Entry<String, String> setting : arguments.get(SET).asText().entrySet()) {
            String name = setting.getKey();
            settings = settings.with(
                    isRuled(arguments) ? name.toLowerCase(Locale.ROOT).replace('_', '-') : name, setting.getValue());
        }
        return settings;
    }

    /** Joins settings of one value each with the options for the trading terms. */
    static Setup setup(Functional functional, Arguments settings, Arguments arguments, Result.Builder result) {
        Setup setup = Setup.of(functional, settings);
        if (functional instanceof RuleStrategy) {
            functional.descriptor().parameters().forEach(name -> requireValue(name, settings));
        }
        for (TradingTerm term : TradingTerm.values()) {
            if (!arguments.has(term.parameter())) {
                continue;
            }
            if (!setup.trades()) {
                if (!isDefault(term, arguments)) {
                    result.warning(
                            Result.Severity.NOTE,
                            functional.id() + " does not trade, so --" + Words.id(term) + " has no effect.");
                }
            } else if (settings.has(term.parameter()) && !declares(functional, Words.id(term))) {
                requireNoConflict(term, arguments);
            } else {
                setup = setup.with(term, arguments.get(term.parameter()));
            }
        }
        return setup;
    }

    static boolean declares(Functional functional, String name) {
        return functional.descriptor().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(name));
    }

    private static void requireValue(Parameter<?> parameter, Arguments settings) {
        if (!settings.has(parameter)) {
            String name = parameter.name().replace('-', '_');
            throw NonstatException.badUsage(
                            Words.quoted(name) + " in the rule has no value", "Give it one with --set " + name + "=20")
                    .about(SET.name());
        }
    }

    /** The command that repeats a result spells out every default, so one of those does not count as given. */
    private static boolean isDefault(TradingTerm term, Arguments arguments) {
        double given = arguments.get(term.parameter());
        return Arguments.none()
                .find(option(term))
                .filter(usual -> usual == given)
                .isPresent();
    }

    private static void requireNoConflict(TradingTerm term, Arguments arguments) {
        String name = Words.id(term);
        String set = settings(arguments).asText().getOrDefault(name, "");
        double given = arguments.get(term.parameter());
        boolean agree = Arrays.stream(Parameter.numbers(name, "").parse(set)).allMatch(value -> value == given);
        if (!agree && !isDefault(term, arguments)) {
            throw NonstatException.badUsage(
                            "--" + name + " " + arguments.asText().get(name) + " and --set " + name + "=" + set
                                    + " both give the "
                                    + option(term).title().toLowerCase(Locale.ROOT),
                            "Leave one of them out")
                    .about(name);
        }
    }
}
