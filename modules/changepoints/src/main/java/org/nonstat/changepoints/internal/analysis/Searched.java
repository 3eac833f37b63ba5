package org.nonstat.changepoints.internal.analysis;

import java.util.List;
import org.nonstat.api.Axis;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ScoreCurve;
import org.nonstat.changepoints.Segmentation;
import org.nonstat.transforms.Stretch;

/** One series with what was found in it, and the marked events. */
record Searched(String title, Segmentation found, List<ScoreCurve> curves, List<Stretch> events) {
    Series series() {
        return found.series();
    }

    List<Change> changes() {
        return found.changes();
    }

    int row(int index) {
        return series().timeline().row(index);
    }

    Quantity place() {
        return Quantity.placeOn(series().timeline());
    }

    String spell(int index) {
        return place().spell(row(index));
    }

    double position(int index) {
        return Axis.position(series().timeline(), index);
    }
}
