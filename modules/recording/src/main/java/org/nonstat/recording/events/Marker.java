package org.nonstat.recording.events;

/**
 * A moment or a stretch on the axis of a recording.
 *
 * @param source the id of the study that found it, the name of its trigger channel, or an empty string
 * @param channel the one channel that it is about, or an empty string
 * @param detail what else there is to say of it
 * @param number which one of its label it is, from 1, or 0 until that is known
 */
public record Marker(
        Kind kind, String label, double from, double to, String source, String channel, String detail, int number) {
    /** A later kind is drawn over an earlier one, and its label is placed first. */
    public enum Kind {
        STATE,
        ANNOTATION,
        GAP,
        BASELINE,
        MARK,
        CHANGE,
        ALARM
    }

    public static Marker of(Kind kind, String label, double from, double to) {
        return new Marker(kind, label, from, Math.max(from, to), "", "", "", 0);
    }

    Marker foundBy(String study, String inChannel, String words) {
        return new Marker(kind, label, from, to, study, inChannel, words, number);
    }

    Marker numbered(int count) {
        return new Marker(kind, label, from, to, source, channel, detail, count);
    }

    /** Returns its label, with its channel. */
    public String title() {
        return channel.isEmpty() ? label : label + ": " + channel;
    }
}
