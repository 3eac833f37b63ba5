package org.nonstat.patterns.internal.learning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Words;
import org.nonstat.transforms.Stretch;

/**
 * The stays that marks stand for, in order and with none over another. Epochs of one name that adjoin are one stay, and a
 * shorter mark interrupts a longer one. What is marked as bad or unscored is in no state.
 *
 * @param moments the marks that have no length and were passed over
 * @param excluded the names of the marks whose stretches are in no state
 */
public record MarkedStays(List<Stay> stays, int moments, List<String> excluded) {
    /** MNE's marks of bad data, and the epochs of a hypnogram that are no stage of sleep. */
    private static final Pattern NO_STATE =
            Pattern.compile("BAD|(?i:bad_.*|(sleep stage )?\\?|unscored|movement time)");

    private static final String UNNAMED = "marked";
    private static final String NONE = "";

    /** A state from one index up to another. */
    public record Stay(String name, int from, int to) {
        int length() {
            return to - from;
        }
    }

    /** The marks are in order. Where no state's mark has a length, as with triggers, each lasts until the next. */
    public static MarkedStays of(List<Stretch> marks, int size) {
        List<Stay> given = marks.stream()
                .map(mark -> new Stay(name(mark), mark.from(), mark.to()))
                .toList();
        List<Stay> bad = given.stream()
                .filter(stay -> NO_STATE.matcher(stay.name).matches() && stay.length() > 0)
                .toList();
        List<Stay> rest = given.stream()
                .filter(stay -> !NO_STATE.matcher(stay.name).matches() || stay.length() == 0)
                .toList();
        boolean triggers = rest.stream().allMatch(stay -> stay.length() == 0);
        List<Stay> lasting = triggers ? untilTheNext(rest, size) : rest;
        TreeMap<Integer, String> changes = new TreeMap<>(Map.of(0, NONE));
        lasting.stream()
                .sorted(Comparator.comparingInt(stay -> -stay.length()))
                .forEach(
                        stay -> paint(changes, stay, NO_STATE.matcher(stay.name).matches() ? NONE : stay.name));
        bad.forEach(stay -> paint(changes, stay, NONE));
        return new MarkedStays(
                runs(changes),
                triggers
                        ? 0
                        : (int) rest.stream().filter(stay -> stay.length() == 0).count(),
                bad.stream().map(Stay::name).distinct().toList());
    }

    private static String name(Stretch mark) {
        String name = Words.printable(mark.label()).strip();
        return name.isEmpty() ? UNNAMED : name;
    }

    private static List<Stay> untilTheNext(List<Stay> moments, int size) {
        return IntStream.range(0, moments.size())
                .mapToObj(k -> new Stay(
                        moments.get(k).name,
                        moments.get(k).from,
                        k + 1 < moments.size() ? moments.get(k + 1).from : size))
                .toList();
    }

    /** The map gives the state from each index on. */
    private static void paint(TreeMap<Integer, String> changes, Stay stay, String name) {
        if (stay.length() > 0) {
            changes.put(stay.to, changes.floorEntry(stay.to).getValue());
            changes.subMap(stay.from, stay.to).clear();
            changes.put(stay.from, name);
        }
    }

    private static List<Stay> runs(TreeMap<Integer, String> changes) {
        List<Stay> stays = new ArrayList<>();
        String name = NONE;
        int from = 0;
        for (Map.Entry<Integer, String> change : changes.entrySet()) {
            if (!change.getValue().equals(name)) {
                if (!name.equals(NONE)) {
                    stays.add(new Stay(name, from, change.getKey()));
                }
                name = change.getValue();
                from = change.getKey();
            }
        }
        return stays;
    }

    /**
     * The longest window, up to the usual one, that leaves out no state whose stays reach the least. It fits all the stays
     * of such a state that are at least half as long as its longest.
     */
    public static int fittingWindow(List<MarkedStays> all, int usual, int least) {
        Collection<List<Integer>> lengths = all.stream()
                .flatMap(one -> one.stays.stream())
                .filter(stay -> stay.length() >= least)
                .collect(Collectors.groupingBy(Stay::name, Collectors.mapping(Stay::length, Collectors.toList())))
                .values();
        int window = usual;
        for (List<Integer> own : lengths) {
            int longest = own.stream().mapToInt(length -> length).max().orElse(usual);
            if (longest < usual) {
                window = own.stream().filter(length -> 2 * length >= longest).reduce(window, Math::min);
            }
        }
        return window;
    }
}
