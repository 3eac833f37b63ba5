package org.nonstat.functionals.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.RuleStrategy;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.internal.builtin.Measures;
import org.nonstat.functionals.internal.builtin.Strategies;
import org.nonstat.trajectories.Generator;

/** The functional that the user chose, with its settings and the terms of trading. */
record Subject(Functional functional, Arguments settings) {
    private static final Parameter<Functional> FUNCTIONAL = Parameter.extension(
            "functional",
            "What to measure on each path. Default: buy-and-hold for prices, else mean.",
            Functional.class);
    private static final Parameter<String> LONG = Parameter.text(
            "long", "RULE", "Be long while this holds, as in \"sma(fast) > sma(slow) and rsi(14) < 70\".");
    private static final Parameter<String> SHORT = Parameter.text("short", "RULE", "Be short while this holds.");
    private static final Parameter<String> EXIT =
            Parameter.text("exit", "RULE", "Keep a position until this holds, or the opposite rule does.");
    private static final Parameter<Arguments> SET = Parameter.settings(
            "set", "A parameter of the functional or the rules; 'nonstat list' names them. May be repeated.");

    /** The options of an analysis that tests a functional on a bundle. */
    static List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(FUNCTIONAL, LONG, SHORT, EXIT, SET),
                        Terms.PARAMETERS,
                        Generator.parameters())
                .flatMap(List::stream)
                .toList();
    }

    /** The settings are not checked yet, since they may hold ranges. */
    static Subject of(Arguments arguments, boolean prices, Result.Builder result) {
        boolean ruled = arguments.has(LONG) || arguments.has(SHORT);
        if (ruled ? arguments.has(FUNCTIONAL) : arguments.has(EXIT)) {
            throw NonstatException.badUsage(
                            ruled
                                    ? "rules and --functional are two ways to name what is tested"
                                    : "--exit has no position to close",
                            "Give --functional, or --long or --short")
                    .about(FUNCTIONAL.name());
        }
        Functional functional = ruled
                ? RuleStrategy.of(
                        arguments.find(LONG).orElse(""),
                        arguments.find(SHORT).orElse(""),
                        arguments.find(EXIT).orElse(""))
                : arguments
                        .find(FUNCTIONAL)
                        .orElseGet(() -> prices ? new Strategies.BuyAndHold() : new Measures.Mean());
        if (!ruled) {
            result.parameter(FUNCTIONAL.name(), functional.id());
        }
        Arguments settings = Arguments.none();
        for (Parameter<?> term : Terms.PARAMETERS) {
            if (arguments.has(term) && functional instanceof Strategy) {
                settings = settings.with(
                        term.name(), requireNonNull(arguments.asText().get(term.name())));
            } else if (arguments.has(term) && !Terms.of(arguments).equals(Terms.of(Arguments.none()))) {
                result.warning(functional.id() + " does not trade, so --" + term.name() + " has no effect.");
            }
        }
        for (Map.Entry<String, String> setting : arguments.get(SET).asText().entrySet()) {
            settings = settings.with(
                    ruled ? setting.getKey().toLowerCase(Locale.ROOT).replace('_', '-') : setting.getKey(),
                    setting.getValue());
        }
        return new Subject(functional, settings);
    }

    Subject checked() {
        settings.check(
                functional.id(),
                Stream.concat(
                                functional.descriptor().parameters().stream(),
                                trades() ? Terms.PARAMETERS.stream() : Stream.empty())
                        .toList());
        return this;
    }

    Subject with(String name, String value) {
        return new Subject(functional, settings.with(name, value));
    }

    boolean trades() {
        return functional instanceof Strategy;
    }

    /** Buy-and-hold at the same costs, with all the capital and no stops. */
    Subject baseline() {
        return new Subject(
                new Strategies.BuyAndHold(),
                settings.without("size").without("stop-loss").without("take-profit"));
    }

    boolean isBaseline() {
        return functional instanceof Strategies.BuyAndHold
                && settings.asText().equals(baseline().settings().asText());
    }

    String name() {
        return functional instanceof RuleStrategy ? "the rule" : functional.id();
    }

    double on(Series path) {
        return Sweep.evaluate(functional, settings, path);
    }

    Backtest backtest(Series path) {
        return Sweep.guarded(functional, path, () -> Backtest.of((Strategy) functional, settings, path));
    }

    String words(double value) {
        return trades() ? Words.percent(value) : Words.rounded(value, 4);
    }

    Axis axis(String prefix) {
        return trades() ? Axis.of(prefix + "net return", Axis.Scale.PERCENT) : Axis.of(prefix + functional.id());
    }
}
