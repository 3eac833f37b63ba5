package org.nonstat.patterns.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A stay in one state, from one index up to another. */
public record Spell(int state, int from, int to) {
    public int length() {
        return to - from;
    }

    /** Joins neighbours of one state, over whatever lies between them. */
    public static List<Spell> joined(List<Spell> spells) {
        List<Spell> joined = new ArrayList<>();
        for (Spell spell : spells) {
            boolean continues = !joined.isEmpty() && joined.get(joined.size() - 1).state == spell.state;
            joined.add(continues ? new Spell(spell.state, joined.remove(joined.size() - 1).from, spell.to) : spell);
        }
        return joined;
    }

    /** The runs of equal states among some indexes. */
    public static List<Spell> runs(int size, IntUnaryOperator stateAt) {
        List<Spell> runs = new ArrayList<>();
        for (int from = 0, to = 1; from < size; from = to++) {
            int state = stateAt.applyAsInt(from);
            while (to < size && stateAt.applyAsInt(to) == state) {
                to++;
            }
            runs.add(new Spell(state, from, to));
        }
        return runs;
    }
}
