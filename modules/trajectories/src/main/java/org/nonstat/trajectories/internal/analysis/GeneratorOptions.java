package org.nonstat.trajectories.internal.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.forecast.internal.analysis.ForecastOptions;
import org.nonstat.trajectories.Generator;
import org.nonstat.trajectories.internal.sampling.Accumulator;
import org.nonstat.trajectories.internal.sampling.Days;

/** The options of every analysis that generates a bundle. */
public final class GeneratorOptions {
    private static final String GROUP = "Futures";

    private static final Parameter<Integer> PATHS = Parameter.integer(
                    "paths", "How many possible futures to draw.", 1, 100_000_000)
            .orElse("1000")
            .inGroup(GROUP);
    private static final Parameter<Generator.Dependence> DEPENDENCE = advanced(Parameter.choice(
                    "dependence",
                    "blocks keeps the calm and wild spells of the history; independent is the published method.",
                    Generator.Dependence.class)
            .orElse("blocks"));
    private static final Parameter<Double> BLOCK = advanced(Parameter.number(
                    "block", "The mean length of a block. Default: from the autocorrelation of the history.", 1, 1e9)
            .withTitle("Mean block")
            .withQuantity(Quantity.LENGTH)
            .onlyWith(DEPENDENCE, "blocks"));
    private static final Parameter<Generator.Drift> DRIFT = advanced(Parameter.choice(
            "drift",
            "Whether increments keep their forecast mean. Default: zero for diff and log-return.",
            Generator.Drift.class));
    private static final Parameter<Double> VOLATILITY =
            advanced(Parameter.number("volatility", "A factor on the spread of the forecast values.", 0, 1000)
                    .withTitle("Volatility factor")
                    .withQuantity(Quantity.NUMBER.in("times"))
                    .orElse("1"));
    private static final Parameter<Double> TREND = advanced(Parameter.number(
                    "trend", "Added to every forecast value: for log-returns, the growth per step.", -1e15, 1e15)
            .withTitle("Added trend")
            .withQuantity(Quantity.NUMBER.in("a step"))
            .orElse("0"));
    private static final Parameter<Integer> DAYS = advanced(Parameter.integer(
                            "days", "The horizon in days, each as long as a usual day of the history.", 1, 100_000)
                    .withTitle("Horizon in days")
                    .withQuantity(Quantity.COUNT.in("days")))
            .whenEmpty("Not in days");
    private static final Parameter<Boolean> NO_GAPS = advanced(
            Parameter.flag("no-gaps", "Leave the jumps between days out of the history, and so out of the paths.")
                    .withTitle("Leave out overnight gaps"));

    private static final Parameter<Double> GJR_SHARE = advanced(Parameter.number(
                    "gjr-share",
                    "The share of the paths that come from a GJR model of the volatility. Default: 0.5 for daily prices, else 0.",
                    0,
                    1)
            .withTitle("Paths from GJR")
            .withQuantity(Quantity.SHARE));

    private GeneratorOptions() {}

    private static <T> Parameter<T> advanced(Parameter<T> parameter) {
        return parameter.inGroup(GROUP).advanced();
    }

    /** The options, with those of the forecast. */
    public static List<Parameter<?>> parameters() {
        return Stream.concat(
                        ForecastOptions.parameters().stream(),
                        Stream.of(DAYS, PATHS, DEPENDENCE, BLOCK, DRIFT, VOLATILITY, TREND, NO_GAPS, GJR_SHARE))
                .toList();
    }

    /** The generator that the options ask for. The result is told what was chosen for the user. */
    public static Generator read(Selection selection, Arguments arguments, Result.Builder result, Context context) {
        return read(selection, arguments, 0, result, context);
    }

    /** As above, with a default horizon of no less than the steps that a strategy needs to trade. */
    public static Generator read(
            Selection selection, Arguments arguments, int leastHorizon, Result.Builder result, Context context) {
        Arguments timed = arguments
                .find(DAYS)
                .map(days -> arguments.with("horizon", Long.toString(Days.steps(selection.series(), days))))
                .orElse(arguments);
        Generator.Drift drift = arguments.find(DRIFT).orElse(Generator.Drift.ZERO);
        Generator generator = Generator.of(ForecastOptions.read(selection, timed, leastHorizon, result, context))
                .withPaths(arguments.get(PATHS))
                .withDependence(arguments.get(DEPENDENCE))
                .withDrift(drift)
                .withVolatility(arguments.get(VOLATILITY))
                .withTrend(arguments.get(TREND));
        generator = arguments.find(BLOCK).map(generator::withBlock).orElse(generator);
        generator = arguments.find(GJR_SHARE).map(generator::withGjrShare).orElse(generator);
        if (arguments.has(GJR_SHARE) && selection.transform().inverse() != Transform.Inverse.EXP_SUM) {
            result.warning(Result.Severity.NOTE, "--gjr-share applies to log-returns only.");
        }
        boolean increments = Accumulator.areSummed(selection.transform());
        if (!increments && arguments.has(DRIFT) && drift == Generator.Drift.ZERO) {
            result.warning(
                    Result.Severity.NOTE,
                    "--drift zero applies to diff and log-return only, so these values keep their mean.");
        }
        result.parameter(DRIFT.name(), Words.id(increments ? drift : Generator.Drift.KEEP));
        return arguments.get(NO_GAPS) ? generator.withoutDayGaps() : generator;
    }

    /** Whether the options leave the paths of a running total a fair game: no drift kept, and no trend added. */
    static boolean isFairGame(Arguments arguments) {
        return arguments.find(DRIFT).orElse(Generator.Drift.ZERO) == Generator.Drift.ZERO && arguments.get(TREND) == 0;
    }
}
