package org.nonstat.changepoints.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Layer;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/** All that was found in one series. */
record Finding(String title, Series series, List<Found> changes, List<Segment> segments, List<Curves> curves) {
    record Found(Series series, Scan scan, double pValue) {
        int row(int index) {
            return series.timeline().row(index);
        }
    }

    record Segment(Series series, int from, int to, double median, int trend) {}

    static Finding of(Selection selection, Search.Settings settings, Context context) {
        Series series = selection.series();
        if (series.size() < 2) {
            return new Finding(selection.title(), series, List.of(), List.of(), List.of());
        }
        double[] values = series.toArray();
        Search search = new Search(values, settings, context);
        List<Found> changes = search.changes().stream()
                .map(scan -> new Found(series, scan, search.pValue(scan)))
                .toList();
        int[] bounds = IntStream.concat(
                        IntStream.of(0, values.length),
                        changes.stream().mapToInt(found -> found.scan().index()))
                .sorted()
                .toArray();
        List<Segment> segments = IntStream.range(1, bounds.length)
                .mapToObj(k -> new Segment(
                        series,
                        bounds[k - 1],
                        bounds[k],
                        new Median().evaluate(values, bounds[k - 1], bounds[k] - bounds[k - 1]),
                        search.trend(bounds[k - 1], bounds[k])))
                .toList();
        return new Finding(
                selection.title(),
                series,
                changes,
                segments,
                search.scans(0, values.length, -1).stream()
                        .map(scan -> Curves.of(scan, search.critical(scan), search.wholeRanks()))
                        .toList());
    }

    String sentence() {
        long trends = segments.stream().filter(segment -> segment.trend() != 0).count();
        if (changes.isEmpty()) {
            return "The series " + title
                    + (trends == 0
                            ? " shows no change."
                            : " shows no sudden change, but a"
                                    + (segments.get(0).trend() > 0 ? " rising" : " falling") + " trend.");
        }
        return "The series " + title + " has " + Words.count(changes.size(), "change")
                + (changes.size() > 5
                        ? ""
                        : changes.stream()
                                .map(found -> "its " + found.scan().score().kind()
                                        + (found.scan().z() < 0 ? " rises" : " falls") + " at index "
                                        + found.row(found.scan().index())
                                        + Optional.ofNullable(series.timeline()
                                                        .timeText(found.scan().index()))
                                                .map(time -> " (" + time + ")")
                                                .orElse(""))
                                .collect(Collectors.joining("; ", ": ", "")))
                + "." + (trends == 0 ? "" : " There is a trend within " + Words.count(trends, "segment") + ".");
    }

    Chart chart(double[] events) {
        List<Layer> top = new ArrayList<>(List.of(
                Layer.line(series.withName("")),
                Layer.steps(
                                "median of a segment",
                                Values.computed(
                                        segments.size() + 1,
                                        k -> position(
                                                k < segments.size()
                                                        ? segments.get(k).from()
                                                        : series.size() - 1)),
                                Values.computed(
                                        segments.size() + 1,
                                        k -> segments.get(Math.min(k, segments.size() - 1))
                                                .median()))
                        .as(Layer.Tone.ALERT)));
        if (!changes.isEmpty()) {
            top.add(Layer.spans(
                    "95% interval of a change",
                    Values.computed(
                            changes.size(), k -> position(changes.get(k).scan().earliest() - 1)),
                    Values.computed(
                            changes.size(), k -> position(changes.get(k).scan().latest()))));
        }
        if (events.length > 0) {
            top.add(Layer.atX("event", events));
        }
        Chart chart =
                Chart.of("Changes in " + title, Axis.of(series.timeline())).withPanel(Axis.of(series), top);
        for (Curves one : curves) {
            Values x = places(one);
            chart = chart.withPanel(
                    Axis.of("Z of " + one.scan().score().kind()),
                    Layer.band(
                                    chart.panels().size() == 1 ? "critical band" : "",
                                    x,
                                    Values.computed(x.size(), k -> -one.critical()),
                                    Values.computed(x.size(), k -> one.critical()))
                            .as(Layer.Tone.FAINT),
                    Layer.line("", x, Values.wrap(one.z())));
        }
        return chart.withCaption(
                "Z compares all that is before a split with all that is after. The band allows for the many splits tried, and for autocorrelation.");
    }

    Chart publishedChart() {
        Chart chart = Chart.of("Published curves of " + title, Axis.of(series.timeline()));
        return chart.withPanel(
                        Axis.of("W"),
                        curves.stream()
                                .map(one -> Layer.line(one.scan().score().name(), places(one), Values.wrap(one.raw())))
                                .toList())
                .withPanel(
                        Axis.of("normalised W"),
                        Stream.concat(
                                        curves.stream()
                                                .map(one -> Layer.line("", places(one), Values.wrap(one.normalised()))),
                                        Stream.of(Layer.atY("±1.96", -1.96, 1.96)))
                                .toList());
    }

    private Values places(Curves one) {
        return Values.computed(one.indexes().length, k -> position(one.indexes()[k]));
    }

    double position(int index) {
        return Axis.position(series.timeline(), index);
    }
}
