package org.nonstat.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.nonstat.api.Series;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ChangePoints;
import org.nonstat.testkit.Synthetic;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** A hundred changes of one deviation, in a million values and in ten million, within 1 GB. */
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class Changing extends Timed {
    @Param({"1000000", "10000000"})
    public int size;

    private Series series = Series.of("x");

    @Setup
    public void plant() {
        double[] values = Synthetic.normal(size, 1);
        Arrays.setAll(values, t -> values[t] + Math.floorMod(101L * t / size, 2));
        series = Series.of("x", values);
    }

    @Benchmark
    public List<Change> find() {
        List<Change> changes = ChangePoints.ofAllKinds().find(series, ONE_THREAD);
        if (Math.abs(changes.size() - 100) > 1) {
            throw new IllegalStateException("found " + changes.size() + " changes");
        }
        return changes;
    }
}
