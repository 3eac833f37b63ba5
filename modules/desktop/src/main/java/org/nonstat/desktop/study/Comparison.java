package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.desktop.chart.ChartView;
import org.nonstat.output.Cells;

/** Two studies side by side: their key figures, the settings in which they differ, and their main charts as one. */
final class Comparison {

    private static final List<Integer> COLOURS = List.of(0x3592CF, 0xE69F00);

    private Comparison() {}

    static Result of(List<String> names, List<Result> results, UnaryOperator<String> titles) {
        Result.Builder page =
                Result.builder().headline(Result.Tone.NEUTRAL, text("compare.headline", names.get(0), names.get(1)));
        Section answers = Section.titled(text("compare.figures"));
        for (int k = 0; k < 2; k++) {
            answers = answers.with(names.get(k) + ": " + results.get(k));
        }
        page.section(answers.with(table(
                text("compare.keyFigures"),
                names,
                results.stream()
                        .map(result -> result.keyFigures().stream()
                                .collect(Collectors.toMap(
                                        figure -> figure.variable().title(),
                                        Figure::text,
                                        (first, second) -> first,
                                        LinkedHashMap::new)))
                        .toList(),
                false)));
        page.section(Section.titled(text("compare.settings"))
                .with(table(
                        text("form.settings"),
                        names,
                        results.stream()
                                .map(result -> {
                                    Map<String, String> settings = new LinkedHashMap<>(Map.of(
                                            text("form.data"),
                                            result.files().stream()
                                                    .map(file -> new File(file).getName())
                                                    .collect(Collectors.joining(", "))));
                                    result.parameters()
                                            .forEach((name, value) ->
                                                    settings.put(titles.apply(name), Cells.text(value)));
                                    return settings;
                                })
                                .toList(),
                        true)));
        List<Chart> charts = results.stream()
                .flatMap(result -> result.charts().stream().limit(1))
                .toList();
        Section drawn = Section.titled(text("compare.charts"));
        if (charts.size() == 2 && overlap(charts.get(0), charts.get(1))) {
            return page.section(drawn.with(merged(names, charts))).build();
        }
        for (Chart chart : charts) {
            drawn = drawn.with(chart);
        }
        return page.section(drawn).build();
    }

    private static Table table(
            String title, List<String> names, List<? extends Map<String, String>> values, boolean differing) {
        List<String> keys = values.stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .filter(key -> !differing
                        || !Objects.equals(values.get(0).get(key), values.get(1).get(key)))
                .toList();
        return Table.of(title, keys)
                .title(title)
                .column("what", Variable.of("", Quantity.TEXT, ""), key -> key)
                .column(
                        "first",
                        Variable.of(names.get(0), Quantity.TEXT, ""),
                        key -> values.get(0).get(key))
                .column(
                        "second",
                        Variable.of(names.get(1), Quantity.TEXT, ""),
                        key -> values.get(1).get(key))
                .build();
    }

    /** Charts of other axes or of other years would only be two hairlines on one. */
    private static boolean overlap(Chart one, Chart other) {
        return one.x().scale() == other.x().scale()
                && one.x().names().equals(other.x().names())
                && ChartView.reach(one).getMin() <= ChartView.reach(other).getMax()
                && ChartView.reach(other).getMin() <= ChartView.reach(one).getMax();
    }

    /** Panels with the same axis are laid over each other, a colour for each study; others go below. */
    private static Chart merged(List<String> names, List<Chart> charts) {
        Axis x = charts.get(0).x();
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
