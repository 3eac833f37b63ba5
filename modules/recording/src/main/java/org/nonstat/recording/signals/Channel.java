package org.nonstat.recording.signals;

import org.nonstat.api.Series;
import org.nonstat.desktop.plot.Envelope;

/**
 * A channel that is ready to be drawn.
 *
 * @param spread the range of values that fills its lane at the usual gain
 * @param centre the value in the middle of its lane, or NaN for the mean of what is in view
 * @param common whether its spread is that of the other channels, so that their sizes compare
 */
public record Channel(Series series, Envelope envelope, double spread, double centre, boolean common) {
    public String name() {
        return series.name();
    }
}
