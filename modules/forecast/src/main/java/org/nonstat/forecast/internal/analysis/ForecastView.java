package org.nonstat.forecast.internal.analysis;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.forecast.Forecast;
import org.nonstat.forecast.internal.evolution.Evolutions;
import org.nonstat.forecast.internal.evolution.ForecastTrack;
import org.nonstat.forecast.internal.evolution.StepMoments;

/** A forecast in sentences, figures and tables, beside the last window, which is the naive forecast. */
public final class ForecastView {
    private static final int POINTS = 1000;
    /** A smaller change of the spread is not worth a word. */
    private static final double NOTABLE = 0.1;

    private static final Variable STEP = Variable.of("Step", Quantity.COUNT, "How many values ahead.");
    private static final Variable DISTANCE = Variable.of(
            "Distance to the last window",
            Quantity.NUMBER,
            "The largest gap between the two distribution functions: 0 is the same, 1 is no overlap.");

    private final Selection selection;
    private final Forecast forecast;
    private final Units units;
    private final Evolution evolution;
    private final Distribution last;
    private final Distribution next;
    private final ForecastTrack track;
    private final double[] points;

    public ForecastView(Selection selection, Forecast forecast) {
        this.selection = selection;
        this.forecast = forecast;
        this.units = Units.of(selection);
        this.evolution = forecast.of(selection.series());
        this.last = Evolutions.ofLatest(selection.series(), forecast.window());
        this.next = evolution.average();
        this.track = new ForecastTrack(evolution, next, last);
        this.points = points(next);
    }

    /** Every atom, or fine quantiles together with evenly spaced atoms: heavy atoms and the tails both show. */
    private static double[] points(Distribution distribution) {
        return IntStream.rangeClosed(0, POINTS)
                .boxed()
                .flatMapToDouble(k ->
                        DoubleStream.of(distribution.quantile(k / (double) POINTS), distribution.atom((int)
                                ((distribution.size() - 1L) * k / POINTS))))
                .sorted()
                .distinct()
                .toArray();
    }

    public String answer() {
        return "Over the next " + Quantity.lengthOf(selection.original()).spell(forecast.horizon())
                + ", nine in ten " + units.plural() + " should lie in the range "
                + units.value().spell(next.quantile(0.05), next.quantile(0.95)) + ".";
    }

    public Figure range() {
        return Figure.range(
                        Variable.of(
                                "Coming " + units.noun(),
                                units.value(),
                                "Nine in ten single " + units.noun() + " over the horizon should lie in this range."),
                        next.quantile(0.05),
                        next.quantile(0.95))
                .withNote("last window: " + units.value().spell(last.quantile(0.05), last.quantile(0.95)));
    }

    public Figure spread() {
        return Figure.of(
                        Variable.of("Forecast spread", units.spread(), "The standard deviation of the coming values."),
                        next.deviation())
                .beside("last window", last.deviation());
    }

    public Figure lastSpread() {
        return Figure.of(
                Variable.of(
                        "Spread of the last window", units.spread(), "The standard deviation of the latest values."),
                last.deviation());
    }

    /** The forecast's standard deviation over that of the last window. */
    public double spreadRatio() {
        return next.deviation() / last.deviation();
    }

    Figure mean() {
        return Figure.of(Variable.of("Forecast mean", units.value(), "The mean of the coming values."), next.mean())
                .beside("last window", last.mean());
    }

    /** A page that has the {@link #answer} for its headline does not repeat it. */
    public Section section(boolean withAnswer) {
        double change = spreadRatio() - 1;
        String spreads = units.spread().spell(next.deviation()) + " against "
                + units.spread().spell(last.deviation());
        Section section = Section.titled("What comes next?");
        return (withAnswer ? section.with(answer()) : section)
                .with("The " + units.noun() + " should be "
                        + (change > NOTABLE
                                ? "more spread out than"
                                : change < -NOTABLE ? "calmer than" : "about as spread out as")
                        + " in the last window: a standard deviation of " + spreads + ".")
                .with(
                        "This forecasts how often each size of value will come, not which comes when; 'nonstat evaluate' checks it on the past.")
                .with(ForecastCharts.lastAndNext(units, last, next, points));
    }

    /** The distribution, its quantiles step by step, and the coefficients of the equation. */
    public List<Table> tables() {
        return List.of(distribution(), quantiles(), coefficients());
    }

