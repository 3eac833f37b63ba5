package org.nonstat.functionals.internal.trading;

/** A strategy at work on one tape. It is asked at each close in turn, but for those that it has called quiet. */
public interface Decider {
    /** The side to hold after the close at a place: 1 for long, −1 for short, else 0. */
    int next(int place);

    /** A place from {@code from} to {@code to}, before which it is sure to want the same side while its position stays. */
    default int quietUntil(int from, int to, int wanted) {
        return from;
    }

    /** Whether it may open a side again at once after a stop. If not, it must first want another. */
    default boolean reenters(int side) {
        return false;
    }

    /** What it asks of the position that it has just wanted. */
    default Bracket bracket() {
        return Bracket.NONE;
    }
}
