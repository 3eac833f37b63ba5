package org.nonstat.patterns.internal.learning;

import java.util.List;
import org.nonstat.patterns.internal.model.Spell;

/** What makes windows alike. */
public sealed interface Grouping {
    /** The states come from the windows themselves. */
    record Clusters(int states) implements Grouping {
        public static final int AUTOMATIC = 0;

        @Override
        public String toString() {
            return states == AUTOMATIC ? "clustering" : "clustering into " + states;
        }
    }

    /** The state of each stretch is known before any window is counted. */
    sealed interface Supervised extends Grouping {
        /** The stays of one of the series, as indexes into its codes. */
        List<Spell> spells(StateLabeller labeller, TrainingWindows training, int series);
    }

    record Trend(double threshold) implements Supervised {
        @Override
        public List<Spell> spells(StateLabeller labeller, TrainingWindows training, int series) {
            return labeller.byTrend(
                    training.original(series), training.codes().get(series), training.window(), threshold);
        }

        @Override
        public String toString() {
            return "trend beyond " + threshold;
        }
    }

    record DailyRange(int states) implements Supervised {
        @Override
        public List<Spell> spells(StateLabeller labeller, TrainingWindows training, int series) {
            return labeller.byRange(training.original(series), training.codes().get(series), states);
        }

        @Override
        public String toString() {
            return "daily range into " + states;
        }
    }

    record Given(List<Labelling> labellings) implements Supervised {
        @Override
        public List<Spell> spells(StateLabeller labeller, TrainingWindows training, int series) {
            return labellings.get(series).spells(labeller, training.codes().get(series));
        }

        @Override
        public String toString() {
            return "labels";
        }
    }
}
