package org.nonstat.functionals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.paths.Sweep;
import org.nonstat.functionals.internal.rules.Cursor;
import org.nonstat.functionals.internal.rules.Formula;
import org.nonstat.functionals.internal.rules.Need;
import org.nonstat.functionals.internal.rules.Node;
import org.nonstat.functionals.internal.trading.Amount;
import org.nonstat.functionals.internal.trading.Charges;
import org.nonstat.functionals.internal.trading.Deal;
import org.nonstat.functionals.internal.trading.Decider;
import org.nonstat.functionals.internal.trading.Ledger;
import org.nonstat.functionals.internal.trading.RuleSet;
import org.nonstat.functionals.internal.trading.Stops;

/** A strategy with its arguments and its terms worked out, to be run on any number of tapes. */
final class Plan {
    /** An average that never forgets needs some lengths more than its first value does, and a position has its own past. */
    private static final int LENGTHS_SHOWN = 3;

    private static final int MORE_SHOWN = 100;

    private final Strategy strategy;
    private final Arguments arguments;
    private final Terms terms;
    private final Execution execution;
    private final Charges charges;
    private final @Nullable RuleSet rules;
    private final Map<TradingTerm, Node> formulas = new EnumMap<>(TradingTerm.class);
    private final Set<Need> needs = EnumSet.noneOf(Need.class);
    private final int ownWarmUp;
    private final int warmUp;

    /** The fill and the number of bars of warm-up, where they were set. */
    record Execution(Optional<Fill> fill, OptionalInt shown) {
        static final Execution USUAL = new Execution(Optional.empty(), OptionalInt.empty());
    }

    Plan(Strategy strategy, Arguments arguments, Terms terms, Execution execution) {
        this.strategy = strategy;
        this.arguments = arguments;
        this.terms = terms;
        this.execution = execution;
        Costs costs = Costs.of(terms::number);
        charges = new Charges(costs.fee(), costs.fixedFee() / costs.capital(), costs.spread(), costs.slippage());
        rules = strategy instanceof RuleStrategy text ? text.bind(arguments) : null;
        terms.formulas().forEach((term, formula) -> formulas.put(term, bind(term, formula)));
        Stream.concat(formulas.values().stream(), rules == null ? Stream.empty() : rules.nodes().values().stream())
                .forEach(node -> needs.addAll(node.needs()));
        ownWarmUp = rules != null ? rules.warmUp() : Math.max(0, strategy.warmUp(arguments));
        warmUp = formulas.values().stream().mapToInt(Node::warmUp).reduce(ownWarmUp, Math::max);
    }

    /** The plan of a strategy that is called with its terms among its arguments. */
    static Plan of(Strategy strategy, Arguments arguments) {
        return new Plan(strategy, arguments, Terms.read(strategy, arguments), Execution.USUAL);
    }

    private Node bind(TradingTerm term, Formula formula) {
        Node node = formula.bind(withDefaults());
        String name = Words.id(term);
        if (node.needs().contains(Need.POSITION)) {
            throw NonstatException.badUsage(
                            "the " + name + " is worked out before its position opens, so it cannot read the position",
                            "Give a stop as a distance, such as 2*atr(14), or use an exit rule")
                    .about(name);
        }
        if (node.power() != 0 && (term == TradingTerm.SIZE || node.power() != 1)) {
            throw NonstatException.badUsage(
                            "the " + name + " " + Words.quoted(formula.text()) + " is "
                                    + (term == TradingTerm.SIZE
                                            ? "not a share of the capital, since it changes with the unit of the price"
                                            : "neither a share nor a distance in price"),
                            term == TradingTerm.SIZE
                                    ? "To risk 1% on a stop of two ATR, write 0.01*close/(2*atr(14))"
                                    : "Write it as 2*atr(14), or as 0.02")
                    .about(name);
        }
        return node;
    }

    /** A formula may name one of the strategy's parameters that was left at its default. */
    private Arguments withDefaults() {
        Arguments all = arguments;
        for (Parameter<?> parameter : strategy.descriptor().parameters()) {
            if (!all.has(parameter) && parameter.defaultText().isPresent()) {
                all = all.with(parameter.name(), parameter.defaultText().get());
            }
        }
        return all;
    }

    /** Whether the strategy or a formula reads more of a bar than its close. */
    boolean readsBars() {
        return strategy instanceof BarStrategy || needs.contains(Need.RANGE) || needs.contains(Need.VOLUME);
    }

    boolean readsVolume() {
        return needs.contains(Need.VOLUME);
    }

