package org.nonstat.functionals.internal.trading;

/**
 * What each order costs.
 *
 * @param fixedFee as a share of the starting capital
 */
public record Charges(double fee, double fixedFee, double spread, double slippage) {
    /** The price at which an order fills; the direction is 1 to buy and −1 to sell. */
    double fill(double price, int direction) {
        return price + direction * (spread / 2 + Math.abs(price) * slippage);
    }

    /** The cash that an order for some units takes; a sale has negative units. */
    double outlay(double units, double fill) {
        return units * fill + Math.abs(units * fill) * fee + fixedFee;
    }
}
