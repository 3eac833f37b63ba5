package org.nonstat.api;

import java.util.List;

/** An axis of a chart. */
public final class Axis {
    /** How positions on the axis are spaced and written. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC,
        /** Shares, written as percentages. */
        PERCENT,
        /** Microseconds since 1970. */
        CALENDAR,
        /** Microseconds since midnight. */
        TIME_OF_DAY,
        /** The indexes of {@link #names}. */
        NAMES
    }

    private final String label;
    private final Scale scale;
    private final List<String> names;

    private Axis(String label, Scale scale, List<String> names) {
        this.label = label;
        this.scale = scale;
        this.names = names;
    }

    public static Axis of(String label) {
        return of(label, Scale.LINEAR);
    }

    public static Axis of(String label, Scale scale) {
        return new Axis(label, scale, List.of());
    }

    /** Returns an axis whose positions 0, 1, 2… stand for names. */
    public static Axis of(String label, List<String> names) {
        return new Axis(label, Scale.NAMES, List.copyOf(names));
    }

    /** Returns the axis that {@link #position} gives places on. */
    public static Axis of(Timeline timeline) {
        return switch (timeline.clock()) {
            case NONE -> of("index");
            case ELAPSED -> of("time, s");
            case TIME_OF_DAY -> of("time", Scale.TIME_OF_DAY);
            case DATE, LOCAL -> of("time", Scale.CALENDAR);
            case UTC -> of("time, UTC", Scale.CALENDAR);
        };
    }

    /** Returns the axis for the values of a series. */
    public static Axis of(Series series) {
        return of(series.unit().isEmpty() ? series.name() : series.name() + ", " + series.unit());
    }

    /** Returns where a value stands on the axis of its timeline. */
    public static double position(Timeline timeline, int index) {
        return timeline.time(index) / (timeline.clock() == Clock.ELAPSED ? (double) Clock.SECOND : 1);
    }

    public String label() {
        return label;
    }

    public Scale scale() {
        return scale;
    }

    public List<String> names() {
        return names;
    }
}
