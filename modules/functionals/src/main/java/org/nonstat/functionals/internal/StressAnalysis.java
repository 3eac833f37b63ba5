package org.nonstat.functionals.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.rules.Formula;
import org.openide.util.lookup.ServiceProvider;

/** The mean of a functional as the market or the costs are changed, one thing at a time and on the same paths. */
@ServiceProvider(service = Analysis.class, position = 420)
public final class StressAnalysis implements Analysis {
    private static final Parameter<Formula> MODULATION = Parameter.of(
                    "modulation",
                    "FORMULA",
                    "A further factor on the drift, of close and step, as in \"sin(step / 50)\".",
                    text -> Formula.number("modulation", text))
            .orElse("1");
    private static final Set<String> MARKET = Set.of("volatility", "trend", "drift");
    private static final double NUDGE = 1.05;

    private record Point(String factor, double value, ToDoubleFunction<Series> functional) {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("stress", "See how a result depends on volatility, trend, drift and costs")
                .withDetails(
                        "With no range it tries all four. --set NAME=RANGE tries volatility (a factor), trend (growth per step), drift (a factor on the last window's), fee, or any other parameter.")
                .withExample("samples/prices.csv --functional ma-cross --fee 0.0002 --window 500 --paths 300")
                .with(MODULATION)
                .with(Subject.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        boolean prices = Futures.arePrices(input, arguments);
        Subject given = Subject.of(arguments, prices, result);
        Map<String, double[]> ranges = new LinkedHashMap<>();
        Set<String> varied =
                new Grid(given).dimensions().stream().map(Grid.Dimension::name).collect(Collectors.toSet());
        Arguments fixed = given.settings();
        for (Map.Entry<String, String> setting : given.settings().asText().entrySet()) {
            String name = setting.getKey();
            if (varied.contains(name) || MARKET.contains(name)) {
                double[] values = Arrays.stream(Parameter.numbers(name, "").parse(setting.getValue()))
                        .sorted()
                        .toArray();
                ranges.put(name, values);
                fixed = MARKET.contains(name) ? fixed.without(name) : fixed.with(name, Words.exact(values[0]));
            }
        }
        Subject subject = new Subject(given.functional(), fixed).checked();
        Futures futures = Futures.of(input, arguments, 0, result, context);
        Distortion distortion = new Distortion(futures, prices);
        if (ranges.isEmpty()) {
            usualRanges(
                    ranges,
                    subject,
                    distortion.deviation() / Math.sqrt(futures.bundle().steps()));
        }
        List<Point> points = new ArrayList<>();
        BiConsumer<String, double[]> add = (name, values) -> Arrays.stream(values)
                .forEach(value -> points.add(
                        new Point(name, value, stressed(name, value, subject, distortion, arguments.get(MODULATION)))));
        ranges.forEach(add);
        int count = points.size();
        add.accept("volatility", new double[] {1 / NUDGE, 1, NUDGE});
        List<Sweep.Moments> found =
                Sweep.of(points.stream().map(Point::functional).toList(), futures.bundle(), context);

        addSensitivity(result, subject, found.subList(count, count + 3));
        result.table(Table.of("stress", count)
                .column("factor", k -> points.get(k).factor())
                .column("value", k -> points.get(k).value())
                .column("mean", k -> found.get(k).mean())
                .column("error", k -> found.get(k).error())
                .column("deviation", k -> found.get(k).deviation())
                .column("ratio", k -> found.get(k).ratio())
                .build());
        Map<String, Double> breakEven = new LinkedHashMap<>();
        int first = 0;
        for (Map.Entry<String, double[]> range : ranges.entrySet()) {
            breakEven.put(
                    range.getKey(),
                    addCurve(
                            result,
                            subject,
                            range.getKey(),
                            range.getValue(),
                            found.subList(first, first + range.getValue().length)));
            first += range.getValue().length;
        }
        return result.table(Table.of("breakEven", List.copyOf(breakEven.keySet()))
                        .column("factor", name -> name)
                        .column("value", breakEven::get)
                        .build())
                .build();
    }

