package org.nonstat.changepoints.internal.search;

/** What can change. */
public enum Aspect {
    LEVEL,
    SPREAD,
    TREND,
    SHAPE
}
