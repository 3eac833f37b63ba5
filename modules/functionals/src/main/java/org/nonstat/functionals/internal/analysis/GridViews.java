package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.functionals.Estimate;
import org.nonstat.functionals.Optimum;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.search.GridShape;

/** The grid of an optimisation as the user gave it: the names of its points, its tables and its chart. */
final class GridViews {
    private static final int BEST_SHOWN = 5;
    private static final Set<String> SCORE_KEYS = Set.of("mean", "deviation", "ratio", "plateau");

    private record Row(String key, String title, Optimum.Candidate candidate, String settings, String typed) {}

    private final List<SettingRange> ranges;
    private final GridOptions options;
    private final Optimum optimum;
    private final GridShape shape;
    private final Wording wording;

    GridViews(GridOptions options, Optimum optimum) {
        this.options = options;
        this.ranges = options.ranges();
        this.optimum = optimum;
        this.shape = options.shape();
        this.wording = new Wording(optimum.setup());
    }

    Optimum optimum() {
        return optimum;
    }

    private int point(Optimum.Candidate candidate) {
        return point(candidate.setup());
    }

    private int point(Setup setup) {
        return optimum.trials().stream().map(Optimum.Trial::setup).toList().indexOf(setup);
    }

    /** The settings that timed the real prices best, as people would type them. */
    String bestTimed() {
        return options.typed(point(optimum.bestTimed().orElseThrow()));
    }

    /** The candidate on the paths that the choice was made on. */
    Optimum.Trial trial(Optimum.Candidate candidate) {
        return optimum.trials().get(point(candidate));
    }

    /** The candidate's settings as programs read them. */
    String exact(Optimum.Candidate candidate) {
        return options.exact(point(candidate));
    }

    /** The candidate's settings as people would type them. */
    String typed(Optimum.Candidate candidate) {
        return options.typed(point(candidate));
    }

    /** The settings whose winning value is the first or the last of three or more numbers. */
    List<String> atEnds() {
        int best = point(optimum.winner());
        return IntStream.range(0, ranges.size())
                .filter(d -> {
                    int last = ranges.get(d).values().size() - 1;
                    return last > 1 && ranges.get(d).cell(0) instanceof Double && shape.place(best, d) % last == 0;
                })
                .mapToObj(d -> ranges.get(d).name())
                .toList();
    }

    Table grid() {
        Table.Builder<Integer> table = Table.of("grid", shape.size()).title("Every setting");
        for (int d = 0; d < ranges.size(); d++) {
            int dimension = d;
            SettingRange range = ranges.get(d);
            table.column(
                            // A strategy's own name must not hide a score.
                            SCORE_KEYS.contains(range.name()) ? range.name() + "Setting" : range.name(),
                            Variable.of(range.name(), Quantity.NUMBER, "The value that was tried."),
                            point -> range.cell(shape.place(point, dimension)))
                    .spelt(point -> range.typed(shape.place(point, dimension)));
        }
        return table.column("mean", wording.mean(), point -> estimate(point).mean())
                .column(
                        "deviation",
                        wording.deviation(),
                        point -> estimate(point).deviation())
                .detail()
                .column("ratio", wording.ratio(), point -> estimate(point).ratio())
                .column(
                        "plateau",
                        Variable.of(
                                "Score",
                                Quantity.NUMBER,
                                "Mean over deviation, lowered where the neighbouring settings do worse; the highest wins."),
                        this::plateau)
                .spelt(point -> isEligible(point) ? Quantity.NUMBER.bare(plateau(point)) : "too few trades")
                .column(
                        "shareTraded",
                        Variable.of(
                                "Paths with a trade",
                                Quantity.SHARE,
                                "A setting needs half as many as the busiest one to win."),
                        point -> estimate(point).shareTraded())
                .detail()
                .build();
    }

    Table leaders() {
        return grid().excerpt(
                        "The best settings",
                        IntStream.range(0, shape.size())
                                .filter(this::isEligible)
                                .boxed()
                                .sorted(Comparator.comparingDouble(this::plateau)
                                        .reversed())
                                .limit(BEST_SHOWN)
                                .mapToInt(point -> point)
                                .toArray());
    }

