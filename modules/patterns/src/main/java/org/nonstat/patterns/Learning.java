package org.nonstat.patterns;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.learning.LibraryFit;
import org.nonstat.patterns.internal.model.Regime;

/** A library as a {@link Learner} made it, with how well the windows of each state agree. */
public final class Learning {
    private final PatternLibrary library;
    private final List<State> states;
    private final List<String> leftOut;
    private final double accuracy;

    Learning(LibraryFit fit) {
        this.library = new PatternLibrary(fit.library());
        this.states = IntStream.range(0, fit.library().size())
                .mapToObj(k -> new State(fit.library().get(k), fit.states().get(k)))
                .toList();
        this.leftOut = fit.leftOut();
        this.accuracy = fit.accuracy();
    }

    public PatternLibrary library() {
        return library;
    }

    /** Returns the states, in the library's order. */
    public List<State> states() {
        return states;
    }

    /** Returns the names of the states that never lasted a whole window, and so have no pattern. */
    public List<String> leftOut() {
        return leftOut;
    }

    /**
     * Returns the share of held-out windows that are nearest to the mean of their own state, in five folds and averaged over
     * the states, so that chance gives 1/states. It is NaN unless labels gave two states or more, each of five windows.
     */
    public double accuracy() {
        return accuracy;
    }

    @Override
    public String toString() {
        return states.stream().map(State::toString).collect(Collectors.joining(", ", "Learnt ", ""));
    }

    /** What was seen of one state. */
    public static final class State {
        private final Regime regime;
        private final LibraryFit.StateFit fit;

        private State(Regime regime, LibraryFit.StateFit fit) {
            this.regime = regime;
            this.fit = fit;
        }

        public String name() {
            return regime.name();
        }

        /** Returns the number of windows that its pattern is the mean of. */
        public int windows() {
            return fit.group().members().length;
        }

        /** Returns the number of its windows that were too far from the pattern, and were left out of it. */
        public int outliers() {
            return fit.outliers();
        }

        /** Returns the L1 distance ρ that a share ρ/2 of its successive windows exceed, and at least the {@link #noise}. */
        public double level() {
            return fit.group().level();
        }

        /** Returns the level that windows of independent values from its pattern would have. */
        public double noise() {
            return fit.group().noise();
        }

        /** Returns whether the level is at most a quarter above the noise. */
        public boolean isPure() {
            return fit.group().isPure();
        }

        /** Returns the mean of its values, as they were transformed and scaled; NaN for letters. */
        public double mean() {
            return fit.mean();
        }

        /** Returns the standard deviation of the same values; NaN for letters. */
        public double deviation() {
            return fit.deviation();
        }

        /** Returns the mean number of values that a stay in it lasts. */
        public double meanDwell() {
            return regime.dwell().mean();
        }

        @Override
        public String toString() {
            return name() + " (" + Words.count(windows(), "window") + ")";
        }
    }
}
