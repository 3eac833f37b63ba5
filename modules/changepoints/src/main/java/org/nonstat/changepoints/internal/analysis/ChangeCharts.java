package org.nonstat.changepoints.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ScoreCurve;

/** The charts of one series' changes. */
final class ChangeCharts {
    /** The marks of more changes would hide the series. */
    private static final int MOST_MARKED = 100;

    private ChangeCharts() {}

    /** A panel for each series, with the changes of the first. */
    static Chart changes(String title, List<Searched> drawn) {
        Chart chart =
                Chart.of("Changes in " + title, Axis.of(drawn.get(0).series().timeline()));
        for (Searched one : drawn) {
            List<Layer> layers = layers(one);
            chart = chart.withPanel(
                    Axis.of(one.series().withName(one.title())),
                    chart.panels().isEmpty()
                            ? layers
                            : layers.stream().map(layer -> layer.named("")).toList());
        }
        return chart.withCaption(
                "Each segment between two changes is drawn by its median, or by its line if it has a trend, with one standard deviation to either side. A change of shape need not move these.");
    }

    private static List<Layer> layers(Searched one) {
        List<Change> changes = one.changes();
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.line(one.series().withName("")),
                Outline.of(one.found(), "centre of a segment", 0).as(Layer.Tone.ALERT),
                Outline.of(one.found(), "one deviation", 1).as(Layer.Tone.REFERENCE),
                Outline.of(one.found(), "", -1).as(Layer.Tone.REFERENCE)));
        if (!changes.isEmpty() && changes.size() <= MOST_MARKED) {
            layers.add(Layer.atX(
                            "change",
                            changes.stream()
                                    .mapToDouble(change -> one.position(change.index()))
                                    .toArray())
                    .as(Layer.Tone.ALERT));
            if (!one.found().wanders()) {
                layers.add(Layer.spans(
                                "its 95% interval",
                                Values.computed(
                                        changes.size(),
                                        k -> one.position(changes.get(k).earliest() - 1)),
                                Values.computed(
                                        changes.size(),
                                        k -> one.position(changes.get(k).latest())))
                        .as(Layer.Tone.FAINT));
            }
        }
        if (!one.events().isEmpty()) {
            layers.add(Layer.atX(
                    "event",
                    one.events().stream()
                            .mapToDouble(event -> one.position(event.from()))
                            .toArray()));
        }
        return layers;
    }

    /** The series with its changes, over the evidence for each score. */
    static Chart withScores(Searched one) {
        Chart chart = changes(one.title(), List.of(one));
        for (ScoreCurve curve : one.curves()) {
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

    /** The curves as the method's paper draws them. */
    static Chart published(Searched one) {
        List<Layer> raw = new ArrayList<>();
        List<Layer> normalised = new ArrayList<>();
        for (ScoreCurve curve : one.curves()) {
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
