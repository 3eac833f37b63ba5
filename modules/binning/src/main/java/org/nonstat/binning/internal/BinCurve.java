package org.nonstat.binning.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.binning.BinCount;
import org.nonstat.binning.ClassicRule;

/** The number of bins against the size of the sample, by the self-consistent rule and the classic ones. */
final class BinCurve {
    private static final int SHORTEST = 32;

    private final Values values;
    private final Context context;

    BinCurve(Values values, Context context) {
        this.values = values;
        this.context = context;
    }

    /** Adds the curve, and the classic counts for the first {@code size} values. */
    void addTo(Result.Builder result, int size) {
        List<ClassicRule> rules = List.of(ClassicRule.values());
        List<String> keys = List.of("sturges", "scott", "freedmanDiaconis");
        int[] sizes = IntStream.iterate(values.size(), n -> n >= Math.min(SHORTEST, values.size()), n -> n / 2)
                .sorted()
                .toArray();
        List<int[]> counts = context.map("Counting bins", sizes.length, k -> {
            Values first = values.slice(0, sizes[k]);
            return IntStream.concat(
                            IntStream.of(BinCount.optimal(first)),
                            rules.stream().mapToInt(rule -> rule.count(first)))
                    .toArray();
        });
        Table.Builder<Integer> columns = Table.of("curve", sizes.length)
                .column("values", k -> sizes[k])
                .column("optimal", k -> counts.get(k)[0]);
        for (int r = 0; r < rules.size(); r++) {
            int column = r + 1;
            columns.column(keys.get(r), k -> counts.get(k)[column]);
            result.summary(keys.get(r), rules.get(r).count(values.slice(0, size)));
        }
        Table curve = columns.build();
        Values x = curve.numbers("values");
        result.table(curve)
                .chart(Chart.of("Bins against sample size", Axis.of("first values taken", Axis.Scale.LOGARITHMIC))
                        .withPanel(
                                Axis.of("bins", Axis.Scale.LOGARITHMIC),
                                Layer.line("self-consistent", x, curve.numbers("optimal")),
                                Layer.line("Sturges", x, curve.numbers("sturges")),
                                Layer.line("Scott", x, curve.numbers("scott")),
                                Layer.line("Freedman–Diaconis", x, curve.numbers("freedmanDiaconis")))
                        .withCaption("The self-consistent count grows about as the cube root of the sample size."));
    }
}
