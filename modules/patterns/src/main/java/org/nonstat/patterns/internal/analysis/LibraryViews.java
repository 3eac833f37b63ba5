package org.nonstat.patterns.internal.analysis;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.patterns.PatternLibrary;
import org.nonstat.patterns.internal.format.LibraryWriter;
import org.nonstat.patterns.internal.model.Alphabet;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Spell;

/** A library's patterns and transitions, as every command on libraries shows them. */
public final class LibraryViews {
    /** A line that is drawn over the states' colours. */
    static final int GREY = 0x6E7781;

    static final Variable STATE = Variable.of("State", Quantity.TEXT, "The name of the state.");

    private static final int MOST_SHARES = 40;
    private static final int LONGEST_NAME = 24;

    /** A wider matrix does not fit a page. */
    private static final int MOST_IN_MATRIX = 6;

    private LibraryViews() {}

    static Library model(PatternLibrary library) {
        return LibraryWriter.libraryOf(library.product()).orElseThrow();
    }

    static boolean isText(Library library) {
        return library.alphabet() instanceof Letters;
    }

    /** The quantity of a window where there is a library and no series. */
    static Quantity length(Library library) {
        return isText(library) ? Quantity.LENGTH.in("letter") : Quantity.LENGTH;
    }

    /** A state's name, short enough for a headline. */
    static String brief(String name) {
        return name.codePointCount(0, name.length()) > LONGEST_NAME
                ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                : name;
    }

    static Table transitions(Library library) {
        Table.Builder<Regime> table = Table.of("transitions", library.regimes())
                .title("Which state follows which")
                .column("from", Variable.of("From", Quantity.TEXT, "The state that ends."), Regime::name);
        IntStream.range(0, library.size()).forEach(j -> {
            String name = library.get(j).name();
            table.column(
                    "to " + name,
                    Variable.of("To " + name, Quantity.SHARE, "The chance that this state comes next."),
                    regime -> regime.next()[j]);
        });
        return table.build();
    }

    static Section withTransitions(Section section, Library library) {
        return library.size() <= MOST_IN_MATRIX ? section.with(transitions(library)) : section;
    }

    /** The pairs of states that lie within twice their level of each other. */
    static List<String> closePairs(Library library) {
        return IntStream.range(0, library.size())
                .boxed()
                .flatMap(i -> IntStream.range(0, i)
                        .filter(j -> !library.separates(i, j, library.window()))
                        .mapToObj(j ->
                                library.get(j).name() + " and " + library.get(i).name()))
                .toList();
    }

    static void warnOfClosePairs(Result.Builder result, List<String> close) {
        if (!close.isEmpty()) {
            result.warning((close.size() == 1
                            ? "The states " + close.get(0) + " differ"
                            : Words.count(close.size(), "pair") + " of states, such as " + close.get(0) + ", differ")
                    + " by less than twice as much as their own windows do, so a change between them is hard to see."
                    + " Learning with a longer --window may help.");
        }
    }

    public static Chart patterns(Library library) {
        Alphabet.Part first = library.alphabet().parts().get(0);
        int count = Math.min(MOST_SHARES, first.to());
        boolean sorted = library.alphabet() instanceof Letters letters && letters.sorted();
        List<String> bins =
                IntStream.range(0, count).mapToObj(library.alphabet()::name).toList();
        return Chart.of(
                        "The pattern of each state",
                        Axis.of(sorted ? "rank by frequency" : isText(library) ? "letters" : "bin of values", bins))
                .withPanel(
                        Axis.of("share of a window", Axis.Scale.PERCENT),
                        library.regimes().stream()
                                .map(regime -> Layer.line(
                                                regime.name(),
                                                Values.computed(count, i -> i),
                                                Values.computed(count, i -> regime.shares()[i] / first.weight()))
                                        .inColour(regime.rgb()))
                                .toList())
                .withCaption(
                        isText(library)
                                ? "Each line shows how often a state uses the commonest letters. The further apart two lines are, the easier the states are to tell apart."
                                : "Each line shows where a state's values fall. A calm state peaks in the middle bins, a restless one at both ends, and a rising one on the right.");
    }

    /** The stays of one state, shaded in its colour. */
    static Layer shaded(Regime regime, List<Spell> spells, IntToDoubleFunction position) {
        return Layer.spans(
                        regime.name(),
                        Values.computed(
                                spells.size(),
                                i -> position.applyAsDouble(spells.get(i).from())),
                        Values.computed(
                                spells.size(),
                                i -> position.applyAsDouble(spells.get(i).to())))
                .inColour(regime.rgb());
    }

    static String predictors(double learned, double midpoint, double baseline) {
        return "On simulated transitions the learned predictor names the next state " + Quantity.SHARE.spell(learned)
                + " of the time, and the papers' rule " + Quantity.SHARE.spell(midpoint)
                + "; always naming the likeliest successor gives " + Quantity.SHARE.spell(baseline) + ".";
    }
}
