package org.nonstat.changepoints.internal.search;

/** What a search saw, with the search's share of α. Steps and turns come from the same one. */
enum Sign {
    STEP(Aspect.LEVEL, 0.35),
    TURN(Aspect.TREND, 0.35),
    SIZES(Aspect.SPREAD, 0.15),
    FREEZE(Aspect.SPREAD, 0.025),
    SWING(Aspect.SPREAD, 0.025),
    SMOOTHNESS(Aspect.SHAPE, 0.05),
    CODES(Aspect.SHAPE, 0.4);

    final Aspect aspect;
    final double share;

    Sign(Aspect aspect, double share) {
        this.aspect = aspect;
        this.share = share;
    }
}
