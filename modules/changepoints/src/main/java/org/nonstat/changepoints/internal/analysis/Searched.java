package org.nonstat.changepoints.internal.analysis;

import java.util.List;
import org.nonstat.api.Axis;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.Segmentation;

/** One series with what was found in it, and the indexes of the marked events. */
record Searched(String title, Series series, Segmentation found, int[] events) {
    List<Change> changes() {
        return found.changes();
    }

    int row(int index) {
        return series.timeline().row(index);
    }

    Quantity place() {
        return Quantity.placeOn(series.timeline());
    }

    double position(int index) {
        return Axis.position(series.timeline(), index);
    }
}
