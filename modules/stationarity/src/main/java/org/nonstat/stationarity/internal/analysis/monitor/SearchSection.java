package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Layer;
import org.nonstat.api.Length;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.stationarity.internal.analysis.LevelVariables;
import org.nonstat.stationarity.internal.analysis.alarm.Channels;
import org.nonstat.stationarity.internal.assessment.WindowSearch;

/** Runs the search for a window, and tells what it chose. Windows are counted in values of the first channel. */
final class SearchSection {
    private final Timeline reference;
    private final Variable variable;
    private final List<Length> windows;
    private final WindowSearch search;

    SearchSection(Channels channels, List<Length> given, MonitorOptions options, Context context) {
        this.reference = channels.selection(0).series().timeline();
        this.variable = LevelVariables.window(channels.selection(0).original());
        this.windows = given.stream()
                .sorted(Comparator.comparingInt(window -> window.on(reference)))
                .toList();
        this.search = WindowSearch.of(context.map(
                "Searching for the window",
                channels.count(),
                c -> levels(channels.selection(c).series(), options, context)));
    }

    /** The default baseline is that of the shortest window, so that no window's own ends before it. */
    private double[] levels(Series series, MonitorOptions options, Context context) {
        Timeline timeline = series.timeline();
        return WindowSearch.levels(
                series,
                options.baseline(timeline, options.segment(windows.get(0).on(timeline), timeline)),
                windows.stream().mapToInt(window -> window.on(timeline)),
                context);
    }

    Length window() {
        return windows.get(search.best());
    }

    void addTo(Result.Builder result) {
        Table table = Table.of("search", windows.size())
                .title("Windows searched")
                .column("window", variable, w -> windows.get(w).on(reference))
                .column(
                        "meanLevel",
                        Variable.of(
                                "Mean baseline level",
                                Quantity.NUMBER,
                                "The level of change in the baseline, averaged over the channels."),
                        w -> search.meanLevels().get(w))
                .build();
        int chosen = window().on(reference);
        result.table(table)
                .section(
                        Section.titled("Which window was chosen?")
                                .with(
                                        "The search chose a window of "
                                                + variable.quantity().spell(chosen) + ": "
                                                + (search.isDip()
                                                        ? "the baseline's mean level has its first dip there."
                                                        : "the baseline's mean level has no dip, and longer windows lower it by less than a tenth."))
                                .with(
                                        Chart.of(
                                                        "Level of change in the baseline at each window",
                                                        Axis.of("window, "
                                                                + variable.quantity()
                                                                        .unit()))
                                                .withPanel(
                                                        Axis.of("level of change"),
                                                        Layer.line(
                                                                "mean of the channels",
                                                                table.numbers("window"),
                                                                search.meanLevels()),
                                                        Layer.atX("chosen", chosen)
                                                                .as(Layer.Tone.ALERT))
                                                .withCaption(
                                                        "A low level means that calm windows repeat well; a short window warns soonest.")));
    }
}
