package org.nonstat.functionals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Series;
import org.nonstat.api.Words;

/**
 * Whether the gain of an optimiser's winner is more than luck. A fresh bundle removes the luck of the draw, but replays the
 * luck of the history; only real data that no choice has seen can remove that.
 *
 * <p>The hypothesis tested is that the mean net return is 0. A strategy that is merely long in a rising market can reject
 * it, so read the result beside {@link Optimum#buyAndHold}.
 */
public final class EdgeTest {
    private static final double CONVINCING = 0.01;
    private static final double SUPPORTING = 0.1;
    private static final double DEFLATED = 0.95;

    /** The 99% quantile of the normal distribution. */
    private static final double ERRORS = 2.33;

    /** What the test rests on. Later releases may add more. */
    public enum Evidence {
        /** Real data that no choice had seen. It passes at p ≤ 0.01, or at p ≤ 0.1 with a deflated ratio of 0.95. */
        HELD_BACK,
        /** The history alone. It passes with a deflated Sharpe ratio of 0.95. */
        HISTORY,
        /** Fresh paths alone, which prove nothing of the market. It passes with a mean 2.33 errors above 0. */
        BUNDLE,
        /** Nothing was tested, since the functional does not trade. */
        NONE
    }

    private final Evidence evidence;
    private final boolean passed;
    private final double pValue;
    private final OptionalDouble deflatedSharpe;

    private EdgeTest(Evidence evidence, boolean passed, double pValue, OptionalDouble deflatedSharpe) {
        this.evidence = evidence;
        this.passed = passed;
        this.pValue = pValue;
        this.deflatedSharpe = deflatedSharpe;
    }

    static EdgeTest withoutHistory(Setup winner, Estimate fresh) {
        return new EdgeTest(
                winner.trades() ? Evidence.BUNDLE : Evidence.NONE,
                winner.trades() && fresh.mean() > ERRORS * fresh.meanError(),
                Double.NaN,
                OptionalDouble.empty());
    }

    /** The records are those of every setting on the history, and {@code best} is the winner's place among them. */
    static EdgeTest of(Setup winner, List<Sharpe> records, int best, Optional<Series> heldBack) {
        double variance =
                StatUtils.variance(records.stream().mapToDouble(Sharpe::ratio).toArray());
        double deflated = records.get(best).deflated(records.size(), variance);
        if (heldBack.isEmpty()) {
            return new EdgeTest(Evidence.HISTORY, deflated >= DEFLATED, 1 - deflated, OptionalDouble.of(deflated));
        }
        double p = 1 - Sharpe.of(Backtest.of(winner, heldBack.get()).returns()).confidenceAbove(0);
        return new EdgeTest(
                Evidence.HELD_BACK,
                p <= CONVINCING || (p <= SUPPORTING && deflated >= DEFLATED),
                p,
                OptionalDouble.of(deflated));
    }

    public Evidence evidence() {
        return evidence;
    }

    /** Returns whether the winner passed, by the rule of its {@link #evidence}. */
    public boolean passed() {
        return passed;
    }

    /**
     * Returns the chance of a Sharpe ratio as high as the winner's, were its mean return 0: on the data that was held
     * back, or else 1 − the deflated ratio. With no real data to test on it is NaN, which is below no threshold.
     */
    public double pValue() {
        return pValue;
    }

    /** Returns the winner's {@link Sharpe#deflated deflated Sharpe ratio} on the history, if it traded on one. */
    public OptionalDouble deflatedSharpe() {
        return deflatedSharpe;
    }

    @Override
    public String toString() {
        return evidence == Evidence.NONE
                ? "not tested"
                : (passed ? "passed" : "not passed") + ", evidence " + Words.id(evidence)
                        + (Double.isNaN(pValue) ? "" : ", p = " + Words.rounded(pValue, 2));
    }
}
