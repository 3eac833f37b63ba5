package org.nonstat.patterns.internal.learning;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Series;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Spell;
import org.nonstat.patterns.internal.model.StoredDistribution;
import org.nonstat.patterns.internal.recognition.WindowClassifier;

/** Estimates how a series switches: the states' probabilities, the matrix, and the distributions of dwell and transition times. */
final class SwitchingEstimator {
    private SwitchingEstimator() {}

    /** The stays that the library itself recognises. One shorter than a window is a passage, not a stay. */
    static List<Spell> recognised(Library library, Series codes) {
        int window = library.window();
        int step = Math.max(1, window / 10);
        WindowClassifier classifier = new WindowClassifier(library, window);
        IntStream.Builder found = IntStream.builder();
        for (int t = 0; t < codes.size(); t++) {
            if (classifier.add((long) codes.get(t)) && (t + 1 - window) % step == 0) {
                found.add(classifier.read().state());
            }
        }
        int[] states = found.build().toArray();
        // A run of windows covers from the start of its first to the end of its last, less the overhang that the level
        // tolerates.
        return Spell.joined(Spell.runs(states.length, k -> states[k]).stream()
                .filter(run -> run.state() >= 0 && 2 * run.length() * step >= window)
                .map(run -> new Spell(
                        run.state(), run.from() * step + window / 4, (run.to() - 1) * step + window - window / 4))
                .toList());
    }

    /** Each list holds the stays of one series, in order. */
    static Library estimate(Library library, List<List<Spell>> histories) {
        double[][] counts = new double[library.size()][library.size()];
        DoubleStream.Builder gaps = DoubleStream.builder();
        for (List<Spell> spells : histories) {
            for (int k = 1; k < spells.size(); k++) {
                counts[spells.get(k - 1).state()][spells.get(k).state()]++;
                gaps.add(Math.max(0, spells.get(k).from() - spells.get(k - 1).to()));
            }
        }
        double[] transitions = gaps.build().toArray();
        return new Library(
                library.window(),
                library.transform(),
                library.alphabet(),
                IntStream.range(0, library.size())
                        .mapToObj(state -> {
                            double[] dwells = histories.stream()
                                    .flatMap(List::stream)
                                    .filter(spell -> spell.state() == state)
                                    .mapToDouble(Spell::length)
                                    .toArray();
                            return library.get(state)
                                    .switching(
                                            dwells.length == 0 ? library.window() : StatUtils.sum(dwells),
                                            dwells.length == 0
                                                    ? StoredDistribution.constant(library.window())
                                                    : StoredDistribution.ofSample(dwells),
                                            counts[state]);
                        })
                        .toList(),
                transitions.length == 0 ? StoredDistribution.constant(0) : StoredDistribution.ofSample(transitions));
    }
}
