package org.nonstat.functionals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.nonstat.api.Words;

/** What a {@link WalkForward} found: the account on bars that no choice had seen, and how far choosing can be trusted. */
public final class ForwardTest {
    /** The setting at a point of the grid, unless none traded, and its annual Sharpe ratio where it was chosen. */
    record Choice(Optional<Setup> setup, int point, double sharpe) {}

    /** One choice, and the bars that it was traded on. */
    public static final class Fold {
        private final Choice choice;
        private final int start;
        private final int end;
        private final double netReturn;
        private final int trades;

        Fold(Choice choice, int start, int end, double netReturn, int trades) {
            this.choice = choice;
            this.start = start;
            this.end = end;
            this.netReturn = netReturn;
            this.trades = trades;
        }

        /** Returns the setting that was chosen. If none traded on the bars before, there is none, and the fold stays out. */
        public Optional<Setup> setup() {
            return choice.setup();
        }

        /** Returns the number of that setting in the grid, whose last dimension changes fastest. */
        public OptionalInt point() {
            return choice.setup().isPresent() ? OptionalInt.of(choice.point()) : OptionalInt.empty();
        }

        /** Returns its annual Sharpe ratio on the bars that it was chosen on, or NaN. */
        public double trainSharpe() {
            return choice.sharpe();
        }

        /** Returns the index of the first bar that was traded. The choice saw only those before. */
        public int start() {
            return start;
        }

        /** Returns the index after the last bar that was traded. */
        public int end() {
            return end;
        }

        /** Returns the net return, as a fraction of the capital that the fold began with. */
        public double netReturn() {
            return netReturn;
        }

        public int trades() {
            return trades;
        }

        @Override
        public String toString() {
            return "bars " + start + " to " + end + ": "
                    + setup().map(Setup::toString).orElse("out") + ": " + Words.percent(netReturn);
        }
    }

    private final List<Fold> folds;
    private final Backtest account;
    private final Backtest buyAndHold;
    private final double overfitting;
    private final EdgeTest edge;
    private final int trade;

    ForwardTest(List<Fold> folds, Backtest account, Backtest buyAndHold, double overfitting, EdgeTest edge, int trade) {
        this.folds = folds;
        this.account = account;
        this.buyAndHold = buyAndHold;
        this.overfitting = overfitting;
        this.edge = edge;
        this.trade = trade;
    }

    public List<Fold> folds() {
        return folds;
    }

    /** Returns the number of bars that each choice was made on. */
    public int train() {
        return folds.get(0).start();
    }

    /** Returns the number of bars in a fold. The last may have fewer. */
    public int trade() {
        return trade;
    }

    /** Returns the account over all folds. Its step 0 is the bar before the first. */
    public Backtest account() {
        return account;
    }

    /** Returns the baseline on the same bars, at the same costs. */
    public Backtest buyAndHold() {
        return buyAndHold;
    }

    /**
     * Returns the probability of backtest overfitting: how often the setting that is best on half of the history ranks
     * below the median on the other half. It is about a half where choosing is of no use, and NaN if no setting trades.
     */
    public double overfitting() {
        return overfitting;
    }

    /** Returns the test of the account's timing. */
    public EdgeTest edge() {
        return edge;
    }

    @Override
    public String toString() {
        return Words.count(folds.size(), "fold") + ": " + account + "; overfitting " + Words.percent(overfitting);
    }
}
