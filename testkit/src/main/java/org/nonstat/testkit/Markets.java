package org.nonstat.testkit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/** Seeded markets: daily closes with a known drift and trend, and bars with gaps, volumes and sessions. */
public final class Markets {
    /** The days in a year of trading. */
    public static final int YEAR = 252;

    /** The bars in a session of {@link #intraday}, from 9:30 to 16:00. */
    public static final int SESSION = 26;

    private static final double DAILY = 0.01;
    private static final int FREEDOM = 6;
    private static final int TICKS = 12;

    /** A planted trend fades with this time, in days. */
    private static final double TREND_DAYS = 60;

    private Markets() {}

    /** Returns of GJR-t, with α = 0.03, γ = 0.1, β = 0.9, six degrees of freedom and a deviation of 1%. */
    public static double[] gjrReturns(int size, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] returns = new double[size];
        double variance = DAILY * DAILY;
        for (int t = 0; t < size; t++) {
            double squares = 0;
            for (int k = 0; k < FREEDOM; k++) {
                squares += Math.pow(random.nextGaussian(), 2);
            }
            double e = Math.sqrt(variance * (FREEDOM - 2) / squares) * random.nextGaussian();
            returns[t] = e;
            variance = 0.02 * DAILY * DAILY + (e < 0 ? 0.13 : 0.03) * e * e + 0.9 * variance;
        }
        return returns;
    }

    /**
     * Closes on weekdays, whose simple returns are GJR-t plus a mean. With no drift and no trend they are a fair game.
     *
     * @param sharpe the annual Sharpe ratio of the steady drift
     * @param trend the deviation of a mean that wanders about it, as a share of a day's deviation
     */
    public static Series closes(int size, double sharpe, double trend, long seed) {
        double[] returns = gjrReturns(size, seed);
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        double kept = Math.exp(-1 / TREND_DAYS);
        double mean = random.nextGaussian();
        double[] prices = new double[size];
        for (int t = 0; t < size; t++) {
            mean = kept * mean + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            prices[t] = t == 0
                    ? 100
                    : prices[t - 1]
                            * (1 + Math.max(-0.5, returns[t]) + DAILY * (sharpe / Math.sqrt(YEAR) + trend * mean));
        }
        return Series.of(
                        "close",
                        Values.wrap(prices),
                        Timeline.stamped(Clock.DATE, weekdays(size).toArray()))
                .withRole(Series.Role.PRICE);
    }

    private static LongStream weekdays(int count) {
        return Stream.iterate(LocalDate.of(2015, 1, 5), day -> day.plusDays(1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .limit(count)
                .mapToLong(day -> day.toEpochDay() * Clock.DAY);
    }

    /** Bars on weekdays, with no trend. */
    public static Bars daily(int size, long seed) {
        return bars(Timeline.stamped(Clock.DATE, weekdays(size).toArray()), 1, 0.012, new double[size], seed);
    }

    /**
     * Bars on weekdays that rise and fall in turn by 0.3% a day, for 30 to 85 days. A moving average follows the long
     * trends and is too late for the short ones.
     */
    public static Bars trending(int size, long seed) {
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        double[] drift = new double[size];
        for (int t = 0, trend = 0; t < size; trend++) {
            int end = Math.min(size, t + random.nextInt(56) + 30);
            Arrays.fill(drift, t, end, trend % 2 == 0 ? 0.003 : -0.00295);
            t = end;
        }
        return bars(Timeline.stamped(Clock.DATE, weekdays(size).toArray()), 1, 0.006, drift, seed);
    }

    /** Bars of 15 minutes in the sessions of weekdays, with no trend. */
    public static Bars intraday(int days, long seed) {
        long[] times = weekdays(days)
                .flatMap(day -> LongStream.range(0, SESSION).map(k -> day + (570 + 15 * k) * 60 * Clock.SECOND))
                .toArray();
        return bars(Timeline.stamped(Clock.LOCAL, times), SESSION, 0.002, new double[times.length], seed);
    }

    private static Bars bars(Timeline timeline, int session, double deviation, double[] drift, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[][] columns = new double[5][timeline.size()];
        double price = 100;
        double mood = 0;
        for (int t = 0; t < timeline.size(); t++) {
            mood = 0.98 * mood + 0.06 * random.nextGaussian();
            double scale = deviation * StrictMath.exp(mood);
            price *= 1 + (t % session == 0 ? 0.4 * Math.sqrt(session) * scale * random.nextGaussian() : 0);
            columns[0][t] = price;
            columns[1][t] = price;
            columns[2][t] = price;
            for (int k = 0; k < TICKS; k++) {
                price *= 1 + drift[t] / TICKS + scale / Math.sqrt(TICKS) * random.nextGaussian();
                columns[1][t] = Math.max(columns[1][t], price);
                columns[2][t] = Math.min(columns[2][t], price);
            }
            columns[3][t] = price;
            columns[4][t] = Math.rint(1000 * StrictMath.exp(mood + 0.3 * random.nextGaussian()));
        }
        return Bars.of(Series.of("close", Values.wrap(columns[3]), timeline).withRole(Series.Role.PRICE))
                .withRange(Values.wrap(columns[0]), Values.wrap(columns[1]), Values.wrap(columns[2]))
                .withVolume(Values.wrap(columns[4]));
    }

    /** Bars as the dataset that a file of them gives. */
    public static Dataset quotes(String name, Bars bars) {
        List<Series> columns = new ArrayList<>(List.of(bars.close()));
        if (bars.hasRange()) {
            columns.add(Series.of("open", bars.open(), bars.timeline()).withRole(Series.Role.OPEN));
            columns.add(Series.of("high", bars.high(), bars.timeline()).withRole(Series.Role.HIGH));
            columns.add(Series.of("low", bars.low(), bars.timeline()).withRole(Series.Role.LOW));
        }
        bars.volume()
                .ifPresent(volume ->
                        columns.add(Series.of("volume", volume, bars.timeline()).withRole(Series.Role.VOLUME)));
        return Dataset.builder(name, Dataset.Kind.QUOTES).series(columns).build();
    }
}
