package org.nonstat.trajectories.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Fan;
import org.nonstat.trajectories.Generator;
import org.openide.util.lookup.ServiceProvider;

/** A bundle of possible futures, summarised as a fan. */
@ServiceProvider(service = Analysis.class, position = 300)
public final class GenerateAnalysis implements Analysis {
    private static final Parameter<Boolean> TIMESTAMPS =
            Parameter.flag("timestamps", "Add a column of times to the CSV, if the input has a regular step.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("generate", "Generate a bundle of possible futures")
                .withDetails(
                        "Every step of a path follows the forecast distribution. Paths are in the units of the input and begin at its last value; --out saves them as .csv, or as .nsb, which is smaller and records how they were made.")
                .withExample("samples/prices.csv --window 500 --horizon 250 --paths 200 --out bundle.csv")
                .with(Generator.parameters())
                .with(TIMESTAMPS);
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection();
        Result.Builder result = Result.builder();
        Generator generator = Generator.from(selection, arguments, result, context);
        Bundle bundle = generator.generate(selection.original(), selection.transform(), context);
        Fan fan = Fan.of(bundle, context);
        Distribution end = fan.finalValue();
        double start = bundle.path(0).get(0);
        boolean ownUnits = selection.transform().inverse() != Transform.Inverse.NONE;
        String name = ownUnits ? selection.original().name() : selection.title();
        List<Layer> layers = new ArrayList<>(fan.layers());
        Series real = selection.continuation();
        if (ownUnits && real.size() > 0) {
            int shown = Math.min(real.size(), bundle.steps()) + 1;
            layers.add(Layer.line(
                            "what really followed",
                            Values.computed(shown, t -> t),
                            Values.computed(shown, t -> t == 0 ? start : real.get(t - 1)))
                    .as(Layer.Tone.ALERT));
        }
        Map<String, String> origin = new TreeMap<>(arguments.asText());
        result.build().parameters().forEach((key, value) -> origin.put(key, value.toString()));
        origin.putAll(Map.of(
                "model",
                generator.forecast().model().id(),
                "transform",
                selection.transform().id(),
                "column",
                selection.original().name(),
                "seed",
                Long.toString(context.seed())));
        result.finding("From its last value of " + Words.rounded(start, 6) + ", " + name + " ends between "
                        + Words.rounded(end.quantile(0.05), 5) + " and " + Words.rounded(end.quantile(0.95), 5)
                        + " after " + Words.count(bundle.steps(), "step") + " in 90% of "
                        + Words.count(bundle.paths(), "path") + ".")
                .summary("paths", bundle.paths())
                .summary("steps", bundle.steps())
                .summary("start", start)
                .summary("finalMean", end.mean())
                .summary("finalQ05", end.quantile(0.05))
                .summary("finalMedian", end.quantile(0.5))
                .summary("finalQ95", end.quantile(0.95))
                .table(fan.table("fan"))
                .chart(Chart.of("Possible futures of " + name, Axis.of("steps ahead"))
                        .withPanel(Axis.of(name), layers)
                        .withCaption("A bundle can only replay the kinds of behaviour that the history had."))
                .product(bundle.product(origin, arguments.get(TIMESTAMPS)));
        if (bundle instanceof GeneratedBundle made) {
            result.summary("meanBlock", made.meanBlock());
        }
        new Diagnostics(selection, generator.forecast(), bundle).addTo(result);
        return result.build();
    }
}
