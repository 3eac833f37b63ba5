package org.nonstat.functionals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.search.GridShape;
import org.nonstat.trajectories.Bundle;

/**
 * Chooses among settings on one bundle, and measures the winner on what had no part in the choice: a fresh bundle, and
 * the end of the history. All settings meet the same paths. Each is scored by mean / deviation, lowered where its
 * neighbours do worse ({@link Optimum.Trial#plateau}), so that a plateau beats a spike.
 *
 * <pre>{@code
 * Optimum best = Optimizer.over(Grid.empty().with(FAST, 5, 10, 20)).withCosts(costs).run(strategy, prices, context);
 * if (best.edge().pValue() < 0.05) { trade(best.get(FAST)); }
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
        if (grid.size() < 2) {
            throw NonstatException.badUsage("there is nothing to choose among", "Give a parameter two or more values");
        }
        return new Optimizer(grid, 0.25, null, null);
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
     * Optimises a strategy, registered or not, on 1,000 futures of the log-returns of some prices. The window and the
     * horizon are the one that the stationarity level recommends for the prices that are not held back.
     *
     * @throws NonstatException if the grid does not suit the functional, or the prices are too few or not positive
     * @throws IllegalStateException if the functional crashes; the cause is attached
     */
    public Optimum run(Functional functional, Series prices, Context context) {
        List<Setup> setups = setups(Setup.of(functional));
        return search(setups, PathSource.ofPrices(prices, holdout, context), context);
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
        GridShape shape = grid.shape();
        List<Optimum.Trial> trials = IntStream.range(0, setups.size())
                .mapToObj(point -> new Optimum.Trial(
                        setups.get(point),
                        scores.get(point),
                        shape.plateau(point, other -> scores.get(other).ratio())))
                .toList();
        int best = shape.best(point -> trials.get(point).plateau());
        return validate(trials, best, source, bundles.get(1), context.part("Judging the winner", 0.9, 0.1));
    }

    private Optimum validate(List<Optimum.Trial> trials, int best, PathSource source, Bundle fresh, Context context) {
        Setup winner = trials.get(best).setup();
        Optional<Series> history = source.history();
        Optional<Series> heldBack = source.continuation();
        List<Sharpe> records = history.filter(series -> winner.trades())
                .map(series -> context.map(
                        "Trying the history",
                        trials.size(),
                        point -> Sharpe.of(
                                Backtest.of(trials.get(point).setup(), series).returns())))
                .orElse(List.of());
        List<Setup> setups = new ArrayList<>(List.of(winner));
        if (!records.isEmpty()) {
            setups.add(trials.get(grid.shape().best(point -> records.get(point).ratio()))
                    .setup());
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
                records.isEmpty() ? Optional.empty() : Optional.of(candidates.get(1)),
                winner.trades() ? Optional.of(candidates.get(candidates.size() - 1)) : Optional.empty(),
                records.isEmpty()
                        ? EdgeTest.withoutHistory(winner, again.get(0))
                        : EdgeTest.of(winner, records, best, heldBack));
    }

    private static OptionalDouble value(Setup setup, Optional<Series> real) {
        return real.stream().mapToDouble(setup::evaluate).findFirst();
    }

    @Override
    public String toString() {
        return "optimiser over " + grid + "; " + Words.percent(holdout) + " held back";
    }
}
