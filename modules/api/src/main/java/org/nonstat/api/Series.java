package org.nonstat.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An immutable, named sequence of numbers, oldest first, with the place of each on a {@link Timeline}. */
public final class Series {
    /** What the values stand for, where the reader can tell. */
    public enum Role {
        MEASUREMENT,
        /** A quote, such as a close or a bid. Analyses of increments take the log-returns of any price by default. */
        PRICE,
        /** The first price of a bar. */
        OPEN,
        /** The highest price of a bar. */
        HIGH,
        /** The lowest price of a bar. */
        LOW,
        /** The traded amount of a quote. */
        VOLUME,
        /** A column that only counts the rows. */
        ROW_NUMBER,
        /** Each value is the Unicode code point of a letter. */
        LETTER;

        /** Returns whether the values are prices of some kind. */
        public boolean isPrice() {
            return this == PRICE || this == OPEN || this == HIGH || this == LOW;
        }
    }

    private final String name;
    private final String unit;
    private final Role role;
    private final Values values;
    private final Timeline timeline;

    private Series(String name, String unit, Role role, Values values, Timeline timeline) {
        if (values.size() != timeline.size()) {
            throw new IllegalArgumentException(values.size() + " values on a timeline of " + timeline.size());
        }
        this.name = name;
        this.unit = unit;
        this.role = role;
        this.values = values;
        this.timeline = timeline;
    }

    /** Returns a series without times that holds a copy of the values. */
    public static Series of(String name, double... values) {
        return of(name, Values.of(values), Timeline.indexed(values.length));
    }

    public static Series of(String name, Values values, Timeline timeline) {
        return new Series(name, "", Role.MEASUREMENT, values, timeline);
    }

    public String name() {
        return name;
    }

    /** Returns the unit, or an empty string. */
    public String unit() {
        return unit;
    }

    public Role role() {
        return role;
    }

    /** Returns whether it marks events and measures nothing: it is named as a trigger or a label is, and begins with codes. */
    public boolean isMarker() {
        return MarkerNames.isMarker(this);
    }

    /** Returns an event for each stretch that a marker spends away from rest, which is 0 or else its first code, named as "Status 7". */
    public List<Event> markedEvents() {
        return MarkerNames.events(this);
    }

    public Values values() {
        return values;
    }

    public Timeline timeline() {
        return timeline;
    }

    public int size() {
        return values.size();
    }

    public double get(int index) {
        return values.get(index);
    }

    public double last() {
        return values.get(size() - 1);
    }

    public double[] toArray() {
        return values.toArray();
    }

    public Series withName(String newName) {
        return new Series(newName, unit, role, values, timeline);
    }

    public Series withUnit(String newUnit) {
        return new Series(name, newUnit, role, values, timeline);
    }

    public Series withRole(Role newRole) {
        return new Series(name, unit, newRole, values, timeline);
    }

    /** Returns a series of the same name, unit and role with other content. */
    public Series with(Values newValues, Timeline newTimeline) {
        return new Series(name, unit, role, newValues, newTimeline);
    }

    /** Returns a view of the values from {@code from} up to, but not including, {@code to}. */
    public Series slice(int from, int to) {
        return with(values.slice(from, to), timeline.slice(from, to));
    }

    /** Returns a view of the last {@code count} values, or of all if there are fewer. */
    public Series tail(int count) {
        return slice(Math.max(0, size() - Require.atLeast("the length of a tail", count, 0)), size());
    }

    /** Returns a view of the values at the given ascending indexes. Each keeps its row and its time. */
    public Series pick(int[] indexes) {
        int[] kept = indexes.clone();
        return with(Values.computed(kept.length, i -> get(kept[i])), timeline.pick(kept));
    }

    /** Returns the stretches between the gaps of the recording. A series without gaps is one piece. */
    public List<Series> pieces() {
        int[] bounds = timeline.pieceBounds();
        return IntStream.range(1, bounds.length)
                .mapToObj(k -> slice(bounds[k - 1], bounds[k]))
                .toList();
    }

    /** Returns the adjacent whole windows of a length. They begin anew after each gap. */
    public List<Series> windows(int length) {
        Require.atLeast("the window", length, 1);
        return pieces().stream()
                .flatMap(piece -> IntStream.range(0, piece.size() / length)
                        .mapToObj(k -> piece.slice(k * length, (k + 1) * length)))
                .toList();
    }

    /** Returns the values that are present. Each keeps its row and its time. */
    public Series withoutMissing() {
        if (values instanceof CodedValues || !hasMissing()) {
            return this;
        }
        int[] present =
                IntStream.range(0, size()).filter(i -> !Double.isNaN(get(i))).toArray();
        return with(Values.wrap(Arrays.stream(present).mapToDouble(this::get).toArray()), timeline.pick(present));
    }

    private boolean hasMissing() {
        double[] block = new double[Math.min(size(), 128)];
        for (long from = 0; from < size(); from += block.length) {
            int count = (int) Math.min(block.length, size() - from);
            values.read((int) from, block, 0, count);
            for (int i = 0; i < count; i++) {
                if (Double.isNaN(block[i])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the transform of the values that are present. */
    public Series transform(Transform transform) {
        return transform.apply(withoutMissing());
    }

    @Override
    public String toString() {
        return name + " (" + size() + " values)";
    }
}
