package org.nonstat.trajectories.internal;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;

/**
 * The forecast as look-up tables. The horizon is cut into stages within which the law hardly moves; a stage's table holds
 * F⁻¹(y) for the rank y of each value of the history, in order of time. A block of a path is then a plain copy.
 */
public final class StepTables {
    /** In the C norm, between the first and the last law of a stage. */
    private static final double TOLERANCE = 0.002;

    private static final int MOST_STAGES = 48;

    private record Stage(int first, int last, double change) {}

    private final int[] lastSteps;
    private final double[][] tables;

    public StepTables(Evolution evolution, Ranks ranks, Levels levels, boolean zeroDrift) {
        List<Stage> stages = stages(evolution);
        lastSteps = stages.stream().mapToInt(Stage::last).toArray();
        tables = new double[stages.size()][ranks.size()];
        for (int s = 0; s < tables.length; s++) {
            Distribution law =
                    evolution.at((stages.get(s).first() + stages.get(s).last()) / 2);
            int atom = 0;
            for (int rank = 0; rank < ranks.size(); rank++) {
                while (law.cumulative(atom) < (rank + 0.5) / ranks.size()) {
                    atom++;
                }
                tables[s][ranks.byRank()[rank]] = law.atom(atom);
            }
            levels.prepare(tables[s], zeroDrift);
        }
    }

    private static List<Stage> stages(Evolution evolution) {
        PriorityQueue<Stage> stages = new PriorityQueue<>(
                Comparator.comparingDouble(Stage::change).reversed().thenComparingInt(Stage::first));
        stages.add(stage(evolution, 1, evolution.horizon()));
        while (stages.size() < MOST_STAGES && stages.element().change() > TOLERANCE) {
            Stage widest = stages.remove();
            int middle = (widest.first() + widest.last()) / 2;
            stages.add(stage(evolution, widest.first(), middle));
            stages.add(stage(evolution, middle + 1, widest.last()));
        }
        return stages.stream().sorted(Comparator.comparingInt(Stage::first)).toList();
    }

    private static Stage stage(Evolution evolution, int first, int last) {
        return new Stage(first, last, first == last ? 0 : evolution.at(first).distanceTo(evolution.at(last)));
    }

    int horizon() {
        return lastSteps[lastSteps.length - 1];
    }

    int historySize() {
        return tables[0].length;
    }

    int lastStep(int stage) {
        return lastSteps[stage];
    }

    double[] table(int stage) {
        return tables[stage];
    }
}
