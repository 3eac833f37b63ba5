package org.nonstat.functionals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.search.GridShape;
import org.nonstat.functionals.internal.trading.Timing;
import org.nonstat.trajectories.Bundle;

/**
 * Chooses among settings on one bundle, and measures the winner on what had no part in the choice: a fresh bundle, and
 * the end of the history. All settings meet the same paths. Each is scored by mean / deviation, lowered where its
 * neighbours do worse ({@link Optimum.Trial#plateau}), so that a plateau beats a spike. A setting that hardly trades cannot
 * win.
 *
 * <pre>{@code
 * Optimum best = Optimizer.over(Grid.empty().with(FAST, 5, 10, 20)).withCosts(costs).run(strategy, prices, context);
 * if (best.edge().passed()) { trade(best.get(FAST)); }
 * }</pre>
 */
public final class Optimizer {
    private final Grid grid;
    private final double holdout;
    private final @Nullable Costs costs;
    private final @Nullable MoneyManagement management;

    private Optimizer(Grid grid, double holdout, @Nullable Costs costs, @Nullable MoneyManagement management) {
        this.grid = grid;
        this.holdout = holdout;
        this.costs = costs;
        this.management = management;
    }

    /**
     * Returns an optimiser that holds back the last quarter of the history.
     *
     * @throws NonstatException if the grid has only one setting
     */
    public static Optimizer over(Grid grid) {
        return new Optimizer(grid.requireChoice(), 0.25, null, null);
    }

    /** Sets the costs of every setting, in place of any that a {@link Setup} has. */
    public Optimizer withCosts(Costs newCosts) {
        return new Optimizer(grid, holdout, newCosts, management);
    }

    /** Sets the size and the stops of every setting, in place of any that a {@link Setup} has. */
    public Optimizer withMoneyManagement(MoneyManagement newManagement) {
        return new Optimizer(grid, holdout, costs, newManagement);
    }

    /**
     * Sets the share at the end of the history that judges the winner, from 0 to 0.9. With 0, what
     * {@link PathSource#followedBy followed} the history does, if that is known.
     */
    public Optimizer withHoldout(double share) {
        return new Optimizer(grid, Require.within("the share held back", share, 0, 0.9), costs, management);
    }

    /**
     * Optimises a strategy, registered or not, on 1,000 futures of the log-returns of some prices. The window is the one
     * that the stationarity level recommends for the prices that are not held back, and so is the horizon, unless the
     * strategy needs {@link Grid#horizon longer} to trade.
     *
     * @throws NonstatException if the grid does not suit the functional, or the prices are too few or not positive
     * @throws IllegalStateException if the functional crashes; the cause is attached
     */
    public Optimum run(Functional functional, Series prices, Context context) {
        return run(Setup.of(functional), Bars.of(prices), context);
    }

    /** Optimises on futures of bars, which are drawn as those of prices are. The setup gives what the grid does not vary. */
    public Optimum run(Setup setup, Bars bars, Context context) {
        List<Setup> setups = setups(setup);
        return search(setups, PathSource.ofPrices(bars, holdout, setups, context), context);
    }

    /**
     * Optimises on the paths of any source. The setup gives what the grid does not vary.
     *
     * @throws NonstatException if the grid does not suit the functional, or the source gives too few paths
     * @throws IllegalStateException if the functional crashes; the cause is attached
     */
    public Optimum run(Setup setup, PathSource source, Context context) {
        return search(setups(setup), source.holdingBack(holdout), context);
    }

    private List<Setup> setups(Setup given) {
        Setup charged = costs == null ? given : given.withCosts(costs);
        return grid.setups(management == null ? charged : charged.withMoneyManagement(management));
    }

