package org.nonstat.benchmarks;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.nonstat.api.Bars;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Scene;
import org.nonstat.desktop.plot.Span;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.RuleStrategy;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.analysis.Replay;
import org.nonstat.output.Charts;
import org.nonstat.recording.drawing.TraceScene;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.events.Markers;
import org.nonstat.recording.signals.Setting;
import org.nonstat.recording.signals.Traces;
import org.nonstat.strategy.chart.CandleScene;
import org.nonstat.strategy.chart.Market;
import org.nonstat.testkit.Markets;
import org.nonstat.testkit.Synthetic;

/**
 * A scroll or a zoom of the recording viewer and of the strategy workbench, beside a redraw of a chart of 10,000 values. The
 * two take turns in one process, so that both meet the same machine, and the median of the rounds' ratios is printed.
 */
public final class Viewing {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 650;
    private static final int CANDLES = 1_000_000;
    private static final int TRADES = 10_000;
    private static final int ROUNDS = 21;
    private static final long ROUND_NANOSECONDS = 60_000_000;

    private final Raster raster = new Raster(WIDTH, HEIGHT, 1);
    private final BufferedImage screen = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final JFreeChart small = Charts.draw(
            Chart.of("small", Series.of("x", Synthetic.autoregressive(10_000, 0.98, 1))), Charts.Theme.LIGHT);
    private final Random random = new Random(1);
    private int steps;
    private double middle;

    private Viewing() {}

    public static void main(String[] none) {
        Viewing viewing = new Viewing();
        viewing.traces(
                "64 channels", Setting.NONE, 2_340_000, 600_000, 250_000, 60_000, 17_000, 14_000, 5000, 2500, 500, 50);
        viewing.traces(
                "64 channels with a band and a notch",
                Setting.NONE.withBand(0.5, 40).withNotch(50),
                2_340_000,
                14_000,
                2500);
        Market market = market();
        for (int inView : new int[] {CANDLES, 100_000, 14_000, 9000, 1000, 140}) {
            viewing.compare(
                    "a million candles, " + Words.count(inView) + " in view",
                    () -> new CandleScene(market, viewing.next(CANDLES, inView), -1));
        }
        System.out.println("all within " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    }

    private void traces(String name, Setting setting, int... scales) {
        Dataset data = Datasets.read(Fixtures.recording(Fixtures.CHANNELS, Distances.SAMPLES));
        long start = System.nanoTime();
        Traces traces = Traces.empty(data).with(data, setting, Context.create());
        double length = traces.axis().length();
        traces.summarise(traces.shown(), new Span(0, length), () -> false);
        System.out.println(name + ", summarised once in " + Words.brief((System.nanoTime() - start) / 1e9) + " s");
        Markers markers = new Markers(IntStream.range(0, 1000)
                .mapToObj(k ->
                        Marker.of(Marker.Kind.ANNOTATION, "T" + k % 3, length * k / 1000, length * (k + 0.5) / 1000))
                .toList());
        Function<Span, Scene<?>> scene = span -> new TraceScene(traces, markers, span, 0, Fixtures.CHANNELS, 1, "");
        for (int inView : scales) {
            compare(
                    name + ", " + Words.count(inView) + " in view",
                    () -> scene.apply(next(length, length * inView / Distances.SAMPLES)));
        }
        double page = traces.axis().usualPage();
        compare(name + ", the next page of 10 s", () -> {
            middle = middle + 2 * page > length ? 0 : middle + page;
            return scene.apply(new Span(middle, middle + page));
        });
        compare(name + ", a jump to any page of 10 s", () -> {
            double from = (length - page) * random.nextDouble();
            return scene.apply(new Span(from, from + page));
        });
    }

    /** A rule that trades every hundredth bar, with two lines over the prices and one below them. */
    private static Market market() {
        Bars bars = Markets.intraday(CANDLES / Markets.SESSION + 1, 1).slice(0, CANDLES);
        Setup setup = Setup.of(RuleStrategy.of(
                "sin(step * " + 2 * Math.PI * TRADES / CANDLES
                        + " - 1) > 0 and sma(20) > 0 and ema(50) > 0 and rsi(14) >= 0",
                "",
                ""));
        Backtest own = Backtest.of(setup, bars);
        if (own.trades().size() < TRADES) {
            throw new IllegalStateException(own.toString());
        }
        return Market.of(new Replay(
                bars,
                own,
                Backtest.of(setup.buyAndHold(), bars),
                setup.indicators(bars),
                Table.of("trades", 0).build()));
    }

    /** Steps of the wheel in turn: it zooms in, scrolls on by a tenth, zooms out, and scrolls on. At the end it begins again. */
    private Span next(double length, double most) {
        double width = steps / 2 % 2 == 0 ? most / 1.25 : most;
        middle += steps++ % 2 * 0.1 * width;
        middle = middle + width / 2 > length || middle < width / 2 ? width / 2 : middle;
        return new Span(middle - width / 2, middle + width / 2);
    }

    private void compare(String name, Supplier<Scene<?>> scenes) {
        double[] own = new double[ROUNDS];
        double[] ratios = new double[ROUNDS];
        for (int round = -2 * ROUNDS; round < ROUNDS; round++) {
            double baseline = milliseconds(() -> small.draw(screen.createGraphics(), new Rectangle(WIDTH, HEIGHT)));
            own[Math.max(0, round)] = milliseconds(() -> scenes.get().draw(raster, raster.begin(Integer.MAX_VALUE)));
            ratios[Math.max(0, round)] = own[Math.max(0, round)] / baseline;
        }
        Arrays.sort(own);
        Arrays.sort(ratios);
        System.out.println(name + ": " + Words.brief(own[ROUNDS / 2]) + " ms; ÷ the chart: "
                + Words.rounded(ratios[ROUNDS / 2], 2));
    }

    private static double milliseconds(Runnable work) {
        long start = System.nanoTime();
        int count = 0;
        for (; System.nanoTime() - start < ROUND_NANOSECONDS; count++) {
            work.run();
        }
        return (System.nanoTime() - start) / 1e6 / count;
    }
}
