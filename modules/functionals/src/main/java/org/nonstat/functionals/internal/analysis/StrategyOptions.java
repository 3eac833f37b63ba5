package org.nonstat.functionals.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Functional;
import org.nonstat.api.Input;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.nonstat.functionals.RuleStrategy;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.TradingTerm;
import org.nonstat.functionals.internal.builtin.Measures;
import org.nonstat.functionals.internal.builtin.Strategies;
import org.nonstat.functionals.internal.rules.Formula;
import org.nonstat.trajectories.internal.analysis.GeneratorOptions;

/** The options that say what is tested: a strategy or a measure, its own settings, and the terms of trading. */
public final class StrategyOptions {
    private static final String GROUP = "Strategy";

    static final Parameter<Functional> FUNCTIONAL = Parameter.extension(
                    "functional",
                    "The strategy to trade, or the measure to take of each path. Default: buy-and-hold for prices, else mean.",
                    Functional.class)
            .withTitle("Strategy or measure")
            .whenEmpty("Your own rules")
            .inGroup(GROUP);
    private static final Parameter<String> LONG = Parameter.text(
                    "long", "RULE", "Be long while this holds, as in \"sma(fast) > sma(slow) and rsi(14) < 70\".")
            .withTitle("Long while")
            .inGroup(GROUP)
            .whenEmpty("None")
            .suggesting("close > sma(50)", "sma(10) > sma(40)", "rsi(14) < 30");
    private static final Parameter<String> SHORT = Parameter.text("short", "RULE", "Be short while this holds.")
            .withTitle("Short while")
            .inGroup(GROUP)
            .whenEmpty("None");
    private static final Parameter<String> EXIT = Parameter.text(
                    "exit",
                    "RULE",
                    "Keep a position until this holds, or the opposite rule does. 'never' leaves it to the stops.")
            .withTitle("Exit when")
            .inGroup(GROUP)
            .whenEmpty("Its rule ends")
            .suggesting("never");
    private static final Parameter<String> EXIT_LONG = Parameter.text(
                    "exit-long", "RULE", "Keep a long position until this holds.")
            .withTitle("Exit a long when")
            .inGroup(GROUP)
            .advanced()
            .whenEmpty("None");
    private static final Parameter<String> EXIT_SHORT = Parameter.text(
                    "exit-short", "RULE", "Keep a short position until this holds.")
            .withTitle("Exit a short when")
            .inGroup(GROUP)
            .advanced()
            .whenEmpty("None");
    static final List<Parameter<String>> RULES = List.of(LONG, SHORT, EXIT, EXIT_LONG, EXIT_SHORT);
    static final Parameter<Arguments> SET = Parameter.settings(
                    "set",
                    "A parameter of the strategy, the measure or the rules; 'nonstat list' names them. May be repeated.")
            .withTitle("Settings")
            .inGroup(GROUP);

    private StrategyOptions() {}

    /** The options of {@code test}, with those of the generator. */
    public static List<Parameter<?>> parameters() {
        return Stream.of(common(false, false), List.of(PathOptions.WARM_UP), GeneratorOptions.parameters())
                .<Parameter<?>>flatMap(List::stream)
                .toList();
    }

    /** The options of an analysis that trades the real history alone. A roomy one has few of its own. */
    static List<Parameter<?>> onHistory(boolean roomy) {
        return common(true, roomy);
    }

    private static List<Parameter<?>> common(boolean withExit, boolean roomy) {
        return Stream.of(
                        Stream.<Parameter<?>>of(
                                FUNCTIONAL, LONG, SHORT, withExit ? EXIT : EXIT.advanced(), EXIT_LONG, EXIT_SHORT, SET),
                        TermOptions.parameters(roomy),
                        Stream.<Parameter<?>>of(PriceInput.ZONE, PriceInput.ADJUST))
                .flatMap(options -> options)
                .toList();
    }

    /** The setup that the options ask for on the futures of a series. The result is told what was chosen for the user. */
    public static Setup read(Input input, Arguments arguments, Result.Builder result) {
        return setup(
                functional(arguments, PathOptions.arePrices(input, arguments), result),
                settings(arguments),
                arguments,
                result);
    }

    /** The strategy of an analysis that trades the real history. */
    static Functional strategy(Input input, Arguments arguments, Result.Builder result) {
        if (PathOptions.isSaved(input, arguments)) {
            throw NonstatException.badData(
                    "it is a bundle of possible futures, and no real history",
                    "Try a strategy on it with 'nonstat test'");
        }
        Functional functional = functional(arguments, true, result);
        if (!(functional instanceof Strategy)) {
            throw NonstatException.badUsage(
                            functional.id() + " does not trade", "Choose a strategy, or measure it with 'nonstat test'")
                    .about(FUNCTIONAL.name());
        }
        if (PriceInput.transform(arguments).isPresent()) {
            result.warning(
                    Result.Severity.NOTE, "A strategy trades the prices themselves, so --transform has no effect.");
        }
        return functional;
    }

    static Functional functional(Arguments arguments, boolean prices, Result.Builder result) {
        boolean ruled = isRuled(arguments);
        if (ruled && arguments.has(FUNCTIONAL)) {
            throw NonstatException.badUsage(
                            "rules and --functional are two ways to name what is tested",
                            "Give --functional, or --long or --short")
                    .about(FUNCTIONAL.name());
        }
        requireEntry(EXIT, ruled, "--long or --short", arguments);
        requireEntry(EXIT_LONG, arguments.has(LONG), "--long", arguments);
        requireEntry(EXIT_SHORT, arguments.has(SHORT), "--short", arguments);
        if (ruled) {
            return RuleStrategy.of(
                            arguments.find(LONG).orElse(""),
                            arguments.find(SHORT).orElse(""),
                            arguments.find(EXIT).orElse(""))
                    .withExits(
                            arguments.find(EXIT_LONG).orElse(""),
                            arguments.find(EXIT_SHORT).orElse(""));
        }
        Functional functional =
                arguments.find(FUNCTIONAL).orElseGet(() -> prices ? new Strategies.BuyAndHold() : new Measures.Mean());
        result.parameter(FUNCTIONAL.name(), functional.id());
        return functional;
    }

