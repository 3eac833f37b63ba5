package org.nonstat.stationarity.internal.analysis;

import java.util.Optional;
import java.util.stream.Collectors;
import org.nonstat.api.Quantity;
import org.nonstat.api.Selection;
import org.nonstat.api.Words;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Verdict;

/**
 * The levels of one series, and what is needed to speak of it. It has no hold on the values.
 *
 * @param findings the ways in which it changes, with commas between them
 * @param pValue that of the verdict, or NaN if none was made
 */
record Measured(
        String name,
        String title,
        boolean constant,
        Quantity length,
        LevelCurve curve,
        String findings,
        double pValue) {
    static Measured of(Selection selection, LevelCurve curve, Optional<Verdict> verdict) {
        return new Measured(
                selection.series().name(),
                selection.title(),
                selection.isConstant(),
                Quantity.lengthOf(selection.original()),
                curve,
                verdict.stream()
                        .flatMap(one -> one.findings().stream())
                        .map(Words::id)
                        .collect(Collectors.joining(",")),
                verdict.map(Verdict::pValue).orElse(Double.NaN));
    }

    /** As the summary has it. */
    String verdict() {
        return Double.isNaN(pValue) ? "not tested" : isChanging() ? "non-stationary" : "no evidence of change";
    }

    boolean isChanging() {
        return !findings.isEmpty();
    }
}
