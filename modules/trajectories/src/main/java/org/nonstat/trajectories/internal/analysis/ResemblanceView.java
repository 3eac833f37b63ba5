package org.nonstat.trajectories.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.forecast.Forecast;
import org.nonstat.forecast.internal.analysis.Units;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.internal.diagnostics.Resemblance;

/** Tells whether generated paths look like their series. */
public final class ResemblanceView {
    private record Check(String key, String title, double level) {}

    private final Units units;
    private final Table checks;
    private final Table tails;
    private final Optional<Table> clustering;

    public ResemblanceView(Selection selection, Forecast forecast, Bundle bundle) {
        Resemblance resemblance = new Resemblance(selection.series(), selection.transform(), forecast, bundle);
        units = Units.of(selection);
        checks = Table.of(
                        "checks",
                        List.of(
                                new Check("path to path", "One path and the next", resemblance.betweenPaths()),
                                new Check(
                                        "path to what followed",
                                        "A path and what followed",
                                        resemblance.toContinuation(selection.continuation())),
                                new Check(
                                        "path to the last window",
                                        "A path and the last window",
                                        resemblance.toLastWindow()),
                                new Check(
                                        "the series' own",
                                        "Neighbours among the latest 40 windows",
                                        Forecast.level(selection.series(), forecast.window()))))
                .title("How far the paths are from the history")
                .column(
                        "check",
                        Variable.of("Between", Quantity.TEXT, "The two distributions that are compared."),
                        Check::key)
                .spelt(Check::title)
                .column(
                        "level",
                        Variable.of(
                                "Distance",
                                Quantity.NUMBER,
                                "The distance, from 0 to 1, that the same share of such pairs exceed."),
                        Check::level)
                .build();
        tails = compared(
                Table.of("tails", Resemblance.TAIL_SHARES.size())
                        .title("The size of rare values")
                        .column(
                                "share",
                                Variable.of(
                                        "Share that is larger", Quantity.SHARE, "The share of values beyond the size."),
                                Resemblance.TAIL_SHARES::get),
                resemblance.tails(),
                units.spread(),
                "The size that this share of the values exceed");
        clustering = resemblance
                .clustering()
                .map(comparison -> compared(
                        Table.of("clustering", comparison.real().size())
                                .title("How long calm and wild spells last")
                                .column(
                                        "lag",
                                        Variable.of("Lag", Quantity.COUNT, "The number of steps between two values."),
                                        k -> k + 1),
                        comparison,
                        Quantity.NUMBER,
                        "The correlation of the sizes of values that far apart"));
    }

    private static Table compared(
            Table.Builder<Integer> table, Resemblance.Comparison comparison, Quantity quantity, String meaning) {
        return table.column(
                        "real", Variable.of("History", quantity, meaning + ", in the history."), comparison.real()::get)
                .column(
                        "generated",
                        Variable.of("Paths", quantity, meaning + ", in the paths."),
                        comparison.generated()::get)
                .build();
    }

    public void addData(Result.Builder result) {
        result.table(checks).table(tails);
        clustering.ifPresent(result::table);
    }

    Section section() {
        int onePercent = 3;
        Section section = Section.titled("Do the paths look like the history?")
                .with("One value in a hundred is larger in size than "
                        + units.spread().spell(tails.cell(onePercent, 2)) + " in the paths, and than "
                        + units.spread().spell(tails.cell(onePercent, 1)) + " in the history.")
                .with(
                        chart(
                                        tails,
                                        Axis.of("share of values that are larger", Axis.Scale.LOGARITHMIC),
                                        units.axis("size of a value"))
                                .withCaption(
                                        "The paths follow the forecast, so they may be calmer or wilder than the long run; the shapes should agree."));
        return clustering
                .map(table -> section.with("The size of a value correlates with the next by " + table.text(0, 2)
                                + " in the paths, and by " + table.text(0, 1) + " in the history.")
                        .with(chart(table, Axis.of("steps apart"), Axis.of("correlation of sizes"))
                                .withCaption("Above 0, large values tend to follow large ones.")))
                .orElse(section);
    }

    private static Chart chart(Table table, Axis x, Axis y) {
        Values places = table.numbers(table.columns().get(0));
        return Chart.of(table.title(), x)
                .withPanel(
                        y,
                        Layer.line("history", places, table.numbers("real")),
                        Layer.line("paths", places, table.numbers("generated")));
    }
}