    /** Adds the figures and the tables, and the sections on how the forecast gets there. */
    void addRest(Result.Builder result) {
        double level = Forecast.level(selection.series(), forecast.window());
        OptionalInt departure = track.departure(level);
        List<Table> tables = tables();
        tables.forEach(result::table);
        result.summary("mean", mean().variable(), next.mean())
                .summary("deviation", spread().variable(), next.deviation())
                .summary(
                        "lastMean",
                        Variable.of("Mean of the last window", units.value(), "The mean of the latest values."),
                        last.mean())
                .summary("lastDeviation", lastSpread().variable(), last.deviation())
                .summary("distanceToLast", DISTANCE, next.distanceTo(last))
                .summary(
                        "level",
                        Variable.of(
                                "Usual recent move",
                                Quantity.NUMBER,
                                "How far the distribution moved from one window to the next, over the latest 40 windows."),
                        level)
                .summary(
                        "departureStep",
                        Variable.of(
                                "Leaves the last window at step",
                                Quantity.COUNT,
                                "The first step at which the forecast is further from the last window than the usual recent move."),
                        departure.isPresent() ? departure.getAsInt() : null);
        evolution.estimates().forEach((key, value) -> result.summary(key, estimate(key), value));
        Table quantiles = tables.get(1);
        String usual = "the usual recent move between windows, " + Quantity.NUMBER.spell(level);
        result.section(Section.titled("How fast does it get there?")
                        .with(
                                departure.isPresent()
                                        ? "At step " + Words.count(departure.getAsInt())
                                                + " the forecast is further from the last window than " + usual + "."
                                        : "All the way, the forecast stays closer to the last window than " + usual
                                                + ".")
                        .with(ForecastCharts.quantiles(units, quantiles, level))
                        .with(quantiles.excerpt(quantiles.title(), evenRows(quantiles.size()))))
                .chart(ForecastCharts.density(units, quantiles.numbers("step"), track))
                .chart(ForecastCharts.coefficients(units, tables.get(2)));
    }

    /** The first row, the last, and three evenly between. */
    public static int[] evenRows(int size) {
        return IntStream.rangeClosed(0, 4)
                .map(k -> (size - 1) * k / 4)
                .distinct()
                .toArray();
    }

    private static Variable estimate(String key) {
        return switch (key) {
            case "diffusion" -> Variable.of("Diffusion", Quantity.NUMBER, "The variance of a step in the last window.");
            case "reestimates" ->
                Variable.of("New estimates", Quantity.COUNT, "How often the diffusion was estimated again on the way.");
            default -> Variable.of(Words.title(key), Quantity.NUMBER, "An estimate of the model.");
        };
    }

    private Variable value() {
        return Variable.of("Value", units.value(), "A value of the series.");
    }

    private Table distribution() {
        return Table.of("distribution", points.length)
                .title("The forecast distribution")
                .column("x", value(), i -> points[i])
                .column(
                        "cdf",
                        Variable.of("Forecast", Quantity.SHARE, "The share of coming values at or below this one."),
                        i -> next.cdf(points[i]))
                .column(
                        "lastCdf",
                        Variable.of(
                                "Last window", Quantity.SHARE, "The share of the latest values at or below this one."),
                        i -> last.cdf(points[i]))
                .build();
    }

    private Table quantiles() {
        Table.Builder<Integer> table = Table.of("quantiles", track.size())
                .title("The forecast, step by step")
                .column("step", STEP, track::step);
        for (int i = 0; i < ForecastTrack.PROBABILITIES.size(); i++) {
            int which = i;
            QuantileColumn.add(table, ForecastTrack.PROBABILITIES.get(i), units.value(), k -> track.quantile(k, which));
        }
        return table.column("distanceToLast", DISTANCE, track::distance).build();
    }

    private Table coefficients() {
        StepMoments moments =
                new StepMoments(selection.series().tail(forecast.window() + 1).toArray());
        Values x = moments.places();
        return Table.of("coefficients", x.size())
                .title("Drift and diffusion")
                .column("x", value(), x::get)
                .column(
                        "drift",
                        Variable.of("Drift", units.value(), "The mean step from this value, in the last window."),
                        i -> moments.drift(x.get(i)))
                .column(
                        "diffusion",
                        Variable.of(
                                "Diffusion",
                                Quantity.NUMBER,
                                "The variance of the step from this value, in the last window."),
                        i -> moments.spread(x.get(i)))
                .column(
                        "forecastVelocity",
                        Variable.of(
                                "Forecast velocity",
                                units.value(),
                                "How far in a step the forecast moves the quantile that stands here."),
                        i -> track.velocity(x.get(i)))
                .build();
    }
}