    /** Trends reach two deviations of the whole horizon. */
    private static void usualRanges(Map<String, double[]> ranges, Subject subject, double trendUnit) {
        ranges.put("volatility", new double[] {0.5, 0.75, 1, 1.25, 1.5, 2, 3});
        ranges.put(
                "trend",
                IntStream.rangeClosed(-4, 4)
                        .mapToDouble(k -> k
                                * Double.parseDouble(
                                        Words.rounded(trendUnit / 2, 1).replace(",", "")))
                        .toArray());
        ranges.put("drift", new double[] {-2, -1, 0, 1, 2});
        if (subject.trades()) {
            double fee = subject.settings().get(Terms.FEE);
            ranges.put(
                    "fee",
                    DoubleStream.of(0, 0.25, 0.5, 1, 2, 3, 4)
                            .map(share -> Math.min(0.5, share * (fee > 0 ? fee : 0.0005)))
                            .distinct()
                            .toArray());
        }
    }

    private static ToDoubleFunction<Series> stressed(
            String name, double value, Subject subject, Distortion distortion, Formula modulation) {
        return switch (name) {
            case "volatility" -> path -> subject.on(value == 1 ? path : distortion.scaled(path, value));
            case "trend" -> path -> subject.on(value == 0 ? path : distortion.tilted(path, value));
            case "drift" -> path -> subject.on(distortion.modulated(path, value, modulation.start(subject.settings())));
            default -> subject.with(name, Words.exact(value)).checked()::on;
        };
    }

    /** The diffusion λ goes as the square of the volatility. */
    private static void addSensitivity(Result.Builder result, Subject subject, List<Sweep.Moments> around) {
        Sweep.Moments base = around.get(1);
        double derivative = (around.get(2).mean() - around.get(0).mean()) / (4 * Math.log(NUDGE));
        result.summary("mean", base.mean())
                .summary("deviation", base.deviation())
                .summary("ratio", base.ratio())
                .summary("meanError", base.error())
                .summary("sensitivity", base.mean() > 0 ? derivative / base.mean() : derivative)
                .summary("sensitivityKind", base.mean() > 0 ? "relative" : "plain")
                .finding("Unstressed, " + subject.name() + " gives " + subject.words(base.mean())
                        + " on average (Monte Carlo error " + subject.words(base.error())
                        + "). A variance 1% higher changes that by "
                        + (base.mean() > 0
                                ? Words.brief(derivative / base.mean()) + "% of itself."
                                : subject.words(derivative / 100) + "."));
    }

    /** Returns where the mean crosses 0, or NaN. */
    private static double addCurve(
            Result.Builder result, Subject subject, String name, double[] x, List<Sweep.Moments> found) {
        Values mean = Values.computed(x.length, k -> found.get(k).mean());
        double breakEven = IntStream.range(1, x.length)
                .filter(k -> (mean.get(k - 1) > 0) != (mean.get(k) > 0))
                .mapToDouble(k -> x[k - 1] + (x[k] - x[k - 1]) * mean.get(k - 1) / (mean.get(k - 1) - mean.get(k)))
                .findFirst()
                .orElse(Double.NaN);
        boolean noise = found.stream().allMatch(one -> Math.abs(one.mean()) <= 2 * one.error());
        result.finding("As " + name + " goes from " + Words.brief(x[0]) + " to " + Words.brief(x[x.length - 1])
                        + " the mean goes from " + subject.words(mean.get(0)) + " to "
                        + subject.words(mean.get(x.length - 1))
                        + (noise
                                ? ", and stays within Monte Carlo error of 0."
                                : Double.isNaN(breakEven)
                                        ? ", and does not cross 0."
                                        : "; the break-even is at " + Words.brief(breakEven) + "."))
                .chart(Chart.of("The mean against " + name, Axis.of(name))
                        .withPanel(
                                subject.axis("mean "),
                                Layer.band(
                                        "two Monte Carlo errors",
                                        Values.wrap(x),
                                        Values.computed(
                                                x.length,
                                                k -> mean.get(k)
                                                        - 2 * found.get(k).error()),
                                        Values.computed(
                                                x.length,
                                                k -> mean.get(k)
                                                        + 2 * found.get(k).error())),
                                Layer.line("mean", Values.wrap(x), mean).as(Layer.Tone.SAME),
                                Layer.atY("", subject.trades() ? 0 : mean.get(0))));
        return breakEven;
    }
}
