package org.nonstat.binning.internal;

import java.util.List;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.Bins;

/** The histogram of each adjacent window, on common bins. */
final class WindowHistograms {
    private static final int MOST_CELLS = 10_000_000;

    private final Bins bins;
    private final List<Series> windows;

    WindowHistograms(Series series, int window, Bins bins) {
        this.bins = bins;
        this.windows = series.windows(window);
        if ((long) windows.size() * bins.count() > MOST_CELLS) {
            throw NonstatException.badUsage(
                            "the windows' histograms have more than the limit of " + Words.count(MOST_CELLS)
                                    + " bins in all",
                            "Give a longer --window or fewer --bins")
                    .about("window");
        }
    }

    void addTo(Result.Builder result, Axis values) {
        List<double[]> shares =
                windows.stream().map(window -> bins.shares(window.values())).toList();
        int count = bins.count();
        result.table(Table.of("windows", windows.size() * count)
                        .column(
                                "start",
                                cell -> windows.get(cell / count).timeline().row(0))
                        .column("from", cell -> bins.edge(cell % count))
                        .column("to", cell -> bins.edge(cell % count + 1))
                        .column("share", cell -> shares.get(cell / count)[cell % count])
                        .build())
                .chart(Chart.of("Histogram of each window", Axis.of("index"))
                        .withPanel(
                                values,
                                Layer.heatMap(
                                        "share",
                                        Values.computed(
                                                windows.size(),
                                                k -> windows.get(k)
                                                        .timeline()
                                                        .row(windows.get(k).size() / 2)),
                                        Values.computed(count, bin -> (bins.edge(bin) + bins.edge(bin + 1)) / 2),
                                        Values.computed(
                                                windows.size() * count,
                                                cell -> shares.get(cell % windows.size())[cell / windows.size()]))));
    }
}
