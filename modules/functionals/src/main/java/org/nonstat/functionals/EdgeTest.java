package org.nonstat.functionals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.trading.Timing;

/**
 * Whether a strategy has skill in timing on real prices. For each setting it takes the t-statistic of
 * (position − its mean)·(return − its mean), to which a steady drift adds nothing, and holds the largest against its law
 * under random signs of those terms. An edge must also survive the costs, and not be contradicted by data that was held
 * back. A bundle replays the accidents of its history, so it never shows one.
 */
public final class EdgeTest {
    /** The p-value at or below which there is skill. */
    public static final double LEVEL = 0.025;

    /** A winner with a lower t-statistic has no share in the skill of its grid. */
    private static final double OWN = 1;

    /** A t-statistic below this on the held-back data speaks against the edge. */
    private static final double CONTRADICTED = -1;

    /** What the test rests on. Later releases may add more. */
    public enum Evidence {
        /** The real history, with data that no choice had seen. */
        HELD_BACK,
        /** The real history alone. */
        HISTORY,
        /** Paths alone, which prove nothing of the market. It never passes. */
        BUNDLE,
        /** Nothing was tested, since the functional does not trade. */
        NONE
    }

    /** What it found: an edge, or the first reason against one. Later releases may add more. */
    public enum Finding {
        /** There were no real prices, or no trades. */
        UNTESTED,
        /** Luck gives timing as good. */
        NO_SKILL,
        /** The skill is that of another setting than the winner. */
        OTHER_SETTING,
        /** The costs take more than the timing gains, or the account loses. */
        COSTS,
        /** The timing fails on the held-back data. */
        CONTRADICTED,
        EDGE
    }

    private final Evidence evidence;
    private final Finding finding;
    private final double pValue;
    private final OptionalDouble deflatedSharpe;
    private final double heldBackPValue;

    private EdgeTest(
            Evidence evidence, Finding finding, double pValue, OptionalDouble deflatedSharpe, double heldBackPValue) {
        this.evidence = evidence;
        this.finding = finding;
        this.pValue = pValue;
        this.deflatedSharpe = deflatedSharpe;
        this.heldBackPValue = heldBackPValue;
    }

    /** Tests one account on real prices. It cannot know how many other strategies were tried before this one. */
    public static EdgeTest of(Backtest account, Context context) {
        return of(Evidence.HISTORY, account, List.of(account.timing()), Optional.empty(), context);
    }

    static EdgeTest withoutHistory(Setup winner) {
        return new EdgeTest(
                winner.trades() ? Evidence.BUNDLE : Evidence.NONE,
                Finding.UNTESTED,
                Double.NaN,
                OptionalDouble.empty(),
                Double.NaN);
    }

    /** The winner's account and the timings of all settings are those on the same real prices. */
    static EdgeTest of(
            Evidence evidence, Backtest winner, List<Timing> settings, Optional<Backtest> heldBack, Context context) {
        double p = settings.get(0).blocks().length == 0 ? 1 : Timing.pValue(settings, context);
        return new EdgeTest(
                evidence,
                finding(winner, p, heldBack),
                p,
                OptionalDouble.empty(),
                heldBack.map(later -> 1 - Sharpe.of(later.returns()).confidenceAbove(0))
                        .orElse(Double.NaN));
    }

    private static Finding finding(Backtest winner, double p, Optional<Backtest> heldBack) {
        if (winner.deals().isEmpty()) {
            return Finding.UNTESTED;
        }
        if (p > LEVEL) {
            return Finding.NO_SKILL;
        }
        Timing own = winner.timing();
        if (own.statistic() < OWN) {
            return Finding.OTHER_SETTING;
        }
        if (own.gain() <= own.costs() || winner.netReturn() <= 0) {
            return Finding.COSTS;
        }
        return heldBack.filter(later -> later.timing().statistic() < CONTRADICTED)
                        .isPresent()
                ? Finding.CONTRADICTED
                : Finding.EDGE;
    }

    /** The records are those of every setting on the history, and {@code best} is the winner's place among them. */
    EdgeTest deflating(List<Sharpe> records, int best) {
        double variance =
                StatUtils.variance(records.stream().mapToDouble(Sharpe::ratio).toArray());
        return new EdgeTest(
                evidence,
                finding,
                pValue,
                OptionalDouble.of(records.get(best).deflated(records.size(), variance)),
                heldBackPValue);
    }

    /** This test, where no setting could win. */
    EdgeTest withoutWinner() {
        return new EdgeTest(evidence, Finding.UNTESTED, pValue, deflatedSharpe, heldBackPValue);
    }

    public Evidence evidence() {
        return evidence;
    }

    public Finding finding() {
        return finding;
    }

    /** Returns whether it found an edge. */
    public boolean passed() {
        return finding == Finding.EDGE;
    }

    /**
     * Returns the chance that the best of the settings would time the market as well with no skill. With no real data to
     * test on it is NaN, which is below no threshold.
     */
    public double pValue() {
        return pValue;
    }

    /**
     * Returns the chance of a Sharpe ratio as high as the winner's on the held-back data, were its mean return 0, or NaN if
     * none was held back. A drift alone can make it small.
     */
    public double heldBackPValue() {
        return heldBackPValue;
    }

    /** Returns the winner's {@link Sharpe#deflated deflated Sharpe ratio} on the history, if it was chosen on one. */
    public OptionalDouble deflatedSharpe() {
        return deflatedSharpe;
    }

    @Override
    public String toString() {
        return evidence == Evidence.NONE
                ? "not tested"
                : (passed() ? "passed" : "not passed") + ", evidence " + Words.id(evidence)
                        + (Double.isNaN(pValue) ? "" : ", p = " + Words.rounded(pValue, 2));
    }
}
