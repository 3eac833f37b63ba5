package org.nonstat.functionals;

/** When an order fills. Later releases may add more. */
public enum Fill {
    /**
     * At the open of the bar after its signal. A stop or a target fills inside a bar at its own price, or at the open
     * after a gap; if both lie in one bar, the stop is first.
     */
    NEXT_OPEN,

    /** At the close of the bar after its signal. A stop or a target is tested on closes, and fills as any other order. */
    NEXT_CLOSE
}
