package org.nonstat.binning.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.binning.BinCount;
import org.nonstat.binning.ClassicRule;

/** The number of bins against the size of the sample, by the self-consistent rule and the classic ones. */
final class BinCountSection {
    static final Variable SUPPORTED = Variable.of(
            "Bins supported",
            Quantity.COUNT,
            "The most bins for which chance blurs the histogram no more than their width does.");

    private static final int SHORTEST = 32;

    private record Textbook(ClassicRule rule, String key, String name, String basis) {
        Variable variable() {
            return Variable.of("Bins by " + name, Quantity.COUNT, "The textbook count from " + basis + ".");
        }
    }

    private static final List<Textbook> RULES = List.of(
            new Textbook(ClassicRule.STURGES, "sturges", "Sturges", "the number of values alone"),
            new Textbook(ClassicRule.SCOTT, "scott", "Scott", "the standard deviation"),
            new Textbook(
                    ClassicRule.FREEDMAN_DIACONIS,
                    "freedmanDiaconis",
                    "Freedman–Diaconis",
                    "the range of the middle half"));

    private final Values values;
    private final int size;
    private final int optimal;
    private final Context context;

    /** The classic counts are given for the first {@code size} values. */
    BinCountSection(Values values, int size, int optimal, Context context) {
        this.values = values;
        this.size = size;
        this.optimal = optimal;
        this.context = context;
    }

    /** The sample is named as the subject of a sentence. */
    void addTo(Result.Builder result, String sample) {
        Table curve = curve();
        Values x = curve.numbers("values");
        List<Layer> lines = new ArrayList<>(List.of(Layer.line("supported", x, curve.numbers("optimal"))));
        List<String> classic = new ArrayList<>();
        for (Textbook textbook : RULES) {
            int count = textbook.rule().count(values.slice(0, size));
            result.summary(textbook.key(), textbook.variable(), count);
            classic.add(textbook.name() + " " + Words.count(count));
            lines.add(Layer.line(textbook.name(), x, curve.numbers(textbook.key())));
        }
        result.keyFigure(Figure.of(SUPPORTED, optimal).withNote(String.join(", ", classic)))
                .table(curve)
                .section(
                        Section.titled("How many bins do the data support?")
                                .with(
                                        sample + " support " + Words.count(optimal, "bin")
                                                + ": with more, chance would blur the histogram more than the width of a bin does.")
                                .with(
                                        Chart.of(
                                                        "Bins against sample size",
                                                        Axis.of("first values taken", Axis.Scale.LOGARITHMIC))
                                                .withPanel(Axis.of("bins", Axis.Scale.LOGARITHMIC), lines)
                                                .withCaption(
                                                        "The supported count grows about as the cube root of the sample size. The other lines are textbook rules.")));
    }

    private Table curve() {
        int[] sizes = IntStream.iterate(values.size(), n -> n >= Math.min(SHORTEST, values.size()), n -> n / 2)
                .sorted()
                .toArray();
        List<int[]> counts = context.map("Counting bins", sizes.length, k -> {
            Values first = values.slice(0, sizes[k]);
            return IntStream.concat(
                            IntStream.of(BinCount.optimal(first)),
                            RULES.stream().mapToInt(textbook -> textbook.rule().count(first)))
                    .toArray();
        });
        Table.Builder<Integer> table = Table.of("curve", sizes.length)
                .title("Bins against sample size")
                .column(
                        "values",
                        Variable.of("Values", Quantity.COUNT, "How many of the first values are taken."),
                        k -> sizes[k])
                .column("optimal", SUPPORTED, k -> counts.get(k)[0]);
        for (int r = 0; r < RULES.size(); r++) {
            int column = r + 1;
            table.column(RULES.get(r).key(), RULES.get(r).variable(), k -> counts.get(k)[column]);
        }
        return table.build();
    }
}
