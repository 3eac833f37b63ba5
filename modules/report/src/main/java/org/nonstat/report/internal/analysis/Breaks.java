package org.nonstat.report.internal.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ChangePoints;
import org.nonstat.changepoints.ScoreCurve;
import org.nonstat.changepoints.Segment;
import org.nonstat.changepoints.Segmentation;

/**
 * The sudden changes that the report tells of.
 *
 * @param drift the trend of a series that has none
 * @param command the one that lists them all
 */
record Breaks(List<Change> changes, Segment.Trend drift, String command) {
    static Breaks find(Series series, Context context) {
        Segmentation found = ChangePoints.ofLevelAndSpread().segment(series, context.part("Finding changes", 0, 0.5));
        Segment.Trend drift =
                found.segments().size() == 1 ? found.segments().get(0).trend() : Segment.Trend.NONE;
        // A slight trend ends the joint search, even where the evidence for a change of spread is far stronger.
        if (drift != Segment.Trend.NONE
                && Collections.max(found.curves(), Comparator.comparingDouble(ScoreCurve::statistic))
                                .kind()
                        == Change.Kind.SPREAD) {
            List<Change> ofSpread = ChangePoints.ofSpread().find(series, context.part("Finding changes", 0.5, 0.5));
            if (!ofSpread.isEmpty()) {
                return new Breaks(ofSpread, Segment.Trend.NONE, "nonstat changepoints --score mood");
            }
        }
        return new Breaks(found.changes(), drift, "nonstat changepoints");
    }
}
