package org.nonstat.binning.internal.analysis;

import java.util.List;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.binning.Bins;

/** The histogram of each adjacent window, on common bins. */
final class WindowSection {
    private static final int MOST_CELLS = 10_000_000;

    private final Timeline timeline;
    private final Bins bins;
    private final List<Series> windows;

    WindowSection(Series series, int window, Bins bins) {
        this.timeline = series.timeline();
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

    void addTo(Result.Builder result, Axis values, Quantity length) {
        List<double[]> shares =
                windows.stream().map(window -> bins.shares(window.values())).toList();
        int count = bins.count();
        int size = windows.get(0).size();
        Layer map = Layer.heatMap(
                "share of the window",
                Values.computed(
                        windows.size(), k -> Axis.position(windows.get(k).timeline(), size / 2)),
                Values.computed(count, bin -> (bins.edge(bin) + bins.edge(bin + 1)) / 2),
                Values.computed(
                        windows.size() * count, cell -> shares.get(cell % windows.size())[cell / windows.size()]));
        result.table(Table.of("windows", windows.size() * count)
                        .title("Histogram of each window")
                        .column(
                                "start",
                                Variable.of("Window from", Quantity.placeOn(timeline), "Where the window begins."),
                                cell -> windows.get(cell / count).timeline().row(0))
                        .column("from", HistogramSection.from(bins), cell -> bins.edge(cell % count))
                        .column("to", HistogramSection.to(bins), cell -> bins.edge(cell % count + 1))
                        .column("share", HistogramSection.SHARE, cell -> shares.get(cell / count)[cell % count])
                        .build())
                .section(Section.titled("What does each window look like?")
                        .with("The series holds " + Words.count(windows.size(), "window") + " of " + length.spell(size)
                                + "; 'stationarity' tests whether their distributions differ.")
                        .with(Chart.of("Histogram of each window", Axis.of(timeline))
                                .withPanel(values, map)
                                .withCaption(
                                        "Each column is one window's histogram, bright where its values are dense.")));
    }
}
