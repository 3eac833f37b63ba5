package org.nonstat.stationarity;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ChangePoints;
import org.nonstat.changepoints.Segment;
import org.nonstat.changepoints.Segmentation;
import org.nonstat.stationarity.internal.distance.Wandering;

/**
 * Whether a series is stationary, at the 5% level. The levels answer to change that recurs between neighbouring windows. One
 * break touches one pair of windows and a slow drift none, so three more questions are asked, and the four share the 5%.
 *
 * <pre>{@code Set<Verdict.Finding> seen = Verdict.of(LevelCurve.of(levels), series, context).findings();}</pre>
 */
public final class Verdict {
    /** A way in which a series can fail to be stationary. Later releases may add more. */
    public enum Finding {
        /** Neighbouring windows differ again and again. */
        RECURRING(0.5),
        /** The level, spread, trend or shape changes at some places. */
        BREAKS(0.3),
        /** The values rise or fall steadily, over the whole series or between its breaks. */
        DRIFT(0.1),
        /** The values stray, as a random walk does, and do not come back to a level. */
        WANDERING(0.1);

        private final double share;

        Finding(double share) {
            this.share = share;
        }
    }

    /** Rounding must not put a p-value of exactly 5% on the other side. */
    private static final double ALPHA = 0.05 + 1e-12;

    private final Segmentation segmentation;
    private final Map<Finding, Double> pValues = new EnumMap<>(Finding.class);

    private Verdict(LevelCurve curve, Segmentation segmentation, Context context) {
        this.segmentation = segmentation;
        curve.pValue().ifPresent(p -> pValues.put(Finding.RECURRING, p));
        pValues.put(
                Finding.BREAKS,
                breaks().stream().mapToDouble(Change::pValue).min().orElse(1));
        if (segmentation.wanders()) {
            pValues.put(
                    Finding.WANDERING, Wandering.pValue(segmentation.series().values(), context));
        } else {
            pValues.put(
                    Finding.DRIFT,
                    segmentation.segments().stream()
                            .mapToDouble(Segment::trendPValue)
                            .min()
                            .orElse(1));
        }
        pValues.replaceAll((finding, p) -> Math.min(1, p / finding.share));
    }

    /** Judges the series whose levels these are. If they were measured without permutations, recurring change is not tested. */
    public static Verdict of(LevelCurve curve, Series series, Context context) {
        return new Verdict(curve, ChangePoints.ofAllKinds().segment(series, context), context);
    }

    /** Returns whether a change was shown. False is no proof that there is none. */
    public boolean isChanging() {
        return pValue() <= ALPHA;
    }

    /** Returns the ways in which the series was shown to change. */
    public Set<Finding> findings() {
        Set<Finding> findings = EnumSet.noneOf(Finding.class);
        pValues.keySet().stream()
                .filter(finding -> pValue(finding).orElseThrow() <= ALPHA)
                .forEach(findings::add);
        return Collections.unmodifiableSet(findings);
    }

    /** Returns the least p-value of the questions. Above 0.05 it is only an upper bound. */
    public double pValue() {
        return Collections.min(pValues.values());
    }

    /**
     * Returns the p-value of one question over its share of the 5%, or nothing if it was not asked. Only a series that takes
     * a slow, smooth course is tested for wandering, and only any other for drift.
     */
    public OptionalDouble pValue(Finding finding) {
        Double p = pValues.get(finding);
        return p == null ? OptionalDouble.empty() : OptionalDouble.of(p);
    }

    /** Returns the changes of the {@link #segmentation}, but for the mere turns of a wandering course. */
    public List<Change> breaks() {
        return segmentation.changes().stream()
                .filter(change -> !segmentation.wanders() || change.pValue() <= ALPHA)
                .toList();
    }

    /** Returns where the series changes, turns and drifts, as {@link ChangePoints#ofAllKinds} finds it. */
    public Segmentation segmentation() {
        return segmentation;
    }

    @Override
    public String toString() {
        return "Verdict["
                + (isChanging()
                        ? Words.listed(findings().stream().map(Words::id).toList())
                        : "no evidence") + ", p " + Words.brief(pValue()) + "]";
    }
}
