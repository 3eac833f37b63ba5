package org.nonstat.functionals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.search.GridShape;
import org.nonstat.functionals.internal.search.Overfitting;
import org.nonstat.functionals.internal.trading.Deal;

/**
 * Trades the real history as one who tunes a strategy from time to time would have. Each fold takes the setting with the
 * best Sharpe ratio on the bars just before it, lowered where its neighbours do worse, and trades it on bars that had no
 * part in the choice. A fold closes its position at its last close, and hands its capital on to the next.
 *
 * <pre>{@code ForwardTest found = WalkForward.over(grid).withTrain(1000).withTrade(250).run(setup, bars, context);}</pre>
 */
public final class WalkForward {
    private static final int SHORTEST = 2;
    private static final int MOST_FOLDS = 1000;

    /** Unless they are given, there are eight folds, each chosen on four times its length. */
    private static final int USUAL_FOLDS = 8;

    private static final int TRAIN_PER_TRADE = 4;

    /** The parts that the probability of overfitting is found from. */
    private static final int PARTS = 16;

    private final Grid grid;
    private final int train;
    private final int trade;

    private WalkForward(Grid grid, int train, int trade) {
        this.grid = grid;
        this.train = train;
        this.trade = trade;
    }

    /**
     * Returns a walk of eight folds, after a third of the history to train on.
     *
     * @throws NonstatException if the grid has only one setting
     */
    public static WalkForward over(Grid grid) {
        return new WalkForward(grid.requireChoice(), 0, 0);
    }

    /** Sets the bars that each choice is made on. By default they are four times those of a fold. */
    public WalkForward withTrain(int bars) {
        return new WalkForward(grid, Require.atLeast("the length of the training", bars, SHORTEST), trade);
    }

    /** Sets the bars that each choice is traded for. By default they are a quarter of those that it is made on. */
    public WalkForward withTrade(int bars) {
        return new WalkForward(grid, train, Require.atLeast("the length of a fold", bars, SHORTEST));
    }

    /**
     * Walks through some bars. The setup gives what the grid does not vary.
     *
     * @throws NonstatException if the grid does not suit the strategy, the bars are too few, or the folds more than 1,000
     * @throws IllegalStateException if the strategy crashes; the cause is attached
     */
    public ForwardTest run(Setup setup, Bars bars, Context context) {
        List<Setup> setups = grid.setups(setup);
        int length = trade > 0
                ? trade
                : Math.max(
                        SHORTEST,
                        train > 0 ? train / TRAIN_PER_TRADE : (bars.size() - 1) / (USUAL_FOLDS + TRAIN_PER_TRADE) + 1);
        int past = train > 0 ? train : (int) Math.min(Integer.MAX_VALUE, (long) TRAIN_PER_TRADE * length);
        int count = folds(bars.size(), past, length);
        Tape tape = Tape.of(bars);
        List<ForwardTest.Fold> folds = new ArrayList<>();
        // The account opens at the last close that the first choice has seen.
        double[] equity = new double[bars.size() - past + 1];
        Arrays.fill(equity, 1);
        List<Deal> deals = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int start = past + k * length;
            int end = (int) Math.min(bars.size(), (long) start + length);
            ForwardTest.Choice choice = choose(
                    setups,
                    tape.steps(start - past, start),
                    context.part("Walking forward", 0.8 * k / count, 0.8 / count));
            double capital = equity[start - past];
            Arrays.fill(equity, start - past, end - past + 1, capital);
            Optional<Backtest> account = choice.setup().map(best -> best.backtest(tape.steps(start - 1, end), capital));
            account.ifPresent(traded -> {
                traded.equity().read(0, equity, start - past, end - start + 1);
                deals.addAll(traded.deals());
            });
            folds.add(new ForwardTest.Fold(
                    choice,
                    start,
                    end,
                    capital > 0 ? equity[end - past] / capital - 1 : 0,
                    account.map(traded -> traded.deals().size()).orElse(0)));
        }
        Tape unseen = tape.steps(past - 1, bars.size());
        Backtest joined = new Backtest(unseen, setups.get(0).plan().fill(tape), equity, deals);
        return new ForwardTest(
                List.copyOf(folds),
                joined,
                setup.buyAndHold().backtest(unseen, 1),
                overfitting(setups, tape, context.part("Measuring overfitting", 0.8, 0.2)),
                EdgeTest.of(EdgeTest.Evidence.HELD_BACK, joined, List.of(joined.timing()), Optional.empty(), context),
                length);
    }

    private static int folds(int size, int past, int length) {
        if (size - past < SHORTEST) {
            throw NonstatException.badData(
                            "training on " + Words.count(past, "bar") + " leaves none of the " + Words.count(size)
                                    + " to trade",
                            "Give shorter lengths, or a longer history")
                    .about("train");
        }
        int count = (size - past - 1) / length + 1;
        if (count > MOST_FOLDS) {
            throw NonstatException.badUsage(
                            "that makes " + Words.count(count, "fold") + ", more than the limit of "
                                    + Words.count(MOST_FOLDS),
                            "Give longer folds")
                    .about("trade");
        }
        return count;
    }

    private ForwardTest.Choice choose(List<Setup> setups, Tape past, Context context) {
        List<Double> ratios = context.map("", setups.size(), point -> {
            Backtest account = setups.get(point).backtest(past, 1);
            return account.deals().isEmpty()
                    ? Double.NaN
                    : account.performance().sharpe();
        });
        GridShape shape = grid.shape();
        int best = shape.best(point -> shape.plateau(point, ratios::get));
        boolean trades = !ratios.get(best).isNaN();
        return new ForwardTest.Choice(
                trades ? Optional.of(setups.get(best)) : Optional.empty(), best, ratios.get(best));
    }

    /** Each part is traded with fresh capital, so that a setting that is ruined in one still counts in the others. */
    private static double overfitting(List<Setup> setups, Tape tape, Context context) {
        long steps = tape.path().size() - 1L;
        if (steps < PARTS * SHORTEST) {
            return Double.NaN;
        }
        return Overfitting.probability(
                context.map(
                        "",
                        setups.size(),
                        point -> IntStream.range(0, PARTS)
                                .mapToObj(
                                        k -> tape.steps((int) (k * steps / PARTS), (int) ((k + 1) * steps / PARTS) + 1))
                                .map(part -> Overfitting.Part.of(
                                        setups.get(point).backtest(part, 1).returns()))
                                .toList()),
                context);
    }

    @Override
    public String toString() {
        return "walk forward over " + grid;
    }
}
