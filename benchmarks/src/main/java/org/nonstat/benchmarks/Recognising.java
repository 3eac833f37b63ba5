package org.nonstat.benchmarks;

import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Recognition at every step of 100,000 values, at two windows. */
public class Recognising extends Timed {
    @Param({"500", "5000"})
    public String window = "";

    @Benchmark
    public Result everyStep() {
        return Job.of(
                        Extensions.get(Analysis.class, "recognize"),
                        Dataset.builder("x", Dataset.Kind.QUOTES)
                                .series(List.of(Generating.PRICES))
                                .build(),
                        Arguments.none()
                                .with("library", "samples/library.json")
                                .with("window", window)
                                .with("step", "1"))
                .run(ONE_THREAD);
    }
}