    private Estimate estimate(int point) {
        return optimum.trials().get(point).estimate();
    }

    private boolean isEligible(int point) {
        return optimum.trials().get(point).isEligible();
    }

    /** The number of settings that trade too seldom to win. */
    long idle() {
        return optimum.trials().stream().filter(trial -> !trial.isEligible()).count();
    }

    private double shownRatio(int point) {
        return isEligible(point) ? estimate(point).ratio() : Double.NaN;
    }

    private double plateau(int point) {
        return optimum.trials().get(point).plateau();
    }

    Table candidates() {
        Optimum.Candidate winner = optimum.winner();
        List<Row> rows = new ArrayList<>(List.of(new Row("winner", "Winner", winner, exact(winner), typed(winner))));
        optimum.bestOnHistory()
                .ifPresent(best -> rows.add(
                        new Row("best on the history", "Best on the history", best, exact(best), typed(best))));
        optimum.buyAndHold().ifPresent(held -> rows.add(new Row("buy-and-hold", "Buy-and-hold", held, "", "")));
        Quantity quantity = wording.quantity();
        Table.Builder<Row> table = Table.of("candidates", rows)
                .title(wording.trades() ? "The winner beside its baselines" : "The winner")
                .column("candidate", Variable.of("Candidate", Quantity.TEXT, "How it was chosen."), Row::key)
                .spelt(Row::title)
                .column("settings", Variable.of("Settings", Quantity.TEXT, "Its values on the grid."), Row::settings)
                .spelt(Row::typed)
                .column(
                        "freshMean",
                        Variable.of("Fresh futures", quantity, "The mean on paths that had no part in the choice."),
                        row -> row.candidate().fresh().mean())
                .column(
                        "freshRatio",
                        wording.ratio(),
                        row -> row.candidate().fresh().ratio())
                .detail()
                .column(
                        "history",
                        Variable.of(
                                "History",
                                quantity,
                                "The " + wording.noun() + " on the real data that the paths were drawn from."),
                        row -> row.candidate().onHistory().orElse(Double.NaN));
        if (winner.onHistory().isEmpty()) {
            table.detail();
        }
        table.column(
                "heldBack",
                Variable.of("Held back", quantity, "The " + wording.noun() + " on real data that no choice had seen."),
                row -> row.candidate().onHeldBack().orElse(Double.NaN));
        return (winner.onHeldBack().isEmpty() ? table.detail() : table).build();
    }

    Chart chart() {
        int best = point(optimum.winner());
        int columns = ranges.get(0).values().size();
        Chart chart = Chart.of("Mean over deviation, by setting", axis(0));
        Values x = Values.computed(columns, place -> place);
        String caption = "Higher is better. The winner is the best setting whose neighbours also do well."
                + (idle() > 0 ? " One that hardly trades is left blank." : "");
        if (ranges.size() == 1) {
            return chart.withPanel(
                            Axis.of("mean over deviation"),
                            Layer.line("", x, Values.computed(columns, this::shownRatio)),
                            Layer.atY("", 0),
                            Layer.atX("winner", best).as(Layer.Tone.ALERT))
                    .withCaption(caption);
        }
        int rows = ranges.get(1).values().size();
        Values ratios = Values.computed(
                rows * columns,
                cell -> shownRatio(shape.moved(shape.moved(best, 0, cell % columns), 1, cell / columns)));
        return chart.withPanel(
                        axis(1),
                        Layer.heatMap("mean over deviation", x, Values.computed(rows, place -> place), ratios),
                        Layer.points("winner", Values.of(shape.place(best, 0)), Values.of(shape.place(best, 1)))
                                .as(Layer.Tone.ALERT))
                .withCaption(caption + (ranges.size() > 2 ? " The other settings are the winner's." : ""));
    }

    private Axis axis(int dimension) {
        SettingRange range = ranges.get(dimension);
        return Axis.of(
                range.name(),
                IntStream.range(0, range.values().size()).mapToObj(range::typed).toList());
    }
}
