package org.nonstat.transforms.internal;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.openide.util.lookup.ServiceProvider;

/** Brings series to a common scale. */
@ServiceProvider(service = Analysis.class, position = 22)
public final class NormaliseAnalysis implements Analysis {
    enum Method {
        STANDARD,
        DEVIATION,
        RANGE
    }

    private static final Parameter<Method> METHOD = Parameter.choice(
                    "method",
                    "standard: mean 0 and deviation 1; deviation: only divide by it; range: from 0 to 1.",
                    Method.class)
            .orElse("standard");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("normalise", "Bring series to a common scale")
                .withDetails(
                        "The scale is that of the whole range, so a normalised value knows of later ones: normalise to compare series, not to test forecasts.")
                .withExample("samples/recording.csv --column A,B --method range --out scaled.csv")
                .with(METHOD);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        Frame frame = Frame.of(input, result).map(series -> normalised(series, arguments.get(METHOD)));
        return frame.deliver(result.finding("Normalised " + frame.size() + "."));
    }

    private static Series normalised(Series series, Method method) {
        SummaryStatistics stats = new SummaryStatistics();
        series.values().stream().filter(value -> !Double.isNaN(value)).forEach(stats::addValue);
        double centre = method == Method.RANGE ? stats.getMin() : method == Method.STANDARD ? stats.getMean() : 0;
        double scale = method == Method.RANGE ? stats.getMax() - stats.getMin() : stats.getStandardDeviation();
        if (!(scale > 0)) {
            throw NonstatException.badData(
                    series.name() + " does not vary, so it has no scale", "Leave it out of --column");
        }
        return Series.of(
                "normalised " + series.name(),
                Values.computed(series.size(), i -> (series.get(i) - centre) / scale),
                series.timeline());
    }
}
