package org.nonstat.patterns.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.patterns.Recognition;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Spell;

/** A series coloured by its states, over the weight of each state. */
final class RecognitionChart {
    private RecognitionChart() {}

    static Chart of(Recognition recognition, Library library, Series series) {
        List<Recognition.Window> windows = recognition.windows();
        int count = windows.size();
        Timeline ends = recognition.timeline();
        Values x = Values.computed(count, k -> Axis.position(ends, k));
        boolean text = LibraryViews.isText(library);
        List<Spell> runs = Spell.runs(count, k -> {
            Recognition.Window window = windows.get(k);
            return text || window.status() == Recognition.Status.RECOGNIZED ? window.nearest() : -1;
        });
        List<Layer> top = new ArrayList<>();
        List<Layer> weights = new ArrayList<>();
        IntStream.range(0, library.size()).forEach(state -> {
            Regime regime = library.get(state);
            List<Spell> own = runs.stream().filter(run -> run.state() == state).toList();
            if (!own.isEmpty()) {
                top.add(LibraryViews.shaded(regime, own, k -> x.get(Math.min(count - 1, k))));
            }
            // The legend names each state once.
            weights.add(Layer.line(
                            own.isEmpty() && !text ? regime.name() : "",
                            x,
                            Values.computed(count, k -> windows.get(k).weight(state)))
                    .inColour(regime.rgb()));
        });
        top.add((text
                        ? Layer.line(
                                "",
                                x,
                                Values.computed(count, k -> windows.get(k).distance()))
                        : Layer.line(series.withName("")))
                .inColour(LibraryViews.GREY));
        return Chart.of(text ? "The nearest pattern along the text" : "The state at each moment", Axis.of(ends))
                .withPanel(text ? Axis.of("distance to the nearest") : Axis.of(series), top)
                .withPanel(Axis.of("weight of each state", Axis.Scale.PERCENT), weights)
                .withCaption((text
                                ? "The colour is the nearest pattern of the window that ends there."
                                : "The colour is the state of the window that ends there; uncoloured stretches are in transition or unknown.")
                        + " Below, the window is split into a mixture of the states.");
    }
}
