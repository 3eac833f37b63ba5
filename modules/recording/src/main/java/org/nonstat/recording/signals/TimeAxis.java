package org.nonstat.recording.signals;

import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Position;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Slots;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Tags;

/**
 * The time of a recording, which counts from its first sample: in microseconds, or in rows where there is no clock.
 *
 * @param fastest the timeline of the channel with the most samples
 * @param dated whether places are told as dates, and not as the time since the start
 */
public record TimeAxis(Timeline fastest, long origin, double length, boolean dated) {
    private static final double SECOND = Clock.SECOND;
    private static final double[] ROUND_SECONDS = {
        1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 43_200, 86_400, 172_800, 604_800
    };
    private static final double[] PAGE_SECONDS = {
        0.01, 0.1, 1, 2, 5, 10, 20, 30, 60, 300, 1800, 3600, 21_600, 86_400, 604_800, 2_592_000, 31_536_000
    };
    private static final int FEWEST_ON_A_PAGE = 20;
    /** Data that are sampled at least so often are read a page at a time, and slower ones whole. */
    private static final double PAGED_HERTZ = 20;

    /** Returns the axis of some data that have a series. */
    public static TimeAxis of(Dataset data) {
        List<Timeline> all = data.series().stream()
                .map(Series::timeline)
                .filter(times -> times.size() > 0)
                .toList();
        Timeline fastest =
                all.stream().max(Comparator.comparingInt(Timeline::size)).orElseThrow();
        long origin = all.stream().mapToLong(times -> times.time(0)).min().orElseThrow();
        long last = all.stream()
                .mapToLong(times -> times.time(times.size() - 1))
                .max()
                .orElseThrow();
        return new TimeAxis(
                fastest,
                origin,
                Math.max(1, last - origin + step(fastest)),
                fastest.clock().hasDates()
                        && data.kind() != Dataset.Kind.RECORDING
                        && fastest.rate().orElse(0) < PAGED_HERTZ);
    }

    /** Returns the usual distance between two samples. */
    public static double step(Timeline times) {
        return times.rate().isPresent()
                ? SECOND / times.rate().getAsDouble()
                : times.size() < 2
                        ? 1
                        : Math.max(1, (times.time(times.size() - 1) - times.time(0)) / (times.size() - 1.0));
    }

    /** Returns the longest step that is no gap. A weekend among days is none, and uneven times have no gaps at all. */
    public static double longestStep(Timeline times) {
        return times.rate().isEmpty()
                ? Double.POSITIVE_INFINITY
                : step(times) * (step(times) > Clock.DAY / 2.0 ? 4.5 : 1.5);
    }

    public Slots slots(Timeline times, Span span, int columns) {
        return Slots.ofTimes(times, origin, longestStep(times), span, columns);
    }

    public boolean isTimed() {
        return fastest.clock() != Clock.NONE;
    }

    public boolean isPaged() {
        return fastest.rate().orElse(0) >= PAGED_HERTZ;
    }

    /** Returns the width that is shown at first. */
    public double usualPage() {
        return isPaged() ? Math.min(length, 10 * SECOND) : length;
    }

    /** Returns the widths that are worth offering. */
    public double[] pages() {
        return (isTimed()
                        ? DoubleStream.of(PAGE_SECONDS).map(seconds -> seconds * SECOND)
                        : DoubleStream.iterate(100, rows -> 10 * rows).limit(7))
                .filter(width -> width < length && width >= FEWEST_ON_A_PAGE * step(fastest))
                .toArray();
    }

    /** Returns where a value of a timeline stands. One past the last stands a step later. */
    public double place(Timeline times, int index) {
        return index < times.size() ? times.time(index) - origin : times.time(times.size() - 1) - origin + step(times);
    }

    private boolean isOneDay() {
        return fastest.clock() != Clock.DATE
                && Math.floorDiv(origin, Clock.DAY) == Math.floorDiv(origin + (long) length, Clock.DAY);
    }

    private int index(double place) {
        return fastest.indexAtTime(origin + Math.round(place));
    }

    /** Returns a place as the number of its row. */
    public String row(double place) {
        int index = Math.min(fastest.size() - 1, index(place));
        return Integer.toString(fastest.row(index) + index(place) - index);
    }

    /** Returns a place as a field takes it: in seconds, as a date, or as a row. */
    public String position(double place) {
        if (!isTimed() || (dated && index(place) == fastest.size())) {
            return row(place);
        }
        return dated
                ? String.valueOf(fastest.timeText(index(place))).replaceAll(isOneDay() ? ".*T|Z" : "Z", "")
                : seconds(Math.max(0, place - place(fastest, 0))) + "s";
    }

    /** Returns the place that a text of {@link #position} or of {@link #row} stands for, if it suits these data. */
    public OptionalDouble parse(String position) {
        try {
            return OptionalDouble.of(place(fastest, Position.parse(position).on(fastest)));
        } catch (IllegalArgumentException | NonstatException e) {
            return OptionalDouble.empty();
        }
    }

    public static String seconds(double microseconds) {
        return BigDecimal.valueOf(Math.round(microseconds), 6)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns a round distance that is at least so long. */
    public double roundStep(double least) {
        if (!isTimed() || least < SECOND) {
            return Tags.roundStep(Math.max(1, least));
        }
        return DoubleStream.of(ROUND_SECONDS)
                .map(seconds -> seconds * SECOND)
                .filter(step -> step >= least)
                .findFirst()
                .orElseGet(() -> Clock.DAY * Tags.roundStep(least / Clock.DAY));
    }

    /** Returns the round places of a span, a round step apart. */
    public double[] ticks(Span span, double step) {
        double shift = dated || !isTimed() ? (double) origin : 0;
        return DoubleStream.of(Tags.multiples(new Span(span.from() + shift, span.to() + shift), step))
                .map(tick -> tick - shift)
                .toArray();
    }

    /** Returns a place for people, fine enough to tell it from one that is a grain away. */
    public String spell(double place, double grain) {
        if (!isTimed()) {
            return Words.count(origin + Math.round(place));
        }
        if (dated) {
            String pattern = grain >= Clock.DAY || fastest.clock() == Clock.DATE
                    ? "yyyy-MM-dd"
                    : grain >= 60 * SECOND ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss";
            return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                    .format(Clock.dateTime(origin + Math.round(place)))
                    .replaceFirst(isOneDay() ? ".* " : "^", "");
        }
        int decimals = (int) Math.max(0, Math.min(6, Math.ceil(-Math.log10(grain / SECOND) - 1e-9)));
        long unit = Math.round(Math.pow(10, decimals));
        long units = Math.round(Math.abs(place) / SECOND * unit);
        long whole = units / unit;
        return (place < 0 && units > 0 ? "−" : "")
                + (length < 3600 * SECOND
                        ? Long.toString(whole / 60)
                        : whole / 3600 + ":" + padded(whole / 60 % 60, 100))
                + ":" + padded(whole % 60, 100) + (decimals == 0 ? "" : "." + padded(units % unit, unit));
    }

    /** Returns the time of day at a place, which the pages of studies give, or an empty string if that adds nothing. */
    public String clock(double place) {
        return dated || !isTimed() || fastest.clock() == Clock.ELAPSED
                ? ""
                : DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT)
                        .format(Clock.dateTime(origin + Math.round(place)));
    }

    private static String padded(long number, long limit) {
        return Long.toString(limit + number).substring(1);
    }

    public String spellLength(double width) {
        return isTimed() ? Quantity.DURATION.spell(width / SECOND) : Quantity.LENGTH.spell(Math.round(width));
    }
}
