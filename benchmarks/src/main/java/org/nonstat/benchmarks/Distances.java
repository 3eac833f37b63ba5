package org.nonstat.benchmarks;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.nonstat.api.CodedValues;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.testkit.Synthetic;
import org.openjdk.jmh.annotations.Benchmark;

/** All distances of one channel of 2,340,000 samples, at window 5,000 and step 500. We and the recount read it from its EDF file. */
public class Distances extends Timed {
    static final int SAMPLES = 2_340_000;

    private final Stationarity stationarity =
            Stationarity.withWindow(Recount.WINDOW).withStep(Recount.STEP);
    private final Dataset recording = Datasets.read(Fixtures.recording(Fixtures.CHANNELS, SAMPLES));
    private final Series mapped = recording.main();
    private final double[] whole = mapped.toArray();
    private final int[] codes =
            Arrays.stream(whole).mapToInt(value -> (int) value).toArray();
    private final IntSummaryStatistics range = Arrays.stream(codes).summaryStatistics();
    private final double[] real = Synthetic.autoregressive(SAMPLES, 0.98, 1);
    private final Series realSeries = Series.of("x", real);

    @Benchmark
    public Level coded() {
        return stationarity.measure(mapped, ONE_THREAD);
    }

    /** Sixteen channels, shared between the threads as the monitor does it. */
    @Benchmark
    public List<Level> channelsOnOneThread() {
        return channels(ONE_THREAD);
    }

    @Benchmark
    public List<Level> channelsOnTwoThreads() {
        return channels(ONE_THREAD.withThreads(2));
    }

    private List<Level> channels(Context context) {
        return context.map("", 16, c -> stationarity.measure(recording.series().get(c), context));
    }

    @Benchmark
    public long codedRecount() {
        ((CodedValues) mapped.values()).readCodes(0, codes, 0, SAMPLES);
        return Recount.sumOfGaps(codes, range.getMin(), range.getMax() - range.getMin() + 1);
    }

    @Benchmark
    public int[] codedHistogramPass() {
        int[] counts = new int[1 << 16];
        for (int code : codes) {
            counts[code & 0xFFFF]++;
        }
        return counts;
    }

    @Benchmark
    public double codedCommonsMath() {
        return commonsMath(whole);
    }

    @Benchmark
    public Level real() {
        return stationarity.measure(realSeries, ONE_THREAD);
    }

    @Benchmark
    public double realCommonsMath() {
        return commonsMath(real);
    }

    private static double commonsMath(double[] x) {
        KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
        double total = 0;
        for (int middle = Recount.WINDOW; middle + Recount.WINDOW <= x.length; middle += Recount.STEP) {
            total += test.kolmogorovSmirnovStatistic(
                    Arrays.copyOfRange(x, middle - Recount.WINDOW, middle),
                    Arrays.copyOfRange(x, middle, middle + Recount.WINDOW));
        }
        return total;
    }
}
