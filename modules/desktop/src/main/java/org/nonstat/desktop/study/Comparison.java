package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;

/** The main charts of two studies, as one. */
final class Comparison {

    private static final List<Integer> COLOURS = List.of(0x3592CF, 0xE69F00);

    private Comparison() {}

    /** Panels with the same axis are laid over each other, a colour for each study; others go below. */
    static Chart of(List<String> names, List<Result> results) {
        List<Chart> charts = IntStream.range(0, 2)
                .mapToObj(k -> results.get(k).charts().stream()
                        .findFirst()
                        .orElseThrow(() -> NonstatException.badUsage(
                                text("compare.noChart", names.get(k)), text("compare.noChartAdvice"))))
                .toList();
        Axis x = charts.get(0).x();
        if (x.scale() != charts.get(1).x().scale()
                || !x.names().equals(charts.get(1).x().names())) {
            throw NonstatException.badUsage(text("compare.axes"), text("compare.axesAdvice"));
        }
        Map<String, Map.Entry<Axis, List<Layer>>> panels = new LinkedHashMap<>();
        for (int k = 0; k < 2; k++) {
            String name = names.get(k);
            int colour = COLOURS.get(k);
            for (Chart.Panel panel : charts.get(k).panels()) {
                boolean map = panel.layers().stream().anyMatch(layer -> layer.shape() == Layer.Shape.HEAT_MAP);
                List<Layer> layers = panels.computeIfAbsent(
                                panel.y().label() + (map ? k : ""), key -> Map.entry(panel.y(), new ArrayList<>()))
                        .getValue();
                panel.layers().stream()
                        .filter(layer -> layer.tone() != Layer.Tone.FAINT)
                        .forEach(layer ->
                                layers.add(layer.named(layer.name().isEmpty() ? "" : name + ": " + layer.name())
                                        .inColour(colour)));
            }
        }
        Chart merged = Chart.of(text("compare.title", names.get(0), names.get(1)), x);
        for (Map.Entry<Axis, List<Layer>> panel : panels.values()) {
            merged = merged.withPanel(panel.getKey(), panel.getValue());
        }
        return merged;
    }
}
