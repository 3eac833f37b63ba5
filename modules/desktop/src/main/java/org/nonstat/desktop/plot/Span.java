package org.nonstat.desktop.plot;

/** A stretch of a horizontal axis. */
public record Span(double from, double to) {
    public double width() {
        return to - from;
    }

    /** Returns how far along it a place is, from 0 to 1. */
    public double share(double place) {
        return (place - from) / width();
    }

    public double at(double share) {
        return from + share * width();
    }
}
