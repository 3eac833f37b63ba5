package org.nonstat.changepoints.internal.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nonstat.changepoints.internal.lines.Cut;
import org.nonstat.changepoints.internal.lines.Place;

/**
 * A cut with the searches that made it.
 *
 * @param fixed whether it keeps its place, being exact, or a turn that describes a wandering course
 */
record Candidate(Cut cut, Set<Sign> seen, boolean fixed) {
    private static final int SAME = 4;

    /** The p-value is divided by the search's share of α, so that all are held against α itself. */
    static List<Candidate> of(List<Cut> cuts, Sign sign) {
        return cuts.stream()
                .map(cut -> new Candidate(
                        new Cut(cut.place(), cut.deviance(), Math.min(1, cut.pValue() / sign.share), cut.turn()),
                        Set.of(cut.turn() ? Sign.TURN : sign),
                        false))
                .toList();
    }

    static int[] bounds(List<Candidate> candidates, int size) {
        return Cut.bounds(candidates.stream().map(Candidate::cut).toList(), size);
    }

    /** Returns both lists in order. Two cuts whose intervals meet are one change, at the place that is known better. */
    static List<Candidate> union(List<Candidate> first, List<Candidate> second) {
        NavigableMap<Integer, Candidate> known = new TreeMap<>();
        first.forEach(one -> known.put(one.index(), one));
        NavigableMap<Integer, Candidate> all = new TreeMap<>(known);
        for (Candidate added : second) {
            Candidate joined = Stream.of(known.floorEntry(added.index()), known.higherEntry(added.index()))
                    .filter(entry -> entry != null && entry.getValue().meets(added))
                    .map(Map.Entry::getValue)
                    .reduce((a, b) -> added.index() - a.index() <= b.index() - added.index() ? a : b)
                    .map(old -> {
                        known.remove(old.index());
                        all.remove(old.index());
                        return old.with(added);
                    })
                    .orElse(added);
            all.merge(joined.index(), joined, Candidate::with);
        }
        return new ArrayList<>(all.values());
    }

    static List<Candidate> fixed(List<Cut> cuts, Sign sign) {
        return of(cuts, sign).stream()
                .map(one -> new Candidate(one.cut, one.seen, true))
                .toList();
    }

    int index() {
        return cut.index();
    }

    boolean isOfLines() {
        return Set.of(Sign.STEP, Sign.TURN).containsAll(seen);
    }

    private boolean meets(Candidate other) {
        Place a = cut.place();
        Place b = other.cut.place();
        if (fixed) {
            return b.earliest() - SAME <= a.index() && a.index() <= b.latest() + SAME;
        }
        return a.earliest() - SAME <= b.latest() && b.earliest() - SAME <= a.latest();
    }

    /** The residuals of tied values step wherever a line was cut, so agreeing with that cut does not make its place surer. */
    private Place place(Place other) {
        Place own = cut.place();
        if (fixed || other.width() >= own.width()) {
            return own;
        }
        return isOfLines() && Math.abs(other.index() - own.index()) <= SAME
                ? new Place(
                        other.index(),
                        Math.min(own.earliest(), other.earliest()),
                        Math.max(own.latest(), other.latest()))
                : other;
    }

    private Candidate with(Candidate other) {
        Set<Sign> both = EnumSet.copyOf(seen);
        both.addAll(other.seen);
        return new Candidate(
                new Cut(
                        place(other.cut.place()),
                        Math.max(cut.deviance(), other.cut.deviance()),
                        Math.min(cut.pValue(), other.cut.pValue()),
                        cut.turn()),
                both,
                fixed);
    }
}
