package org.nonstat.functionals.internal.trading;

/** The prices that close the open position. Where both the account and the strategy set one, the nearer counts. */
public final class Stops {
    private final Amount stopLoss;
    private final Amount takeProfit;
    private final Amount trailingStop;
    private final boolean none;

    /** A price at or beyond these closes the position. */
    double floor = Double.NEGATIVE_INFINITY;

    double ceiling = Double.POSITIVE_INFINITY;
    boolean trails;
    private boolean trailed;
    private int side;
    private double ownTrail;

    /** The best price since the entry. */
    private double peak;

    public Stops(Amount stopLoss, Amount takeProfit, Amount trailingStop) {
        this.stopLoss = stopLoss;
        this.takeProfit = takeProfit;
        this.trailingStop = trailingStop;
        this.none = stopLoss.equals(Amount.NONE) && takeProfit.equals(Amount.NONE) && trailingStop.equals(Amount.NONE);
    }

    /** Sets them about a fill, from what was known at the signal. It sets none, and says so, if one is not ready or not above 0. */
    boolean set(int newSide, double fill, int signal, Bracket own) {
        if (none && !own.hasStops()) {
            return true;
        }
        double loss = Math.min(stopLoss.from(fill, signal), own.stopLoss());
        double gain = Math.min(takeProfit.from(fill, signal), own.takeProfit());
        double trail = Math.min(trailingStop.from(fill, signal), own.trailingStop());
        if (!(loss > 0 && gain > 0 && trail > 0)) {
            return false;
        }
        side = newSide;
        peak = fill;
        ownTrail = own.trailingStop();
        trails = Double.isFinite(trail);
        trailed = trail < loss;
        floor = fill - (side > 0 ? Math.min(loss, trail) : gain);
        ceiling = fill + (side > 0 ? gain : Math.min(loss, trail));
        return true;
    }

    void clear() {
        floor = Double.NEGATIVE_INFINITY;
        ceiling = Double.POSITIVE_INFINITY;
        trails = false;
    }

    /** Moves the trailing stop once the bar at a place has closed. It never moves back. */
    void trail(double high, double low, int place) {
        peak = side > 0 ? Math.max(peak, high) : Math.min(peak, low);
        double distance = Math.min(trailingStop.from(peak, place), ownTrail);
        if (distance > 0 && side > 0 && peak - distance > floor) {
            floor = peak - distance;
            trailed = true;
        } else if (distance > 0 && side < 0 && peak + distance < ceiling) {
            ceiling = peak + distance;
            trailed = true;
        }
    }

    /** The level on the losing side, or NaN. */
    double stop() {
        double level = side > 0 ? floor : ceiling;
        return Double.isFinite(level) ? level : Double.NaN;
    }

    /** What it means that the floor, or else the ceiling, was reached. */
    Deal.Cause cause(boolean atFloor) {
        return atFloor != side > 0 ? Deal.Cause.TAKE_PROFIT : trailed ? Deal.Cause.TRAILING_STOP : Deal.Cause.STOP_LOSS;
    }
}
