package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.functionals.Fixtures;

/** Runs the analyses on data that is built in a test. */
final class Commands {
    static final Series PRICES = Fixtures.walk(1999, 0, 1);

    private Commands() {}

    static Dataset quotes(Series prices) {
        return Dataset.builder("x", Dataset.Kind.QUOTES).series(List.of(prices)).build();
    }

    static Dataset saved(double[]... paths) {
        List<Series> series = new ArrayList<>();
        series.add(Series.of(
                "step", IntStream.range(0, paths[0].length).asDoubleStream().toArray()));
        for (double[] path : paths) {
            series.add(Series.of("path" + series.size(), path));
        }
        return Dataset.builder("x", Dataset.Kind.BUNDLE).series(series).main(1).build();
    }

    /** Each option is its name, a space and its value. */
    static Arguments options(String... options) {
        Arguments arguments = Arguments.none();
        for (String option : options) {
            int space = option.indexOf(' ');
            arguments = arguments.with(option.substring(0, space), option.substring(space + 1));
        }
        return arguments;
    }

    /** A history gets a window of 200 and 60 paths. */
    static Result run(String id, Dataset data, String... options) {
        Arguments usual = data.kind() == Dataset.Kind.BUNDLE ? Arguments.none() : options("window 200", "paths 60");
        return Job.of(
                        Extensions.get(Analysis.class, id),
                        data,
                        usual.with(options(options).asText()))
                .run(Context.create());
    }

    static Result run(String id, String... options) {
        return run(id, quotes(PRICES), options);
    }

    static List<String> column(Table table, String key) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, table.columns().indexOf(key)))
                .toList();
    }
}
