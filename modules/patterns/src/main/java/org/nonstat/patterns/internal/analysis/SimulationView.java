package org.nonstat.patterns.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Distribution;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Spell;
import org.nonstat.patterns.internal.simulation.RegimeBundle;
import org.nonstat.trajectories.Fan;
import org.nonstat.trajectories.internal.analysis.FanViews;

/** What {@code simulate} tells its reader. */
final class SimulationView {
    private static final int MOST_STAYS = 1_000_000;
    private static final int STAYS_SHOWN = 8;
    private static final Variable PATHS = Variable.of("Paths", Quantity.COUNT, "The number of paths that were made.");
    private static final Variable STEPS = Variable.of("Steps", Quantity.COUNT, "The length of each path.");

    private record Stay(int path, Spell spell) {}

    private final RegimeBundle bundle;
    private final Library library;
    private final Series path;

    /** {@code path} is the bundle's first. */
    SimulationView(RegimeBundle bundle, Series path) {
        this.bundle = bundle;
        this.library = bundle.library();
        this.path = path;
    }

    void addTo(Result.Builder result, Fan fan) {
        List<Stay> stays = IntStream.range(0, bundle.paths())
                .boxed()
                .flatMap(number -> spells(number).stream().map(spell -> new Stay(number, spell)))
                .limit(MOST_STAYS)
                .toList();
        if (stays.size() == MOST_STAYS) {
            result.warning(
                    Result.Severity.NOTE, "The table lists only the first " + Words.count(MOST_STAYS) + " stays.");
        }
        Table table = table(stays);
        Distribution end = fan.finalValue();
        boolean many = bundle.paths() > 1;
        String band = Quantity.PRICE.spell(end.quantile(0.05), end.quantile(0.95));
        result.headline(
                        Result.Tone.NEUTRAL,
                        "Made " + Words.count(bundle.paths(), "path") + " of " + Words.count(bundle.steps(), "step")
                                + (bundle.script().isEmpty()
                                        ? " from " + Words.count(library.size(), "state")
                                        : " by the script")
                                + "; from " + Quantity.PRICE.spell(bundle.start())
                                + (many
                                        ? ", the middle 90% of them end at " + band
                                        : " it goes to " + Quantity.PRICE.spell(path.last()))
                                + ".")
                .keyFigure(Figure.of(PATHS, bundle.paths()))
                .keyFigure(Figure.of(STEPS, bundle.steps()))
                .keyFigure(Figure.of(
                                Variable.of(many ? "Median end" : "End", Quantity.PRICE, "The value at the last step."),
                                end.quantile(0.5))
                        .beside("start", bundle.start()))
                .summary("paths", PATHS, bundle.paths())
                .summary("steps", STEPS, bundle.steps())
                .table(table)
                .section(firstPath(table));
        Chart all = Chart.of("All paths", Axis.of("step"))
                .withPanel(Axis.of(path), FanViews.layers(fan))
                .withCaption("The bands hold the middle half and the middle 90% of the paths at each step.");
        if (many) {
            result.section(Section.titled("Where do the paths go?")
                    .with("Half of them end at " + Quantity.PRICE.spell(end.quantile(0.25), end.quantile(0.75)) + ".")
                    .with(
                            "They show what the library allows, and are no forecast: none starts from the present state of a series.")
                    .with(all));
        } else {
            result.chart(all);
        }
    }

    /** A script may go on past the horizon. */
    private List<Spell> spells(int number) {
        return bundle.spells(number).stream()
                .filter(spell -> spell.from() <= bundle.steps())
                .toList();
    }

    private Section firstPath(Table table) {
        List<Spell> spells = spells(0);
        List<Layer> layers = new ArrayList<>();
        IntStream.range(0, library.size())
                .forEach(state -> layers.add(LibraryViews.shaded(
                        library.get(state),
                        spells.stream().filter(spell -> spell.state() == state).toList(),
                        step -> Math.min(bundle.steps(), step))));
        layers.add(Layer.line(path.withName("")).inColour(LibraryViews.GREY));
        List<String> names =
                spells.stream().map(spell -> library.get(spell.state()).name()).toList();
        return Section.titled("What does one path look like?")
                .with(
                        spells.size() == 1
                                ? "The first path stays in " + names.get(0) + "."
                                : "The first path has " + Words.count(spells.size(), "stay") + ": "
                                        + Words.listed(names) + ".")
                .with(
                        Chart.of("The first path and its true states", Axis.of("step"))
                                .withPanel(Axis.of(path), layers)
                                .withCaption(
                                        "The colour is the state that the values were drawn from; between two it passes gradually from one to the next."))
                .with(table.excerpt(
                        (spells.size() > STAYS_SHOWN ? "The first stays" : "The stays") + " of the first path",
                        IntStream.range(0, Math.min(STAYS_SHOWN, spells.size())).toArray()));
    }

    private Table table(List<Stay> stays) {
        return Table.of("spells", stays)
                .title("The stays of every path")
                .column(
                        "path",
                        Variable.of("Path", Quantity.COUNT, "The number of the path, from 1."),
                        stay -> stay.path() + 1)
                .detail()
                .column(
                        "state",
                        LibraryViews.STATE,
                        stay -> library.get(stay.spell().state()).name())
                .column(
                        "start",
                        Variable.of("First step", Quantity.COUNT, "Where the stay begins."),
                        stay -> stay.spell().from())
                .column(
                        "end",
                        Variable.of("Until step", Quantity.COUNT, "Where it ends, excluded."),
                        stay -> Math.min(bundle.steps() + 1, stay.spell().to()))
                .build();
    }
}
