package org.nonstat.functionals.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.BinCount;
import org.nonstat.binning.Bins;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Outcome;
import org.nonstat.functionals.internal.builtin.Strategies;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Fan;
import org.openide.util.lookup.ServiceProvider;

/** A functional on a bundle of possible futures, beside its baseline and the real history. */
@ServiceProvider(service = Analysis.class, position = 400)
public final class TestAnalysis implements Analysis {
    private static final int MOST_CURVES = 2000;

    private record Row(String name, double value, double error, double baseline) {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("test", "Test a strategy or another functional on possible futures")
                .withDetails(
                        "Generates a bundle, or takes a saved one as FILE, and evaluates the functional on every path. A strategy's value is its net return as a fraction of the starting capital.")
                .withExample("samples/prices.csv --functional ma-cross --set fast=10 --set slow=40 --fee 0.0005")
                .with(Subject.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        Subject subject = Subject.of(arguments, Futures.arePrices(input, arguments), result)
                .checked();
        Futures futures = Futures.of(input, arguments, 0, result, context);
        Bundle bundle = futures.bundle();
        Context measuring = context.part("Testing " + subject.name(), 0, 0.7);
        Map<String, Outcome> figures = measure(subject, bundle, measuring);
        Outcome outcome = requireNonNull(figures.get("value"));
        Map<String, Outcome> held = !subject.trades()
                ? Map.of()
                : subject.isBaseline()
                        ? figures
                        : measure(subject.baseline(), bundle, context.part("Testing buy-and-hold", 0.7, 0.2));
        Distribution law = outcome.distribution();
        result.finding("On average " + subject.name() + " gives " + subject.words(outcome.mean())
                + " (Monte Carlo error " + subject.words(outcome.meanError()) + "), and between "
                + subject.words(law.quantile(0.05)) + " and " + subject.words(law.quantile(0.95))
                + " on 90% of the paths."
                + (subject.trades()
                        ? " It loses on " + Words.percent(outcome.shareOfLosses()) + " of them, and "
                                + Words.percent(outcome.expectedShortfall()) + " on average in the worst 5%."
                        : ""));
        Table.Builder<Integer> paths = Table.of("paths", bundle.paths()).column("path", i -> i + 1);
        figures.forEach((name, figure) -> paths.column(name, figure.values()::get));
        result.table(paths.build());
        addStatistics(result, subject, figures, held);

        Bins bins = Bins.over(outcome.values(), Math.max(10, BinCount.optimal(outcome.values()) * 2));
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.bars(subject.name(), bins.edges(), Values.wrap(bins.shares(outcome.values()))),
                Layer.atX("mean", outcome.mean()).as(Layer.Tone.ALERT)));
        if (subject.trades()) {
            addTrading(result, subject, figures, requireNonNull(held.get("value")));
            layers.add(Layer.atX(
                    "mean of buy-and-hold", requireNonNull(held.get("value")).mean()));
        }
        layers.addAll(new RealRecord(subject, futures).addTo(result, law));
        result.chart(Chart.of("The distribution of " + subject.name(), subject.axis(""))
                .withPanel(Axis.of("share of paths", Axis.Scale.PERCENT), layers));
        curves(subject, bundle, context.part("Drawing curves", 0.9, 0.1)).ifPresent(result::chart);
        return result.build();
    }

    private static Map<String, Outcome> measure(Subject subject, Bundle bundle, Context context) {
        List<String> names = subject.trades() ? List.of("value", "drawdown", "trades", "exposure") : List.of("value");
        double[][] columns = new double[names.size()][bundle.paths()];
        Sweep.forEachPath("Testing", bundle, context, (path, index) -> {
            columns[0][index] = subject.on(path);
            if (subject.trades()) {
                Backtest account = subject.backtest(path);
                columns[1][index] = account.drawdown();
                columns[2][index] = account.trades().size();
                columns[3][index] = account.exposure();
            }
        });
        Map<String, Outcome> figures = new LinkedHashMap<>();
        names.forEach(name -> figures.put(name, Outcome.of(Values.wrap(columns[figures.size()]))));
        return figures;
    }

    private static void addStatistics(
            Result.Builder result, Subject subject, Map<String, Outcome> figures, Map<String, Outcome> held) {
        List<Row> rows = new ArrayList<>();
        figures.forEach((name, outcome) -> {
            Stream<Statistic> statistics = !name.equals("value")
                    ? Stream.of(new Statistic(name, Outcome::mean))
                    : Stream.concat(
                            Statistic.ALL.stream(), subject.trades() ? Statistic.RISKS.stream() : Stream.empty());
            statistics.forEach(statistic -> rows.add(new Row(
                    statistic.key(),
                    statistic.of().applyAsDouble(outcome),
                    statistic.key().equals("mean") ? outcome.meanError() : outcome.error(statistic.of()),
                    held.containsKey(name) ? statistic.of().applyAsDouble(held.get(name)) : Double.NaN)));
        });
        rows.forEach(row -> result.summary(row.name(), row.value()));
        Table.Builder<Row> table = Table.of("statistics", rows)
                .column("statistic", Row::name)
                .column("value", Row::value)
                .column("error", Row::error);
        result.summary("meanError", rows.get(0).error())
                .table((subject.trades() ? table.column("buyAndHold", Row::baseline) : table).build());
    }

    private static void addTrading(Result.Builder result, Subject subject, Map<String, Outcome> figures, Outcome held) {
        ToDoubleFunction<String> mean =
                name -> requireNonNull(figures.get(name)).mean();
        result.summary("buyAndHoldMean", held.mean()).summary("buyAndHoldDeviation", held.deviation());
        if (subject.functional() instanceof Strategies.BuyAndHold) {
            return;
        }
        result.finding("On the same paths buy-and-hold gives " + Words.percent(held.mean())
                        + " on average, with a deviation of " + Words.percent(held.deviation()) + " against "
                        + Words.percent(requireNonNull(figures.get("value")).deviation()) + ".")
                .finding("A path has " + Words.brief(mean.applyAsDouble("trades"))
                        + " trades on average, is in the market " + Words.percent(mean.applyAsDouble("exposure"))
                        + " of the time, and has a deepest drawdown of " + Words.percent(mean.applyAsDouble("drawdown"))
                        + ".");
        if (mean.applyAsDouble("trades") == 0) {
            result.warning(
                    "It never trades. Its indicators start afresh on each path, so the horizon must be longer than their warm-up.");
        } else if (Terms.of(subject.settings()).isFree()) {
            result.warning("No costs were charged. Give --fee, --spread or --slippage.");
        }
    }

    private static Optional<Chart> curves(Subject subject, Bundle bundle, Context context) {
        Function<Integer, Optional<Values>> curve = index -> {
            Series path = bundle.path(index);
            return Sweep.guarded(
                            subject.functional(),
                            path,
                            () -> subject.functional()
                                    .curve(path, subject.settings())
                                    .map(values -> Values.wrap(
                                            values.slice(0, path.size()).toArray())))
                    .filter(values -> values.stream().allMatch(Double::isFinite));
        };
        return curve.apply(0)
                .map(first -> Fan.of(
                        new DerivedBundle(
                                Math.min(MOST_CURVES, bundle.paths()),
                                bundle.steps(),
                                (index, into) -> curve.apply(index)
                                        .orElseThrow(() -> NonstatException.badData(
                                                "the functional " + subject.name() + " gave no finite curve on path "
                                                        + (index + 1),
                                                "Fix it"))
                                        .read(0, into, 0, into.length)),
                        context))
                .map(fan -> Chart.of(
                                subject.trades() ? "Equity curves" : "Curves of " + subject.name(),
                                Axis.of("steps ahead"))
                        .withPanel(
                                subject.trades()
                                        ? Axis.of("equity, of the starting capital", Axis.Scale.PERCENT)
                                        : subject.axis(""),
                                fan.layers()));
    }
}
