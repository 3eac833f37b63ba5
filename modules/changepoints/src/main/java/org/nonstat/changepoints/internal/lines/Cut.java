package org.nonstat.changepoints.internal.lines;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A cut that one search has made.
 *
 * @param deviance its z², by which cuts of any kind compare
 * @param pValue how often that search cuts a series with no change so clearly
 * @param turn whether the lines on its two sides meet, so that only the slope changes
 */
public record Cut(Place place, double deviance, double pValue, boolean turn) {
    public int index() {
        return place.index();
    }

    public Cut plus(int offset) {
        return new Cut(place.plus(offset), deviance, pValue, turn);
    }

    /** Returns 0, the indexes of some cuts in order, and the size. */
    public static int[] bounds(List<Cut> cuts, int size) {
        return IntStream.concat(IntStream.of(0, size), cuts.stream().mapToInt(Cut::index))
                .sorted()
                .distinct()
                .toArray();
    }

    static Cut exact(int index, double deviance, double pValue) {
        return new Cut(new Place(index, index, index), deviance, pValue, false);
    }

    /** Returns, in order, the clearest of the cuts that leave room for a segment on each side. */
    static List<Cut> apart(List<Cut> cuts, int size) {
        NavigableMap<Integer, Cut> kept = new TreeMap<>();
        cuts.stream()
                .filter(cut -> cut.index() >= Merging.SHORTEST && cut.index() <= size - Merging.SHORTEST)
                .sorted(Comparator.comparingDouble(cut -> -cut.deviance()))
                .forEachOrdered(cut -> {
                    if (kept.subMap(cut.index() - Merging.SHORTEST, false, cut.index() + Merging.SHORTEST, false)
                            .isEmpty()) {
                        kept.put(cut.index(), cut);
                    }
                });
        return List.copyOf(kept.values());
    }
}
