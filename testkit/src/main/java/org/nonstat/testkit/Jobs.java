package org.nonstat.testkit;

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

/** Runs an analysis on data that a test builds. Options are written as {@code name=value}, between spaces. */
public final class Jobs {
    private Jobs() {}

    public static Job of(String analysis, String options, Dataset... data) {
        Arguments arguments = Arguments.none();
        for (String option : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
            int equals = option.indexOf('=');
            arguments = arguments.with(option.substring(0, equals), option.substring(equals + 1));
        }
        return Job.onDatasets(Extensions.get(Analysis.class, analysis), List.of(data), arguments);
    }

    public static Result run(String analysis, String options, Dataset... data) {
        return of(analysis, options, data).run(Context.create());
    }

    public static Dataset dataset(Dataset.Kind kind, Series... series) {
        return Dataset.builder("data", kind).series(List.of(series)).build();
    }

    /** A column as people read it. */
    public static List<String> texts(Table table, String key) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, table.columns().indexOf(key)))
                .toList();
    }
}
