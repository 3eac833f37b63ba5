package org.nonstat.stationarity.internal.analysis;

import org.nonstat.api.Quantity;
import org.nonstat.api.Selection;
import org.nonstat.stationarity.LevelCurve;

/** The levels of one series, and what is needed to speak of it. It has no hold on the values. */
record Measured(String name, String title, boolean constant, Quantity length, LevelCurve curve) {
    static Measured of(Selection selection, LevelCurve curve) {
        return new Measured(
                selection.series().name(),
                selection.title(),
                selection.isConstant(),
                Quantity.lengthOf(selection.original()),
                curve);
    }
}
