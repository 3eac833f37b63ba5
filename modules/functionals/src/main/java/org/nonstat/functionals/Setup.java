package org.nonstat.functionals;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.paths.Guard;

/**
 * A strategy or another functional, ready to run: with its own settings and, apart from those, its {@link Costs} and its
 * {@link MoneyManagement}. A parameter is matched by its name to the one that the functional declares.
 *
 * <pre>{@code Setup setup = Setup.of(strategy).with(FAST, 10).withCosts(Costs.none().withFee(0.0005));}</pre>
 */
public final class Setup {
    private static final Descriptor HOLDING = Descriptor.of("buy-and-hold", "Buy and hold");
    private static final Strategy BUY_AND_HOLD = new Strategy() {
        @Override
        public Descriptor descriptor() {
            return HOLDING;
        }

        @Override
        public Trader start(Arguments arguments) {
            return price -> Side.LONG;
        }
    };

    private final Functional functional;
    private final Arguments own;

    /** The terms that were given. */
    private final Map<TradingTerm, Double> terms;

    private final Arguments arguments;

    private Setup(Functional functional, Arguments own, Map<TradingTerm, Double> terms) {
        if (!terms.isEmpty() && !(functional instanceof Strategy)) {
            throw doesNotTrade(functional);
        }
        this.functional = functional;
        this.own = own;
        this.terms = terms;
        this.arguments = StrategyArguments.join(functional, own, terms);
    }

    /** Returns a functional with its default settings, no costs, all the capital in each position and no stops. */
    public static Setup of(Functional functional) {
        return new Setup(functional, Arguments.none(), Map.of());
    }

    /**
     * Returns a functional with settings that are given as text. A name that it declares is its own; for a strategy any
     * other may be that of a {@link TradingTerm}.
     *
     * @throws NonstatException if a name is unknown, or a value is wrong
     */
    public static Setup of(Functional functional, Arguments settings) {
        StrategyArguments.checkNames(functional, settings);
        Setup setup = of(functional);
        for (Map.Entry<String, String> setting : settings.asText().entrySet()) {
            String name = setting.getKey();
            Optional<TradingTerm> term = StrategyArguments.term(functional, name);
            if (term.isPresent()) {
                setup = setup.withTerm(term.get(), StrategyArguments.read(term.get(), functional, settings));
            } else if (StrategyArguments.declared(functional, name).isPresent()) {
                setup = setup.withText(name, setting.getValue());
            }
        }
        return setup;
    }

    /**
     * Sets one of the functional's own parameters: a number, a flag, a text, a path, an enum's constant or an extension.
     *
     * @throws NonstatException if it declares none of that name, or the value is out of range
     */
    public <T> Setup with(Parameter<T> parameter, T value) {
        return withText(parameter.name(), StrategyArguments.text(value));
    }

    Setup withText(String name, String text) {
        StrategyArguments.checkValue(declared(name), text);
        return new Setup(functional, own.with(name, text), terms);
    }

    private Parameter<?> declared(String name) {
        return StrategyArguments.declared(functional, name)
                .orElseThrow(() -> StrategyArguments.unknown(functional, name, List.of()));
    }

    /**
     * Sets one trading term.
     *
     * @throws NonstatException if the value is out of range, or the functional does not trade
     */
    public Setup with(TradingTerm term, double value) {
        return withTerm(term, term.checked(value));
    }

    private Setup withTerm(TradingTerm term, double value) {
        Map<TradingTerm, Double> changed = new EnumMap<>(TradingTerm.class);
        changed.putAll(terms);
        if (Double.isFinite(value)) {
            changed.put(term, value);
        } else {
            changed.remove(term);
        }
        return new Setup(functional, own, changed);
    }

    private Setup changing(TradingTerm term, double value) {
        return value == term(term) ? this : withTerm(term, value);
    }

