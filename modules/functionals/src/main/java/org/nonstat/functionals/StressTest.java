package org.nonstat.functionals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.paths.Distortion;
import org.nonstat.functionals.internal.paths.Sweep;
import org.nonstat.functionals.internal.rules.Formula;
import org.nonstat.functionals.internal.rules.Node;
import org.nonstat.trajectories.Bundle;

/**
 * The mean of a functional as the market, the costs or its own settings are changed, one {@link Factor} at a time and on
 * the same paths.
 *
 * <pre>{@code Sensitivity found = StressTest.withDefaults().with(Factor.VOLATILITY, 0.5, 1, 2).run(setup, prices, context);}</pre>
 */
public final class StressTest {
    private static final double NUDGE = 1.05;

    /** The fee that the usual ones are multiples of, where none is charged. */
    private static final double TYPICAL_FEE = 0.0005;

    private final Map<Factor, double[]> ranges;
    private final Formula modulation;

    private StressTest(Map<Factor, double[]> ranges, Formula modulation) {
        this.ranges = ranges;
        this.modulation = modulation;
    }

    /**
     * Returns a test that, until it is given a factor, tries the usual four: volatility from 0.5 to 3; trends of up to
     * about two deviations of the whole horizon, either way; drift from −2 to 2; and for a strategy up to four times its
     * fee, or up to 0.2% if it has none.
     */
    public static StressTest withDefaults() {
        return new StressTest(Map.of(), Formula.number("modulation", "1"));
    }

    /**
     * Adds a factor with the values to try.
     *
     * @throws NonstatException if there is no value, one is not finite, or the factor is there already
     */
    public StressTest with(Factor factor, double... values) {
        if (values.length == 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw NonstatException.badUsage(
                            Words.quoted(factor.name()) + " needs values to try", "Give one or more finite numbers")
                    .about(factor.name());
        }
        Map<Factor, double[]> more = new LinkedHashMap<>(ranges);
        if (more.put(factor, Arrays.stream(values).sorted().toArray()) != null) {
            throw NonstatException.badUsage(
                    Words.quoted(factor.name()) + " is varied already", "Give all its values at once");
        }
        return new StressTest(more, modulation);
    }

    /**
     * Sets a further factor on the {@link Factor#DRIFT drift} at each step, as a formula in the language of a
     * {@link RuleStrategy}: {@code sin(step / 50)}.
     *
     * @throws NonstatException if the formula is wrong; it names the column
     */
    public StressTest withModulation(String formula) {
        return new StressTest(ranges, Formula.number("modulation", formula));
    }

    /**
     * Runs on 1,000 futures of the log-returns of some prices. The window is the one that the stationarity level
     * recommends, and so is the horizon, unless a strategy needs {@link Grid#horizon longer} to trade.
     *
     * @throws NonstatException if a factor does not suit the functional, or the prices are too few or not positive
     * @throws IllegalStateException if the functional crashes; the cause is attached
     */
    public Sensitivity run(Setup setup, Series prices, Context context) {
        return run(setup, PathSource.ofPrices(Bars.of(prices), 0, List.of(setup), context), context);
    }

    /**
     * Runs on the paths of any source.
     *
     * @throws NonstatException if a factor or one of its values does not suit the functional
     * @throws IllegalStateException if the functional crashes; the cause is attached
     */
    public Sensitivity run(Setup setup, PathSource source, Context context) {
        Bundle bundle = source.bundle(context);
        Distortion distortion = new Distortion(bundle, source.inverse(), source.lastWindow());
        Map<Factor, double[]> tried =
                ranges.isEmpty() ? usualRanges(setup, distortion.deviation() / Math.sqrt(bundle.steps())) : ranges;
        List<Setup> setups = new ArrayList<>(List.of(setup));
        List<Function<Tape, Sweep.Reading>> points = new ArrayList<>();
        tried.forEach((factor, values) -> Arrays.stream(values).forEach(value -> {
            Setup changed = factor.applyTo(setup, value);
            setups.add(changed);
            points.add(stressed(changed, factor, value, distortion));
        }));
        DoubleStream.of(1 / NUDGE, 1, NUDGE)
                .forEach(value -> points.add(stressed(setup, Factor.VOLATILITY, value, distortion)));
        List<Estimate> found = Estimate.of(points, setups, bundle, context);

        List<StressCurve> curves = new ArrayList<>();
        int next = 0;
        for (Map.Entry<Factor, double[]> range : tried.entrySet()) {
            int count = range.getValue().length;
            curves.add(
                    new StressCurve(range.getKey(), Values.wrap(range.getValue()), found.subList(next, next + count)));
            next += count;
        }
        // The variance goes as the square of the volatility.
        double toVariance = (found.get(next + 2).mean() - found.get(next).mean()) / (4 * Math.log(NUDGE));
        return new Sensitivity(found.get(next + 1), toVariance, List.copyOf(curves));
    }

    /** The unit is the trend that adds up to one deviation of the whole horizon. */
    private static Map<Factor, double[]> usualRanges(Setup setup, double trendUnit) {
        Map<Factor, double[]> usual = new LinkedHashMap<>();
        double trend = round(trendUnit / 2);
        usual.put(Factor.VOLATILITY, new double[] {0.5, 0.75, 1, 1.25, 1.5, 2, 3});
        usual.put(
                Factor.TREND,
                IntStream.rangeClosed(-4, 4).mapToDouble(k -> k * trend).toArray());
        usual.put(Factor.DRIFT, new double[] {-2, -1, 0, 1, 2});
        if (setup.trades()) {
            double fee = setup.costs().fee() > 0 ? setup.costs().fee() : TYPICAL_FEE;
            usual.put(
                    Factor.of(TradingTerm.FEE),
                    DoubleStream.of(0, 0.25, 0.5, 1, 2, 3, 4)
                            .map(share -> Math.min(TradingTerm.FEE.parameter().most(), share * fee))
                            .distinct()
                            .toArray());
        }
        return usual;
    }

    /** To a whole number, or below 1 to one digit. */
    private static double round(double size) {
        if (!Double.isFinite(size)) {
            throw NonstatException.badData("the steps of the paths are not finite", "Give prices above 0");
        }
        int digits = size >= 1 && size < 1e15 ? (int) Math.log10(size) + 1 : 1;
        return BigDecimal.valueOf(size).round(new MathContext(digits)).doubleValue();
    }

    private Function<Tape, Sweep.Reading> stressed(Setup setup, Factor factor, double value, Distortion distortion) {
        if (factor.equals(Factor.VOLATILITY)) {
            return tape -> setup.read(value == 1 ? tape : distortion.scaled(tape, value));
        }
        if (factor.equals(Factor.TREND)) {
            return tape -> setup.read(value == 0 ? tape : distortion.tilted(tape, value));
        }
        if (factor.equals(Factor.DRIFT)) {
            Node alpha = modulation.bind(setup.arguments());
            return tape -> setup.read(distortion.modulated(tape, value, alpha.onCloses()));
        }
        return setup::read;
    }

    @Override
    public String toString() {
        return "stress test of " + (ranges.isEmpty() ? "the usual factors" : ranges.keySet());
    }
}
