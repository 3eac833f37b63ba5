package org.nonstat.api;

/** A marked moment or stretch of a recording, on the clock of the dataset's series. */
public final class Event {
    private final long time;
    private final long duration;
    private final String label;

    private Event(long time, long duration, String label) {
        this.time = time;
        this.duration = duration;
        this.label = label;
    }

    /** Returns an event. Time and duration are in microseconds; a moment has the duration 0. */
    public static Event of(long time, long duration, String label) {
        return new Event(time, duration, label);
    }

    public long time() {
        return time;
    }

    public long duration() {
        return duration;
    }

    public String label() {
        return label;
    }
}
