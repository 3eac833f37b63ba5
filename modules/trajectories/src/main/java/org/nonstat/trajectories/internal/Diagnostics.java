package org.nonstat.trajectories.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Distribution;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.SelfConsistentLevel;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.Bundle;
import org.nonstat.transforms.Autocorrelation;

/** Whether generated paths look like the series: the three published checks, the tails and the clustering of volatility. */
final class Diagnostics {
    private static final int MOST_PATHS = 100;
    private static final int MOST_VALUES = 1_000_000;
    private static final int LONGEST_LAG = 100;
    private static final double[] TAILS = {0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001};

    private record Check(String name, double level) {}

    private final Selection selection;
    private final Series real;
    private final int window;
    private final List<Values> paths;

    Diagnostics(Selection selection, Forecast forecast, Bundle bundle) {
        this.selection = selection;
        this.real = Ranks.stretch(selection.series(), forecast);
        this.window = forecast.window();
        this.paths = IntStream.range(
                        0, Math.min(bundle.paths(), Math.max(2, Math.min(MOST_PATHS, MOST_VALUES / bundle.steps()))))
                .mapToObj(bundle::path)
                .map(path -> (Levels.areSummed(selection.transform())
                                ? path.transform(selection.transform())
                                : path.tail(bundle.steps()))
                        .values())
                .toList();
    }

    void addTo(Result.Builder result) {
        List<Distribution> laws = paths.stream().map(Distribution::ofSample).toList();
        List<Check> checks = List.of(
                new Check(
                        "path to path",
                        SelfConsistentLevel.of(
                                Values.computed(
                                        laws.size() - 1, i -> laws.get(i).distanceTo(laws.get(i + 1))),
                                1)),
                new Check(
                        "path to what followed",
                        followed().map(law -> level(laws, law)).orElse(Double.NaN)),
                new Check(
                        "path to the last window",
                        level(laws, Distribution.ofSample(real.tail(window).values()))),
                new Check("the series' own", Forecast.level(selection.series(), window)));
        result.table(Table.of("checks", checks)
                .column("check", Check::name)
                .column("level", Check::level)
                .build());

        Distribution realSizes = Distribution.ofSample(sizes(real.values()));
        Distribution madeSizes = Distribution.ofSample(Values.wrap(
                paths.stream().flatMapToDouble(path -> sizes(path).stream()).toArray()));
        Table tails = Table.of("tails", TAILS.length)
                .column("share", k -> TAILS[TAILS.length - 1 - k])
                .column("real", k -> realSizes.quantile(1 - TAILS[TAILS.length - 1 - k]))
                .column("generated", k -> madeSizes.quantile(1 - TAILS[TAILS.length - 1 - k]))
                .build();
        result.table(tails)
                .chart(
                        beside(
                                        "Tails",
                                        Axis.of("share of values that are larger", Axis.Scale.LOGARITHMIC),
                                        "size of a value",
                                        tails,
                                        "share")
                                .withCaption(
                                        "The generated values follow the forecast, so they may be calmer or wilder than the long run; the shapes should agree."));

        int lags = Math.min(LONGEST_LAG, Math.min(real.size(), paths.get(0).size()) / 4);
        if (lags > 0) {
            Values realMemory =
                    Values.wrap(Autocorrelation.of(sizes(real.values()).toArray(), lags));
            Values madeMemory = Values.wrap(Autocorrelation.of(
                    Values.wrap(paths.stream()
                                    .flatMapToDouble(path -> sizes(path).stream())
                                    .toArray())
                            .toArray(),
                    lags));
            Table memory = Table.of("clustering", lags)
                    .column("lag", k -> k + 1)
                    .column("real", k -> realMemory.get(k + 1))
                    .column("generated", k -> madeMemory.get(k + 1))
                    .build();
            result.table(memory)
                    .chart(beside(
                            "Clustering of volatility",
                            Axis.of("lag"),
                            "autocorrelation of the size of a value",
                            memory,
                            "lag"))
                    .finding("The size of a value correlates with the next by " + Words.rounded(madeMemory.get(1), 2)
                            + " in the paths, and by " + Words.rounded(realMemory.get(1), 2) + " in the history.");
        }
    }

    private Values sizes(Values values) {
        double centre = Levels.areSummed(selection.transform())
                ? 0
                : real.values().stream().average().orElse(0);
        return Values.computed(values.size(), i -> Math.abs(values.get(i) - centre));
    }

    private Optional<Distribution> followed() {
        Series later = selection.continuation();
        int steps = paths.get(0).size();
        return later.size() <= steps
                ? Optional.empty()
                : Optional.of(later.slice(0, steps + 1)
                                .transform(selection.transform())
                                .values())
                        .filter(values -> values.size() > 0)
                        .map(Distribution::ofSample);
    }

    private static double level(List<Distribution> laws, Distribution other) {
        return SelfConsistentLevel.of(
                Values.computed(laws.size(), i -> laws.get(i).distanceTo(other)), 1);
    }

    private static Chart beside(String title, Axis x, String y, Table table, String column) {
        return Chart.of(title, x)
                .withPanel(
                        Axis.of(y),
                        Layer.line("history", table.numbers(column), table.numbers("real")),
                        Layer.line("generated", table.numbers(column), table.numbers("generated")));
    }
}
