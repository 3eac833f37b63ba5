package org.nonstat.desktop.plot;

import java.util.Properties;
import org.openide.util.ChangeSupport;

/** The part of an axis that is in view. The axis runs from 0 to a length. */
public final class Viewport {
    private final ChangeSupport changes = new ChangeSupport(this);
    private final double narrowest;
    private double length;
    private Span span;

    public Viewport(double length, double narrowest) {
        this.narrowest = narrowest;
        this.length = length;
        span = new Span(0, length);
    }

    public Span span() {
        return span;
    }

    public double length() {
        return length;
    }

    public void onChange(Runnable told) {
        changes.addChangeListener(event -> told.run());
    }

    public void setLength(double newLength) {
        length = newLength;
        show(span.from(), span.width());
    }

    /** Shows a width from a place on, or as near to that as the axis allows. */
    public void show(double from, double width) {
        double allowed = Math.min(length, Math.max(narrowest, width));
        double start = Math.max(0, Math.min(length - allowed, from));
        span = new Span(start, start + allowed);
        changes.fireChange();
    }

    public void showAll() {
        show(0, length);
    }

    /** Moves by a share of the width. */
    public void scroll(double share) {
        show(span.at(share), span.width());
    }

    /** Changes the width, and keeps in place what stands at a share of it. */
    public void resize(double width, double share) {
        double allowed = Math.min(length, Math.max(narrowest, width));
        show(span.at(share) - share * allowed, allowed);
    }

    /** Keeps the span under a key from now on, and first goes to the one that is there. Returns whether there was one. */
    public boolean keepIn(Properties state, String key) {
        String[] kept = state.getProperty(key, "").split(" ", -1);
        if (kept.length == 2) {
            show(Double.parseDouble(kept[0]), Double.parseDouble(kept[1]));
        }
        onChange(() -> state.setProperty(key, span.from() + " " + span.width()));
        return kept.length == 2;
    }
}
