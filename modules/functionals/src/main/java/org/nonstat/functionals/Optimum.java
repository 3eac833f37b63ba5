package org.nonstat.functionals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;

/**
 * What an {@link Optimizer} found: the winner, how it did on data that did not choose it, and every setting's score.
 *
 * <pre>{@code int fast = best.get(FAST); double stop = best.setup().moneyManagement().stopLoss();}</pre>
 */
public final class Optimum {
    /** One point of the grid, on the paths that the choice was made on. */
    public static final class Trial {
        private final Setup setup;
        private final Estimate estimate;
        private final double plateau;

        private final boolean eligible;

        Trial(Setup setup, Estimate estimate, double plateau, boolean eligible) {
            this.eligible = eligible;
            this.setup = setup;
            this.estimate = estimate;
            this.plateau = plateau;
        }

        public Setup setup() {
            return setup;
        }

        public Estimate estimate() {
            return estimate;
        }

        /**
         * Returns whether it trades enough to win: on at least half as many paths as the busiest setting does. One
         * that does not is no neighbour either.
         */
        public boolean isEligible() {
            return eligible;
        }

        /** Returns the score min(S, (S + 2N)/3), where S is its {@link Estimate#ratio} and N the mean of its neighbours'. */
        public double plateau() {
            return plateau;
        }

        @Override
        public String toString() {
            return setup + ": " + estimate;
        }
    }

    /** The winner or one of its baselines, measured again. */
    public static final class Candidate {
        private final Setup setup;
        private final Estimate fresh;
        private final OptionalDouble onHistory;
        private final OptionalDouble onHeldBack;

        Candidate(Setup setup, Estimate fresh, OptionalDouble onHistory, OptionalDouble onHeldBack) {
            this.setup = setup;
            this.fresh = fresh;
            this.onHistory = onHistory;
            this.onHeldBack = onHeldBack;
        }

        public Setup setup() {
            return setup;
        }

        /** Returns its estimate on paths that had no part in the choice. */
        public Estimate fresh() {
            return fresh;
        }

        /** Returns its value on the history that the paths were drawn from, if there is one. */
        public OptionalDouble onHistory() {
            return onHistory;
        }

        /** Returns its value on the real data that was held back, if any was. */
        public OptionalDouble onHeldBack() {
            return onHeldBack;
        }

        @Override
        public String toString() {
            return setup + ": " + fresh;
        }
    }

    private final List<Trial> trials;
    private final Candidate winner;
    private final Optional<Candidate> bestOnHistory;
    private final Optional<Candidate> buyAndHold;
    private final EdgeTest edge;
    private final Optional<Setup> bestTimed;

    Optimum(
            List<Trial> trials,
            Candidate winner,
            Optional<Candidate> bestOnHistory,
            Optional<Candidate> buyAndHold,
            EdgeTest edge,
            Optional<Setup> bestTimed) {
        this.bestTimed = bestTimed;
        this.trials = trials;
        this.winner = winner;
        this.bestOnHistory = bestOnHistory;
        this.buyAndHold = buyAndHold;
        this.edge = edge;
    }

    /** Returns the winning settings with their costs, ready for a {@link Backtest} or a {@link StressTest}. */
    public Setup setup() {
        return winner.setup();
    }

    /**
     * Returns the winning value of one of the functional's own parameters.
     *
     * @throws NonstatException if it declares none of that name
     */
    public <T> T get(Parameter<T> parameter) {
        return setup().get(parameter);
    }

    /** Returns the eligible setting with the highest {@link Trial#plateau}; of equals, the first. If none trades, it is the first. */
    public Candidate winner() {
        return winner;
    }

    /** Returns what a plain backtest would choose: the strategy's setting with the best Sharpe ratio on the history. */
    public Optional<Candidate> bestOnHistory() {
        return bestOnHistory;
    }

    /** Returns the baseline of a strategy, at the winner's costs. */
    public Optional<Candidate> buyAndHold() {
        return buyAndHold;
    }

    public EdgeTest edge() {
        return edge;
    }

    /** Returns the setting that timed the real prices best, held-back ones included, and so gave the test its p-value. */
    public Optional<Setup> bestTimed() {
        return bestTimed;
    }

    /** Returns every point of the grid. Its last dimension changes fastest. */
    public List<Trial> trials() {
        return trials;
    }

    @Override
    public String toString() {
        return "best of " + Words.count(trials.size(), "setting") + ": " + winner + "; edge test " + edge;
    }
}
