package org.nonstat.strategy.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.api.Words;

/** Gives code the input and the options that a result was made with, whatever its form has become since. */
final class Replays {
    private Replays() {}

    /** What is made from an input and its options. */
    interface Making<T> {
        T make(Input input, Arguments arguments, Context context);
    }

    /** A result lists every option in force, also those that were chosen for the user, and its seed. */
    static <T> T of(Result result, List<Dataset> data, Context context, Making<T> making) {
        Analysis real = Extensions.get(Analysis.class, result.analysis());
        Map<String, String> options = new LinkedHashMap<>();
        result.parameters().forEach((name, value) -> options.put(name, spelt(value)));
        long seed = Long.parseLong(options.getOrDefault("seed", Long.toString(Context.DEFAULT_SEED)));
        List<T> made = new ArrayList<>();
        Job.onDatasets(
                        new Analysis() {
                            @Override
                            public Descriptor descriptor() {
                                return real.descriptor();
                            }

                            @Override
                            public Intake intake() {
                                return real.intake();
                            }

                            @Override
                            public Result run(Input input, Arguments arguments, Context own) {
                                made.add(making.make(input, arguments, own));
                                return Result.builder().build();
                            }
                        },
                        data,
                        Arguments.none().with(options).without("seed"))
                .run(context.withSeed(seed));
        return made.get(0);
    }

    /** Returns a value as its option takes it. */
    static String spelt(Object value) {
        return value instanceof List<?> items
                ? items.stream().map(Replays::spelt).collect(Collectors.joining(","))
                : value instanceof Double number ? Words.exact(number) : value.toString();
    }
}
