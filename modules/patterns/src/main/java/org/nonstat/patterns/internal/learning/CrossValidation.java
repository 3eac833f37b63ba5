package org.nonstat.patterns.internal.learning;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.patterns.internal.model.Shares;

/** How often a window is nearest to the pattern of its own state, when that pattern was made without it. */
final class CrossValidation {
    private static final int FOLDS = 5;

    private CrossValidation() {}

    /**
     * The mean over the states, so that chance gives 1/states; NaN unless there are two states of five windows each. Each
     * state's windows are held out in five successive runs, since neighbours are alike.
     */
    static double accuracy(List<int[]> members, List<double[]> windows) {
        if (members.size() < 2 || members.stream().anyMatch(own -> own.length < FOLDS)) {
            return Double.NaN;
        }
        double right = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            int held = fold;
            List<double[]> patterns = members.stream()
                    .map(own -> Shares.mean(of(own, windows, held, false)))
                    .toList();
            for (int state = 0; state < members.size(); state++) {
                for (double[] window : of(members.get(state), windows, held, true)) {
                    right += nearest(patterns, window) == state ? 1.0 / members.get(state).length : 0;
                }
            }
        }
        return Math.min(1, right / members.size());
    }

    private static List<double[]> of(int[] own, List<double[]> windows, int fold, boolean inside) {
        return IntStream.range(0, own.length)
                .filter(k -> ((long) k * FOLDS / own.length == fold) == inside)
                .mapToObj(k -> windows.get(own[k]))
                .toList();
    }

    private static int nearest(List<double[]> patterns, double[] window) {
        return IntStream.range(0, patterns.size())
                .boxed()
                .min(Comparator.comparingDouble(state -> Shares.distance(patterns.get(state), window)))
                .orElse(0);
    }
}
