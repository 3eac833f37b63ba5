package org.nonstat.stationarity.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Verdict;
import org.nonstat.stationarity.internal.distance.Pairs;
import org.nonstat.stationarity.internal.distance.Ticks;

/** The summary, the tables and the warnings of measured levels. */
public final class LevelDetails {
    private record Row(String series, Level level) {}

    private final List<Measured> all;
    private final Variable levelVariable;
    private final Quantity length;

    LevelDetails(List<Measured> all, Variable levelVariable) {
        this.all = all;
        this.levelVariable = levelVariable;
        this.length = all.get(0).length();
    }

    /** Adds the summary, the tables, the warnings and the detailed findings of a curve in the C norm, but no headline or section. */
    public static void addTo(Result.Builder result, Selection selection, LevelCurve curve, Verdict verdict) {
        Measured one = Measured.of(selection, curve, Optional.of(verdict));
        new LevelDetails(List.of(one), LevelVariables.LEVEL).addTo(result, selection);
        result.table(breaks(selection, verdict));
        LevelWording.test(curve).ifPresent(result::finding);
        result.finding(LevelWording.level(curve.recommended(), one.length())).finding(LevelWording.recommendation(one));
        LevelWording.dips(curve).ifPresent(result::finding);
    }

    /** The summary is of the first series. */
    void addTo(Result.Builder result, Selection first) {
        LevelCurve curve = all.get(0).curve();
        Level best = curve.recommended();
        result.summary("recommendedWindow", LevelVariables.recommendedWindow(length), best.window())
                .summary("level", levelVariable, best.level())
                .summary("index", LevelVariables.INDEX, best.index())
                .summary("verdict", LevelVariables.VERDICT, all.get(0).verdict())
                .summary("findings", LevelVariables.FINDINGS, all.get(0).findings())
                .summary("verdictP", LevelVariables.VERDICT_P_VALUE, all.get(0).pValue())
                .table(levels());
        if (all.size() > 1) {
            result.table(verdicts());
        }
        result.table(byWindow("minima", LevelCurve::localMinima)
                .title("Windows at which the level dips")
                .column("level", levelVariable, row -> row.level().level())
                .build());
        all.forEach(one -> warn(result, one));
        if (first.transform().inverse() == Transform.Inverse.EXP_SUM && Ticks.areCoarse(first.original())) {
            result.warning(
                    "These prices move by few ticks at a time. The log-return of a tick shifts with the price, which alone raises the level; compare --transform diff.");
        }
    }

    Table levels() {
        Table.Builder<Row> table = byWindow("levels", LevelCurve::levels)
                .title("Level of change at each window")
                .column("pairs", LevelVariables.PAIRS, row -> row.level().pairs())
                .column("level", levelVariable, row -> row.level().level())
                .column("noise", LevelVariables.NOISE, row -> row.level().noise())
                .column("index", LevelVariables.INDEX, row -> row.level().index())
                .column(
                        "pValue",
                        LevelVariables.P_VALUE,
                        row -> row.level().pValue().orElse(Double.NaN));
        return (all.get(0).curve().pValue().isEmpty() ? table.detail() : table).build();
    }

    /** Returns the breaks of the first series. */
    static Table breaks(Selection selection, Verdict verdict) {
        Timeline timeline = selection.series().timeline();
        return Table.of("breaks", verdict.breaks())
                .title("Breaks")
                .column(
                        "index",
                        Variable.of("Break at", Quantity.placeOn(timeline), "The first value after the break."),
                        change -> timeline.row(change.index()))
                .column(
                        "time",
                        Variable.of("Time", Quantity.TIME, "The time of that value."),
                        change -> timeline.timeText(change.index()))
                .detail()
                .column(
                        "kinds",
                        Variable.of("What changes", Quantity.TEXT, "The level, spread, trend or shape."),
                        change -> change.kinds().stream().map(Words::id).collect(Collectors.joining(",")))
                .column(
                        "pValue",
                        Variable.of("p-value", Quantity.P_VALUE, "How often chance alone would give so clear a break."),
                        Change::pValue)
                .build();
    }

    Table verdicts() {
        return Table.of("verdicts", all)
                .title("Verdict on each series")
                .column("series", LevelVariables.SERIES, Measured::name)
                .column("verdict", LevelVariables.VERDICT, Measured::verdict)
                .column(
                        "recommendedWindow",
                        LevelVariables.recommendedWindow(length),
                        one -> one.curve().recommended().window())
                .column("findings", LevelVariables.FINDINGS, Measured::findings)
                .spelt(one -> one.findings().replace(",", ", "))
                .column("pValue", LevelVariables.VERDICT_P_VALUE, Measured::pValue)
                .build();
    }

    private Table.Builder<Row> byWindow(String name, Function<LevelCurve, List<Level>> levels) {
        List<Row> rows = all.stream()
                .flatMap(one -> levels.apply(one.curve()).stream().map(level -> new Row(one.name(), level)))
                .toList();
        Table.Builder<Row> table = Table.of(name, rows).column("series", LevelVariables.SERIES, Row::series);
        return (all.size() == 1 ? table.detail() : table)
                .column(
                        "window",
                        LevelVariables.window(length),
                        row -> row.level().window());
    }

    private static void warn(Result.Builder result, Measured one) {
        if (one.constant()) {
            result.warning(one.name() + " is constant, so its level is 0.");
        }
        List<Level> thin = one.curve().levels().stream()
                .filter(level -> level.pairs() < Pairs.ENOUGH)
                .toList();
        if (!thin.isEmpty()) {
            result.warning(
                    thin.contains(one.curve().recommended()) ? Result.Severity.CAUTION : Result.Severity.NOTE,
                    "At " + LevelWording.windows(thin) + " there are fewer than " + Pairs.ENOUGH
                            + " pairs to compare, so the level there is rough. A shorter window or step gives more.");
        }
    }
}