    boolean readsClock() {
        return Stream.of(Need.TIME_OF_DAY, Need.DATE, Need.SESSION).anyMatch(needs::contains);
    }

    boolean wantsBars() {
        return readsBars() || execution.fill().orElse(Fill.NEXT_OPEN) == Fill.NEXT_OPEN;
    }

    /** The bars that pass before it can trade. */
    int warmUp() {
        return warmUp;
    }

    /** The place from which it is shown a tape. */
    int first(Tape tape) {
        return first(tape, warmUp);
    }

    private int first(Tape tape, int needed) {
        long shown = execution.shown().isPresent()
                ? execution.shown().getAsInt()
                : needed == 0 ? 0 : (long) LENGTHS_SHOWN * needed + MORE_SHOWN;
        int first = (int) Math.max(0, tape.zero() - shown);
        boolean daily = needs.contains(Need.SESSION) || strategy instanceof BarStrategy;
        if (daily && first > 0 && shown > 0 && execution.shown().isEmpty() && tape.clock() != Clock.NONE) {
            long[] times = tape.times();
            long midnight = Math.floorDiv(times[first], Clock.DAY) * Clock.DAY;
            while (first > 0 && times[first - 1] >= midnight) {
                first--;
            }
        }
        return first;
    }

    Fill fill(Tape tape) {
        Fill fill = execution.fill().orElse(tape.hasRange() ? Fill.NEXT_OPEN : Fill.NEXT_CLOSE);
        if (fill == Fill.NEXT_OPEN && !tape.hasRange()) {
            throw NonstatException.badUsage(
                            "these prices have no opens, highs and lows to fill at",
                            "Fill at the next close, or give quotes that have them")
                    .about("fill");
        }
        return fill;
    }

    /** The net return, and whether there was any trade. */
    Sweep.Reading read(Tape tape) {
        Ledger ledger = ledger(tape);
        double cash = run(ledger, tape, 1);
        return new Sweep.Reading(cash - 1, ledger.trades() > 0);
    }

    /** The capital is a multiple of the one that the fixed fee is set against. */
    Backtest backtest(Tape tape, double capital) {
        double[] equity = new double[tape.path().size()];
        List<Deal> deals = new ArrayList<>();
        Ledger ledger = ledger(tape);
        ledger.record(equity, deals);
        run(ledger, tape, capital);
        return new Backtest(tape, fill(tape), equity, deals);
    }

    private Ledger ledger(Tape tape) {
        if (tape.path().size() == 0) {
            throw NonstatException.badData("there are no prices to trade", "Give a series that is not empty");
        }
        return new Ledger(
                tape,
                charges,
                amount(TradingTerm.SIZE, tape),
                new Stops(
                        amount(TradingTerm.STOP_LOSS, tape),
                        amount(TradingTerm.TAKE_PROFIT, tape),
                        amount(TradingTerm.TRAILING_STOP, tape)),
                fill(tape) == Fill.NEXT_OPEN);
    }

    private Amount amount(TradingTerm term, Tape tape) {
        Node formula = formulas.get(term);
        return formula == null
                ? Amount.fixed(terms.number(term))
                : new Amount(formula.start(tape, first(tape), Holding.NONE)::at, formula.power() != 0);
    }

    private double run(Ledger ledger, Tape tape, double capital) {
        // A strategy that declares no warm-up starts at step 0, whatever its stops need.
        int first = first(tape, ownWarmUp == 0 ? 0 : warmUp);
        return ledger.run(decider(tape, first, ledger), first, capital);
    }

    private Decider decider(Tape tape, int first, Holding holding) {
        if (rules != null) {
            return rules.start(tape, first, holding, fill(tape) == Fill.NEXT_OPEN);
        }
        if (strategy instanceof BarStrategy onBars) {
            return new BarDecider(onBars.startOnBars(arguments), tape, holding);
        }
        return new TraderDecider(strategy.start(arguments), tape, first);
    }

    /** The values of the strategy's indicators at each step. One that reads the position is left out. */
    List<Series> indicators(Tape tape) {
        List<Series> all = new ArrayList<>();
        for (String text : strategy.indicators(arguments)) {
            Node node = Formula.any("indicator", text).bind(withDefaults());
            if (!node.needs().contains(Need.POSITION)) {
                Cursor cursor = node.start(tape, 0, Holding.NONE);
                double[] values = new double[tape.path().size()];
                Arrays.setAll(values, step -> cursor.at(tape.zero() + step));
                all.add(Series.of(text, Values.wrap(values), tape.path().timeline())
                        .withRole(node.power() == 1 ? Series.Role.PRICE : Series.Role.MEASUREMENT));
            }
        }
        return all;
    }
}
