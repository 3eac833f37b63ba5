package org.nonstat.changepoints.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ScoreCurve;
import org.nonstat.changepoints.Segment;

/** The charts of one series' changes. */
final class ChangeCharts {
    private ChangeCharts() {}

    /** The series with its changes, over the evidence for each score. */
    static Chart changes(Searched one) {
        List<Change> changes = one.changes();
        List<Layer> top = new ArrayList<>(List.of(Layer.line(one.series().withName("")), medians(one)));
        if (!changes.isEmpty()) {
            top.add(Layer.spans(
                    "change, with its 95% interval",
                    Values.computed(
                            changes.size(), k -> one.position(changes.get(k).earliest() - 1)),
                    Values.computed(
                            changes.size(), k -> one.position(changes.get(k).latest()))));
        }
        if (one.events().length > 0) {
            top.add(Layer.atX(
                    "event",
                    Arrays.stream(one.events()).mapToDouble(one::position).toArray()));
        }
        Chart chart = Chart.of("Changes in " + one.title(), Axis.of(one.series().timeline()))
                .withPanel(Axis.of(one.series().withName(one.title())), top);
        for (ScoreCurve curve : one.found().curves()) {
            Values x = places(one, curve);
            chart = chart.withPanel(
                    Axis.of("Z of " + Words.id(curve.kind())),
                    Layer.band(
                                    chart.panels().size() == 1 ? "within chance" : "",
                                    x,
                                    Values.computed(x.size(), k -> -curve.critical()),
                                    Values.computed(x.size(), k -> curve.critical()))
                            .as(Layer.Tone.FAINT),
                    Layer.line("", x, curve.z()));
        }
        return chart.withCaption(
                "Under the series, Z compares all values before each moment with all after it. A peak outside the band is more than chance; each part is then searched again.");
    }

    private static Layer medians(Searched one) {
        List<Segment> segments = one.found().segments();
        int count = segments.size();
        return Layer.steps(
                        "median of a segment",
                        Values.computed(
                                count + 1,
                                k -> one.position(
                                        k < count
                                                ? segments.get(k).from()
                                                : one.series().size() - 1)),
                        Values.computed(
                                count + 1,
                                k -> segments.get(Math.min(k, count - 1)).median()))
                .as(Layer.Tone.ALERT);
    }

    /** The curves as the method's paper draws them. */
    static Chart published(Searched one) {
        List<Layer> raw = new ArrayList<>();
        List<Layer> normalised = new ArrayList<>();
        for (ScoreCurve curve : one.found().curves()) {
            raw.add(Layer.line(Words.id(curve.kind()), places(one, curve), curve.published()));
            normalised.add(Layer.line("", places(one, curve), curve.normalised()));
        }
        normalised.add(Layer.atY("±1.96", -1.96, 1.96));
        return Chart.of(
                        "Published curves of " + one.title(),
                        Axis.of(one.series().timeline()))
                .withPanel(Axis.of("W"), raw)
                .withPanel(Axis.of("normalised W"), normalised)
                .withCaption(
                        "The published rule sees a change where the lower curve passes ±1.96, which half of all pure noise does somewhere.");
    }

    private static Values places(Searched one, ScoreCurve curve) {
        Values splits = curve.splits();
        return Values.computed(splits.size(), k -> one.position((int) splits.get(k)));
    }
}
