package org.nonstat.functionals.internal.market;

/** What a strategy may know of its own account at a close. */
public interface Holding {
    /** An account that never trades. */
    Holding NONE = new Holding() {
        @Override
        public int side() {
            return 0;
        }

        @Override
        public double entryPrice() {
            return Double.NaN;
        }

        @Override
        public int barsHeld(int place) {
            return 0;
        }

        @Override
        public boolean enteredAt(int place) {
            return false;
        }

        @Override
        public int entries() {
            return 0;
        }
    };

    /** 1 if long, −1 if short, else 0. */
    int side();

    /** The price at which the position was filled, while there is one. */
    double entryPrice();

    /** The bars that have closed since then, up to a place on the tape; 0 with no position. */
    int barsHeld(int place);

    /** Whether the latest position was filled on the bar at a place. */
    boolean enteredAt(int place);

    /** The positions that were opened so far. */
    int entries();
}
