package org.nonstat.stationarity.internal.analysis;

import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Variable;

/** What the figures of a stationarity level stand for. */
public final class LevelVariables {
    public static final Variable LEVEL = Variable.of(
            "Level of change",
            Quantity.NUMBER,
            "How far the distribution moves from one window to the next, from 0 (not at all) to 1 (no overlap).");
    public static final Variable NOISE = Variable.of(
            "By chance", Quantity.NUMBER, "The level that chance alone gives to independent values that never change.");
    public static final Variable INDEX = Variable.of(
            "Times chance",
            Quantity.NUMBER,
            "The index: the level over what chance alone gives, so about 1 if nothing changes.");
    public static final Variable P_VALUE =
            Variable.of("p-value", Quantity.P_VALUE, "How often shuffled copies of the series have as high a level.");
    public static final Variable VERDICT = Variable.of(
            "Verdict",
            Quantity.TEXT,
            "Whether the series changes: again and again, at breaks, by a drift or by wandering.");
    static final Variable FINDINGS =
            Variable.of("Seen", Quantity.TEXT, "The ways in which it changes: recurring, breaks, drift or wandering.");
    static final Variable VERDICT_P_VALUE = Variable.of(
            "p-value", Quantity.P_VALUE, "How often a stationary series would show as much, in all the ways tried.");
    public static final Variable SERIES = Variable.of("Series", Quantity.TEXT, "The name of the series.");

    static final Variable L1_LEVEL = Variable.of(
            LEVEL.title(),
            Quantity.NUMBER,
            "How far the histogram moves from one window to the next, from 0 (not at all) to 2 (no overlap).");
    static final Variable PAIRS = Variable.of(
            "Pairs", Quantity.COUNT, "How many pairs of windows were compared; under 10 the figures are rough.");

    private LevelVariables() {}

    /** Returns the variable of a window on a series as it was read. */
    public static Variable window(Series original) {
        return window(Quantity.lengthOf(original));
    }

    static Variable window(Quantity length) {
        return Variable.of("Window", length, "The number of successive values that make one distribution.");
    }

    static Variable recommendedWindow(Quantity length) {
        return Variable.of("Recommended window", length, "The length of history at which to study this series.");
    }
}