    private Optimum search(List<Setup> setups, PathSource source, Context context) {
        List<Bundle> bundles = source.pair(context);
        List<Estimate> scores = Estimate.ofSetups(
                setups, bundles.get(0), context.part("Trying " + Words.count(setups.size(), "setting"), 0, 0.9));
        double busiest =
                scores.stream().mapToDouble(Estimate::shareTraded).max().orElse(0);
        IntPredicate eligible = point -> busiest > 0 && scores.get(point).shareTraded() >= busiest / 2;
        GridShape shape = grid.shape();
        List<Optimum.Trial> trials = IntStream.range(0, setups.size())
                .mapToObj(point -> new Optimum.Trial(
                        setups.get(point),
                        scores.get(point),
                        shape.plateau(
                                point,
                                other -> other == point || eligible.test(other)
                                        ? scores.get(other).ratio()
                                        : Double.NaN),
                        eligible.test(point)))
                .toList();
        int best = shape.best(point -> eligible.test(point) ? trials.get(point).plateau() : Double.NaN);
        return validate(trials, best, source, bundles.get(1), context.part("Judging the winner", 0.9, 0.1));
    }

    /** What a setting did on the history that chose, and how it timed all that is real. */
    private record RealTrial(Sharpe sharpe, boolean traded, Timing timing) {}

    private Optimum validate(List<Optimum.Trial> trials, int best, PathSource source, Bundle fresh, Context context) {
        Setup winner = trials.get(best).setup();
        Optional<Tape> real = source.realBars().map(Tape::of);
        int known = source.history().map(Series::size).orElse(0);
        Optional<Tape> history = real.map(tape -> tape.steps(0, known));
        Optional<Tape> heldBack =
                real.filter(tape -> tape.end() > known).map(tape -> tape.steps(known - 1, tape.end()));
        List<Setup> setups = new ArrayList<>(List.of(winner));
        EdgeTest edge = EdgeTest.withoutHistory(winner);
        Optional<Setup> bestTimed = Optional.empty();
        boolean tested = real.isPresent() && winner.trades();
        if (tested) {
            List<RealTrial> records = context.map("Trying the history", trials.size(), point -> {
                Setup setup = trials.get(point).setup();
                Backtest account = setup.backtest(history.orElseThrow(), 1);
                return new RealTrial(
                        Sharpe.of(account.returns()),
                        !account.deals().isEmpty(),
                        setup.backtest(real.orElseThrow(), 1).timingAmong(trials.size()));
            });
            setups.add(trials.get(grid.shape()
                            .best(point -> records.get(point).traded()
                                    ? records.get(point).sharpe().ratio()
                                    : Double.NaN))
                    .setup());
            bestTimed = Optional.of(trials.get(grid.shape()
                            .best(point -> records.get(point).timing().statistic()))
                    .setup());
            edge = EdgeTest.of(
                            heldBack.isPresent() ? EdgeTest.Evidence.HELD_BACK : EdgeTest.Evidence.HISTORY,
                            winner.backtest(real.orElseThrow(), 1),
                            records.stream().map(RealTrial::timing).toList(),
                            heldBack.map(tape -> winner.backtest(tape, 1)),
                            context)
                    .deflating(records.stream().map(RealTrial::sharpe).toList(), best);
        }
        if (winner.trades()) {
            setups.add(winner.buyAndHold());
        }
        List<Estimate> again = Estimate.ofSetups(setups, fresh, context);
        List<Optimum.Candidate> candidates = IntStream.range(0, setups.size())
                .mapToObj(k -> new Optimum.Candidate(
                        setups.get(k), again.get(k), value(setups.get(k), history), value(setups.get(k), heldBack)))
                .toList();
        return new Optimum(
                trials,
                candidates.get(0),
                tested ? Optional.of(candidates.get(1)) : Optional.empty(),
                winner.trades() ? Optional.of(candidates.get(candidates.size() - 1)) : Optional.empty(),
                trials.get(best).isEligible() ? edge : edge.withoutWinner(),
                bestTimed);
    }

    private static OptionalDouble value(Setup setup, Optional<Tape> real) {
        return real.stream().mapToDouble(tape -> setup.read(tape).value()).findFirst();
    }

    @Override
    public String toString() {
        return "optimiser over " + grid + "; " + Words.percent(holdout) + " held back";
    }
}
