package org.nonstat.patterns.internal.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Labels;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Transform;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Shares;
import org.nonstat.patterns.internal.model.Spell;
import org.nonstat.patterns.internal.model.StoredDistribution;
import org.nonstat.trajectories.Bundle;

/** Paths that dwell in a state and then cross a bridge to the next. Path i depends on the seed and on i alone. */
public record RegimeBundle(
        Library library,
        List<Spell> script,
        @Override int paths,
        @Override int steps,
        double start,
        Context context) implements Bundle {
    /** The stays of a path, as steps. Between two of them it is in transition. The last may go past the horizon. */
    public List<Spell> spells(int path) {
        if (!script.isEmpty()) {
            return script;
        }
        RandomGenerator random = context.random("states", path);
        List<Spell> spells = new ArrayList<>();
        int state = Shares.pick(
                library.regimes().stream().mapToDouble(Regime::probability).toArray(), random);
        for (long from = 1;
                spells.isEmpty() || spells.get(spells.size() - 1).to() <= steps;
                state = Shares.pick(library.get(state).next(), random)) {
            long to = from + Math.max(1, length(library.get(state).dwell(), random));
            spells.add(new Spell(state, (int) from, (int) to));
            from = to + length(library.transitionTime(), random);
        }
        return spells;
    }

    private static long length(StoredDistribution time, RandomGenerator random) {
        return Math.max(0, Math.min(100_000_000, Math.round(time.draw(random))));
    }

    @Override
    public void fill(int path, double[] into) {
        RandomGenerator random = context.random("values", path);
        Transform.Inverse inverse =
                Extensions.get(Transform.class, library.transform()).inverse();
        List<Spell> spells = spells(path);
        into[0] = start;
        for (int t = 1, k = 0; t <= steps; t++) {
            k += k + 1 < spells.size() && t >= spells.get(k + 1).from() ? 1 : 0;
            Spell spell = spells.get(k);
            boolean crossed = t >= spell.to()
                    && k + 1 < spells.size()
                    && random.nextDouble() * (spells.get(k + 1).from() - spell.to()) < t + 0.5 - spell.to();
            double value = requireNonNull(
                            library.get(spells.get(crossed ? k + 1 : k).state()).values())
                    .draw(random);
            into[t] = inverse == Transform.Inverse.EXP_SUM
                    ? into[t - 1] * Math.exp(value)
                    : inverse == Transform.Inverse.SUM ? into[t - 1] + value : value;
        }
        if (!Double.isFinite(into[steps])) {
            throw NonstatException.badData(
                    "a path leaves the range of numbers",
                    "Check the scale of the patterns against the library's transform");
        }
    }

    /** The true state at each step of a path. */
    public Labels labels(int path) {
        List<Spell> spells = spells(path);
        int[] starts = spells.stream().mapToInt(Spell::from).toArray();
        return Labels.of("state", steps + 1, step -> {
            int found = Arrays.binarySearch(starts, step);
            int k = Math.max(0, found >= 0 ? found : -found - 2);
            return step < spells.get(k).to() || k + 1 == spells.size()
                    ? library.get(spells.get(k).state()).name()
                    : Library.TRANSITION;
        });
    }
}
