package org.nonstat.patterns.internal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.binning.Codebook;
import org.nonstat.patterns.internal.model.Alphabet;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Shaped;

/** The half of each pattern that is about shapes. */
final class ShapeCharts {
    private ShapeCharts() {}

    /** There are none for a library without shapes. */
    static List<Chart> of(Library library) {
        if (!(library.alphabet() instanceof Shaped shaped)) {
            return List.of();
        }
        Chart chart = Chart.of("The shapes of each state", Axis.of("shape, from the smoothest to the roughest"));
        for (int k = 0; k < shaped.books().size(); k++) {
            Codebook book = shaped.books().get(k);
            chart = chart.withPanel(
                    Axis.of(book.width() + " values", Axis.Scale.PERCENT),
                    lines(library, shaped.parts().get(k + 1), k == 0));
        }
        return List.of(
                chart.withCaption(
                        "Each panel sorts the fragments of one length by their shape. A slow or rhythmic state lies to the left, and a jagged one to the right."));
    }

    private static List<Layer> lines(Library library, Alphabet.Part part, boolean named) {
        int count = part.to() - part.from();
        return IntStream.range(0, library.size())
                .mapToObj(library::get)
                .map(regime -> Layer.line(
                                named ? regime.name() : "",
                                Values.computed(count, i -> i + 1),
                                Values.computed(count, i -> regime.shares()[part.from() + i] / part.weight()))
                        .inColour(regime.rgb()))
                .toList();
    }
}
