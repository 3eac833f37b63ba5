package org.nonstat.benchmarks;

import java.util.SplittableRandom;
import org.nonstat.api.Series;
import org.nonstat.forecast.Forecast;
import org.nonstat.testkit.Synthetic;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.LogReturn;
import org.openjdk.jmh.annotations.Benchmark;

/** 10,000 paths of 3,000 steps, on one thread. */
public class Generating extends Timed {
    static final Series PRICES = Series.of("x", Synthetic.prices(100, Synthetic.clusteredReturns(100_000, 0.001, 1)));
    static final Generator GENERATOR = Generator.of(Forecast.withWindow(3000)).withPaths(10_000);

    private final double[][] paths = new double[10_000][3001];
    private final Bundle ready = GENERATOR.generate(PRICES, LogReturn.INSTANCE, ONE_THREAD);

    @Benchmark
    public double[][] uniformNumbers() {
        SplittableRandom random = new SplittableRandom(1);
        for (double[] path : paths) {
            for (int t = 0; t < path.length; t++) {
                path[t] = random.nextDouble();
            }
        }
        return paths;
    }

    @Benchmark
    public double[][] pathsAlone() {
        return fill(ready);
    }

    @Benchmark
    public double[][] withTheForecast() {
        return fill(GENERATOR.generate(PRICES, LogReturn.INSTANCE, ONE_THREAD));
    }

    private double[][] fill(Bundle bundle) {
        for (int path = 0; path < paths.length; path++) {
            bundle.fill(path, paths[path]);
        }
        return paths;
    }
}