    private static void requireEntry(Parameter<String> exit, boolean entered, String entry, Arguments arguments) {
        if (arguments.has(exit) && !entered) {
            throw NonstatException.badUsage(
                            "--" + exit.name() + " has no position to close", "Give a rule with " + entry)
                    .about(exit.name());
        }
    }

    static boolean isRuledWithoutExit(Arguments arguments) {
        return isRuled(arguments) && Stream.of(EXIT, EXIT_LONG, EXIT_SHORT).noneMatch(arguments::has);
    }

    private static boolean isRuled(Arguments arguments) {
        return arguments.has(LONG) || arguments.has(SHORT);
    }

    /** What {@code --set} gives, which may be ranges. Rules take any letter case, and underscores for hyphens. */
    static Arguments settings(Arguments arguments) {
        Arguments settings = Arguments.none();
        for (Map.Entry<String, String> setting : arguments.get(SET).asText().entrySet()) {
            String name = setting.getKey();
            String plain = name.toLowerCase(Locale.ROOT).replace('_', '-');
            settings =
                    settings.with(isRuled(arguments) || inFormula(arguments, plain) ? plain : name, setting.getValue());
        }
        return settings;
    }

    /** Joins settings of one value each with the options for the trading terms. */
    static Setup setup(Functional functional, Arguments settings, Arguments arguments, Result.Builder result) {
        Map<TradingTerm, Formula> formulas =
                functional instanceof Strategy ? TermOptions.formulas(arguments) : Map.of();
        List<Parameter<?>> ofFormulas = formulas.values().stream()
                .flatMap(formula -> formula.parameters().stream())
                .filter(name -> !declares(functional, name.name()))
                .toList();
        Arguments own = settings;
        for (Parameter<?> name : ofFormulas) {
            own = own.without(name.name());
        }
        Setup setup = TermOptions.withFormulas(Setup.of(functional, own), formulas);
        Stream.concat(
                        functional instanceof RuleStrategy
                                ? functional.descriptor().parameters().stream()
                                : Stream.empty(),
                        ofFormulas.stream())
                .forEach(name -> requireValue(name, settings));
        for (Parameter<?> name : ofFormulas) {
            String text = settings.asText().get(name.name());
            setup = text == null ? setup : setup.with(Parameter.text(name.name(), "", ""), text);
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
            } else if (settings.has(term.parameter()) && !isOwn(functional, arguments, Words.id(term))) {
                requireNoConflict(term, arguments);
            } else if (!formulas.containsKey(term)) {
                setup = setup.with(term, arguments.get(term.parameter()));
            }
        }
        return setup.trades()
                ? arguments.find(PathOptions.WARM_UP).map(setup::withWarmUp).orElse(setup)
                : setup;
    }

    /** Whether a name is a parameter of the strategy or the measure, or of a formula for a size or a stop. */
    static boolean isOwn(Functional functional, Arguments arguments, String name) {
        return declares(functional, name) || inFormula(arguments, name);
    }

    private static boolean declares(Functional functional, String name) {
        return functional.descriptor().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(name));
    }

    private static boolean inFormula(Arguments arguments, String name) {
        return TermOptions.formulas(arguments).values().stream()
                .flatMap(formula -> formula.parameters().stream())
                .anyMatch(parameter -> parameter.name().equals(name));
    }

    private static void requireValue(Parameter<?> parameter, Arguments settings) {
        if (!settings.has(parameter) && !Formula.isKnown(parameter.name())) {
            String name = parameter.name().replace('-', '_');
            throw NonstatException.badUsage(
                            Words.quoted(name) + " in the rule has no value",
                            Formula.isFunction(name)
                                    ? "Give the indicator its length, as in " + name
                                            + "(14), or the name a value with --set"
                                    : Formula.meant(name)
                                                    .map(word -> "If you meant " + Words.quoted(word)
                                                            + ", correct it; or else give")
                                                    .orElse("Give")
                                            + " it one with --set " + name + "=20")
                    .about(SET.name());
        }
    }

    /** The command that repeats a result spells out every default, so one of those does not count as given. */
    private static boolean isDefault(TradingTerm term, Arguments arguments) {
        return arguments.get(TermOptions.option(term)) instanceof Double given
                && Arguments.none().find(TermOptions.option(term)).orElse(null) instanceof Double usual
                && usual.doubleValue() == given.doubleValue();
    }

    private static void requireNoConflict(TradingTerm term, Arguments arguments) {
        String name = Words.id(term);
        String set = settings(arguments).asText().getOrDefault(name, "");
        boolean agree = arguments.get(TermOptions.option(term)) instanceof Double given
                && Arrays.stream(Parameter.numbers(name, "")
                                .withQuantity(term.parameter().quantity())
                                .parse(set))
                        .allMatch(value -> value == given);
        if (!agree && !isDefault(term, arguments)) {
            throw NonstatException.badUsage(
                            "--" + name + " " + arguments.asText().get(name) + " and --set " + name + "=" + set
                                    + " both give the "
                                    + TermOptions.option(term).title().toLowerCase(Locale.ROOT),
                            "Leave one of them out")
                    .about(name);
        }
    }
}