    /**
     * Sets all the costs.
     *
     * @throws NonstatException if there are any, and the functional does not trade
     */
    public Setup withCosts(Costs costs) {
        return changing(TradingTerm.FEE, costs.fee())
                .changing(TradingTerm.FIXED_FEE, costs.fixedFee())
                .changing(TradingTerm.CAPITAL, costs.capital())
                .changing(TradingTerm.SPREAD, costs.spread())
                .changing(TradingTerm.SLIPPAGE, costs.slippage());
    }

    /**
     * Sets the size of a position and the stops.
     *
     * @throws NonstatException if there are any, and the functional does not trade
     */
    public Setup withMoneyManagement(MoneyManagement management) {
        return changing(TradingTerm.SIZE, management.size())
                .changing(TradingTerm.STOP_LOSS, management.stopLoss())
                .changing(TradingTerm.TAKE_PROFIT, management.takeProfit());
    }

    /** Returns the baseline of a strategy: buy-and-hold at the same costs, with all the capital and no stops. */
    public Setup buyAndHold() {
        return of(BUY_AND_HOLD).withCosts(costs());
    }

    public Functional functional() {
        return functional;
    }

    /** Returns whether the functional is a {@link Strategy}. */
    public boolean trades() {
        return functional instanceof Strategy;
    }

    /**
     * Returns the value of one of the functional's own parameters: the one that was set, else its default.
     *
     * @throws NonstatException if it declares none of that name, or there is no value
     */
    public <T> T get(Parameter<T> parameter) {
        String name = parameter.name();
        Optional<String> usual = declared(name).defaultText();
        return parameter.parse(Optional.ofNullable(own.asText().get(name))
                .or(() -> usual)
                .orElseThrow(() -> NonstatException.badUsage(Words.quoted(name) + " has no value", "Give it one")));
    }

    /**
     * Returns the value of a parameter whose type is not known, such as one from a descriptor.
     *
     * @throws NonstatException as {@link #get} does, or if the value is no number
     */
    public double number(Parameter<?> parameter) {
        if (get(parameter) instanceof Number number) {
            return number.doubleValue();
        }
        throw NonstatException.badUsage(Words.quoted(parameter.name()) + " is no number", "Read it with get");
    }

    public Costs costs() {
        return Costs.of(this::term);
    }

    public MoneyManagement moneyManagement() {
        return MoneyManagement.of(this::term);
    }

    private double term(TradingTerm term) {
        return terms.getOrDefault(term, term.usual());
    }

    /** What the functional is called with. */
    Arguments arguments() {
        return arguments;
    }

    /**
     * Returns the value on one path: for a strategy, the net return as a fraction of the starting capital.
     *
     * @throws NonstatException if the functional refuses the path, or gives no finite number
     * @throws IllegalStateException if it crashes; the message names it and the path, and the cause is attached
     */
    public double evaluate(Series path) {
        return Guard.evaluate(functional, arguments, path);
    }

    /**
     * Returns the course along one path, if the functional has one: for a strategy, its equity. It fails as
     * {@link #evaluate} does.
     */
    public Optional<Values> curve(Series path) {
        return Guard.run(
                functional,
                path,
                () -> functional
                        .curve(path, arguments)
                        .map(values -> Values.wrap(values.slice(0, path.size()).toArray())));
    }

    Strategy strategy() {
        if (functional instanceof Strategy strategy) {
            return strategy;
        }
        throw doesNotTrade(functional);
    }

    private static NonstatException doesNotTrade(Functional functional) {
        return NonstatException.badUsage(
                functional.id() + " does not trade, so it has no costs, positions or account", "Choose a strategy");
    }

    @Override
    public String toString() {
        return Stream.of(
                        Stream.of(functional.id()),
                        own.asText().entrySet().stream().map(Object::toString),
                        Stream.of(costs()).filter(costs -> !costs.isFree()),
                        Stream.of(moneyManagement()).filter(rules -> !rules.equals(MoneyManagement.none())))
                .flatMap(parts -> parts.map(Object::toString))
                .collect(Collectors.joining(", "));
    }
}
