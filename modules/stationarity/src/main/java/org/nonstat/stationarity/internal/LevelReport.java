package org.nonstat.stationarity.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;

/** Puts measured levels into words, tables and charts. */
final class LevelReport {

    private static final double ALPHA = 0.05;
    private static final int SERIES_IN_WORDS = 8;

    record Measured(String name, String title, boolean constant, LevelCurve curve) {}

    private record Row(String series, Level level) {}

    private final List<Measured> all;
    private final int permutations;
    private final Result.Builder result = Result.builder();

    LevelReport(List<Measured> all, int permutations) {
        this.all = all;
        this.permutations = permutations;
    }

    Result.Builder result() {
        all.forEach(this::warn);
        all.stream().limit(SERIES_IN_WORDS).forEach(this::describe);
        Measured first = all.get(0);
        Level best = first.curve().recommended();
        result.summary("recommendedWindow", best.window())
                .summary("level", best.level())
                .summary("index", best.index())
                .summary("verdict", verdict(first));
        result.table(Table.of("levels", rows(LevelCurve::levels))
                .column("series", Row::series)
                .column("window", row -> row.level().window())
                .column("pairs", row -> row.level().pairs())
                .column("level", row -> row.level().level())
                .column("noise", row -> row.level().noise())
                .column("index", row -> row.level().index())
                .column("pValue", row -> row.level().pValue().orElse(Double.NaN))
                .build());
        if (all.size() > 1) {
            result.table(Table.of("verdicts", all)
                    .column("series", Measured::name)
                    .column("verdict", this::verdict)
                    .column(
                            "recommendedWindow",
                            one -> one.curve().recommended().window())
                    .build());
        }
        result.table(Table.of("minima", rows(LevelCurve::localMinima))
                .column("series", Row::series)
                .column("window", row -> row.level().window())
                .column("level", row -> row.level().level())
                .build());
        if (first.curve().levels().size() > 1) {
            result.chart(LevelCharts.againstWindow(all.subList(0, Math.min(all.size(), SERIES_IN_WORDS))));
        }
        return result.chart(LevelCharts.distances(first.title(), best));
    }

    private List<Row> rows(Function<LevelCurve, List<Level>> levels) {
        return all.stream()
                .flatMap(one -> levels.apply(one.curve()).stream().map(level -> new Row(one.name(), level)))
                .toList();
    }

    private void warn(Measured one) {
        if (one.constant()) {
            result.warning(one.name() + " is constant, so its level is 0.");
        }
        List<Level> thin = one.curve().levels().stream()
                .filter(level -> level.pairs() < Pairs.ENOUGH)
                .toList();
        if (!thin.isEmpty()) {
            result.warning("Window " + windows(thin) + " leaves fewer than " + Pairs.ENOUGH
                    + " pairs, so the level there is rough. A shorter --window or --step gives more.");
        }
    }

    private static String windows(List<Level> levels) {
        return levels.stream().map(level -> Integer.toString(level.window())).collect(Collectors.joining(", "));
    }

    private static List<Level> rejected(Measured one) {
        return one.curve().levels().stream()
                .filter(level -> level.pValue().orElse(1) <= ALPHA)
                .toList();
    }

    /**
     * Trying many windows gives chance many tries. The verdict allows for that by Simes's rule: with m windows, the k-th
     * smallest p-value must be at most αk/m for some k.
     */
    private String verdict(Measured one) {
        if (permutations == 0) {
            return "not tested";
        }
        double[] p = one.curve().levels().stream()
                .mapToDouble(level -> level.pValue().orElse(1))
                .sorted()
                .toArray();
        return IntStream.range(0, p.length).anyMatch(k -> p[k] <= ALPHA * (k + 1) / p.length)
                ? "non-stationary"
                : "no evidence of change";
    }

    private void describe(Measured one) {
        List<Level> levels = one.curve().levels();
        Level best = one.curve().recommended();
        if (permutations > 0) {
            String where = levels.size() == 1
                    ? "(p = " + Words.brief(best.pValue().orElse(1)) + ")"
                    : "at " + rejected(one).size() + " of " + levels.size() + " windows (p ≤ " + ALPHA + ")";
            if (verdict(one).equals("non-stationary")) {
                result.finding("The series " + one.title()
                        + " is non-stationary: neighbouring windows differ more than in shuffled copies of it " + where
                        + ".");
            } else if (rejected(one).isEmpty()) {
                result.finding("The series " + one.title()
                        + " shows no evidence of change: neighbouring windows differ no more than in shuffled copies of it"
                        + (levels.size() == 1 ? " " + where : "") + ".");
            } else {
                result.finding("The series " + one.title()
                        + " shows no firm evidence of change: it differs from shuffled copies " + where
                        + ", which chance can give when so many are tried.");
            }
        }
        result.finding("At a window of " + Words.count(best.window()) + " the level"
                + (all.size() > 1 ? " of " + one.name() : "") + " is " + Words.brief(best.level()) + ", or "
                + Words.brief(best.index()) + " times the " + Words.brief(best.noise()) + " of sampling noise."
                + (levels.size() == 1
                        ? ""
                        : " That window is recommended: " + one.curve().reason() + "."));
        if (!one.curve().localMinima().isEmpty()) {
            result.finding("The level dips at window " + windows(one.curve().localMinima())
                    + ", which may be a time scale of the series itself.");
        }
    }
}
