package org.nonstat.desktop;

import java.awt.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/** The main charts of two studies, drawn as one. */
final class CompareWindow extends Pane {
    private static final long serialVersionUID = 1L;

    private CompareWindow(ChartView.Drawn drawn) {
        super(drawn.chart().title());
        ChartView view = new ChartView(drawn);
        add(Ui.framed(
                Ui.row(ChartView.exports(drawn.chart()).stream()
                        .map(JButton::new)
                        .toArray(Component[]::new)),
                view,
                null));
    }

    static void show(List<Item> studies) {
        Workspace workspace = OpenWorkspace.INSTANCE.workspace();
        Background.run(
                "Comparing",
                context -> ChartView.Drawn.of(merged(
                        studies,
                        studies.stream()
                                .map(study ->
                                        OpenWorkspace.INSTANCE
                                                .studies()
                                                .settled(workspace, study, context)
                                                .charts()
                                                .stream()
                                                .findFirst()
                                                .orElseThrow(() -> NonstatException.badUsage(
                                                        study.name() + " has no chart",
                                                        "Choose two studies that have one")))
                                .toList())),
                drawn -> new CompareWindow(drawn).showIn("editor"));
    }

    /** Panels with the same axis are laid over each other, a colour for each study; others go below. */
    private static Chart merged(List<Item> studies, List<Chart> charts) {
        Axis x = charts.get(0).x();
        if (x.scale() != charts.get(1).x().scale()
                || !x.names().equals(charts.get(1).x().names())) {
            throw NonstatException.badUsage("their charts have different axes", "Choose two studies of one kind");
        }
        Map<String, Map.Entry<Axis, List<Layer>>> panels = new LinkedHashMap<>();
        for (int k = 0; k < 2; k++) {
            String name = studies.get(k).name();
            int colour = k == 0 ? 0x3592CF : 0xE69F00;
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
        Chart merged =
                Chart.of(studies.get(0).name() + " (blue) and " + studies.get(1).name() + " (orange)", x);
        for (Map.Entry<Axis, List<Layer>> panel : panels.values()) {
            merged = merged.withPanel(panel.getKey(), panel.getValue());
        }
        return merged;
    }
}
