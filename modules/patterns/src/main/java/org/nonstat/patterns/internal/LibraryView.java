package org.nonstat.patterns.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Regime;

/** A library as tables and a chart. */
public final class LibraryView {
    private static final int MOST_SHARES = 40;

    private LibraryView() {}

    static void addTo(Result.Builder result, Library library) {
        Table.Builder<Regime> transitions =
                Table.of("transitions", library.regimes()).column("from", Regime::name);
        IntStream.range(0, library.size())
                .forEach(j -> transitions.column("to " + library.get(j).name(), regime -> regime.next()[j]));
        result.table(transitions.build()).chart(chart(library));
        List<String> close = IntStream.range(0, library.size())
                .boxed()
                .flatMap(i -> IntStream.range(0, i)
                        .filter(j -> !library.separates(i, j, library.window()))
                        .mapToObj(j ->
                                library.get(j).name() + " and " + library.get(i).name()))
                .toList();
        if (!close.isEmpty()) {
            result.warning(
                    Words.count(close.size(), "pair") + " of patterns (first " + close.get(0)
                            + ") lie within twice their level of each other, so a transition between them is hard to see. A longer --window helps.");
        }
    }

    public static Chart chart(Library library) {
        int count = Math.min(MOST_SHARES, library.alphabet().size());
        return Chart.of(
                        "Patterns",
                        Axis.of(
                                library.alphabet() instanceof Letters letters
                                        ? (letters.sorted() ? "rank" : "letters")
                                        : "bin",
                                IntStream.range(0, count)
                                        .mapToObj(library.alphabet()::name)
                                        .toList()))
                .withPanel(
                        Axis.of("share of values", Axis.Scale.PERCENT),
                        library.regimes().stream()
                                .map(regime -> coloured(
                                        Layer.line(
                                                regime.name(),
                                                Values.computed(count, i -> i),
                                                Values.computed(count, i -> regime.shares()[i])),
                                        regime))
                                .toList());
    }

    static Layer coloured(Layer layer, Regime regime) {
        return layer.inColour(Integer.parseInt(regime.colour().substring(1), 16));
    }
}
