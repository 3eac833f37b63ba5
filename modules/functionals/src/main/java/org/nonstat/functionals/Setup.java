package org.nonstat.functionals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.paths.Sweep;

/**
 * A strategy or another functional, ready to run: with its own settings and, apart from those, its {@link Costs} and its
 * {@link MoneyManagement}. A parameter is matched by its name to the one that the functional declares.
 *
 * <pre>{@code Setup setup = Setup.of(strategy).with(FAST, 10).withCosts(Costs.none().withFee(0.0005));}</pre>
 */
public final class Setup {
    private final Functional functional;
    private final Arguments own;

    private final Terms terms;
    private final Plan.Execution execution;
    private final Arguments arguments;
    private final Runner runner;

    private Setup(Functional functional, Arguments own, Terms terms, Plan.Execution execution) {
        if (!(terms.isEmpty() && execution.equals(Plan.Execution.USUAL)) && !(functional instanceof Strategy)) {
            throw Runner.doesNotTrade(functional);
        }
        this.functional = functional;
        this.own = own;
        this.terms = terms;
        this.execution = execution;
        this.arguments = StrategyArguments.join(functional, own, terms.numbers());
        this.runner = new Runner(functional, arguments, terms, execution);
    }

    /** Returns a functional with its default settings, no costs, all the capital in each position and no stops. */
    public static Setup of(Functional functional) {
        return new Setup(functional, Arguments.none(), Terms.NONE, Plan.Execution.USUAL);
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
                setup = setup.with(
                        setup.terms.with(term.get(), StrategyArguments.read(term.get(), functional, settings)));
            } else if (StrategyArguments.declared(functional, name).isPresent()) {
                setup = setup.withText(name, setting.getValue());
            }
        }
        return setup;
    }

    /**
     * Sets one of the functional's own parameters: a number, a flag, a text, a path, an enum's constant or an extension. A
     * name in a formula of the money management counts as one.
     *
     * @throws NonstatException if it declares none of that name, or the value is out of range
     */
    public <T> Setup with(Parameter<T> parameter, T value) {
        return withText(parameter.name(), StrategyArguments.text(value));
    }

    Setup withText(String name, String text) {
        StrategyArguments.checkValue(declared(name), text);
        return new Setup(functional, own.with(name, text), terms, execution);
    }

    private Parameter<?> declared(String name) {
        return StrategyArguments.declared(functional, name)
                .or(() -> terms.parameters()
                        .filter(one -> one.name().equals(name))
                        .findFirst())
                .orElseThrow(() -> StrategyArguments.unknown(functional, name, terms.parameters()));
    }

    /**
     * Sets one trading term.
     *
     * @throws NonstatException if the value is out of range, or the functional does not trade
     */
    public Setup with(TradingTerm term, double value) {
        return with(terms.with(term, term.checked(value)));
    }

    private Setup with(Terms newTerms) {
        return new Setup(functional, own, newTerms, execution);
    }

    /**
     * Sets all the costs.
     *
     * @throws NonstatException if there are any, and the functional does not trade
     */
    public Setup withCosts(Costs costs) {
        return with(terms.changing(TradingTerm.FEE, costs.fee())
                .changing(TradingTerm.FIXED_FEE, costs.fixedFee())
                .changing(TradingTerm.CAPITAL, costs.capital())
                .changing(TradingTerm.SPREAD, costs.spread())
                .changing(TradingTerm.SLIPPAGE, costs.slippage()));
    }

    /**
     * Sets the size of a position and the stops.
     *
     * @throws NonstatException if there are any, and the functional does not trade
     */
    public Setup withMoneyManagement(MoneyManagement management) {
        return with(terms.taking(MoneyManagement.TERMS, management.terms()));
    }

    /** Sets when a strategy's orders fill. By default that is the next open where the prices have opens, else the next close. */
    public Setup withFill(Fill fill) {
        return new Setup(functional, own, terms, new Plan.Execution(Optional.of(fill), execution.shown()));
    }

    /** Sets how many real bars a strategy is shown before step 0, in place of what its {@link Strategy#warmUp} asks for. */
    public Setup withWarmUp(int bars) {
        OptionalInt shown = OptionalInt.of(Require.atLeast("the warm-up", bars, 0));
        return new Setup(functional, own, terms, new Plan.Execution(execution.fill(), shown));
    }

    /** Returns the baseline of a strategy: buy-and-hold at the same costs and fill, with all the capital and no stops. */
    public Setup buyAndHold() {
        return new Setup(new Holder(), Arguments.none(), Terms.NONE, execution).withCosts(costs());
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
                .orElseThrow(() -> NonstatException.badUsage(Words.quoted(name) + " has no value", "Give it one")
                        .about(name)));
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
        return Costs.of(terms::number);
    }

    public MoneyManagement moneyManagement() {
        return new MoneyManagement(Terms.NONE.taking(MoneyManagement.TERMS, terms));
    }

    /** Returns whether it is a strategy that reads more of a bar than its close, itself or in a formula. */
    public boolean readsBars() {
        return trades() && plan().readsBars();
    }

    /** Returns whether a rule or a formula reads the volume. */
    public boolean readsVolume() {
        return trades() && plan().readsVolume();
    }

    /** Returns whether a rule or a formula reads the time of day, the date or the session. */
    public boolean readsClock() {
        return trades() && plan().readsClock();
    }

    /** Returns the bars that a strategy and its formulas need before they can trade, as far as they say; else 0. */
    public int warmUp() {
        return trades() ? plan().warmUp() : 0;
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
        return runner.evaluate(path);
    }

    /** Returns the value on the bars from {@code start} on. A strategy warms up on those before. It fails as on a series. */
    public double evaluate(Bars bars, int start) {
        return read(Tape.of(bars).steps(start, bars.size())).value();
    }

    Sweep.Reading read(Tape tape) {
        return runner.read(tape);
    }

    Backtest backtest(Tape tape, double capital) {
        return runner.backtest(tape, capital);
    }

    /** Returns the values of a strategy's {@link Strategy#indicators} on some bars. Those in the units of the price have its role. */
    public List<Series> indicators(Bars bars) {
        return runner.indicators(bars);
    }

    /**
     * Returns the course along one path, if the functional has one: for a strategy, its equity. It fails as
     * {@link #evaluate} does.
     */
    public Optional<Values> curve(Series path) {
        return runner.curve(path);
    }

    Plan plan() {
        return runner.plan();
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
