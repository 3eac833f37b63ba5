package org.nonstat.transforms.internal.preparation;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.transforms.Period;

/** The open, high, low and close of each period of a series, from the file's own highs and lows where it has bars. */
public final class Bars {
    private final Selection selection;
    private final List<Series> parts;
    private final Timeline timeline;

    public Bars(Selection selection, Period period) {
        this.selection = selection;
        this.parts = period.split(selection.series());
        if (parts.isEmpty()) {
            throw NonstatException.badData(selection.title() + " has no value", "Choose another series")
                    .about("column");
        }
        Clock clock = selection.series().timeline().clock();
        timeline = clock == Clock.NONE
                ? Timeline.indexed(parts.size())
                : Timeline.stamped(
                        clock,
                        parts.stream()
                                .mapToLong(part -> period.start(part.timeline(), 0))
                                .toArray());
    }

    public Series open() {
        return price(Series.Role.OPEN, values -> values.findFirst().orElseThrow());
    }

    public Series high() {
        return price(Series.Role.HIGH, values -> values.max().orElseThrow());
    }

    public Series low() {
        return price(Series.Role.LOW, values -> values.min().orElseThrow());
    }

    public Series close() {
        return each("close", Series::last).withRole(Series.Role.PRICE);
    }

    public Series count() {
        return each("count", Series::size);
    }

    /** The sum of the first volume column that is not all zeros. */
    public Optional<Series> volume() {
        return selection.dataset().series().stream()
                .filter(series -> series.role() == Series.Role.VOLUME
                        && series.values().stream().anyMatch(value -> value > 0))
                .findFirst()
                .map(volume -> each(
                                "volume",
                                part -> beside(part, volume)
                                        .filter(Double::isFinite)
                                        .sum())
                        .withRole(Series.Role.VOLUME));
    }

    private Series price(Series.Role role, ToDoubleFunction<DoubleStream> summary) {
        boolean ofBars = selection.series().role() == Series.Role.PRICE
                && selection.series().name().equals(selection.dataset().main().name());
        Optional<Series> own = selection.dataset().series().stream()
                .filter(series -> ofBars && series.role() == role)
                .findFirst();
        return each(
                        Words.id(role),
                        part -> summary.applyAsDouble(DoubleStream.concat(
                                own.map(series -> beside(part, series).filter(value -> value > 0))
                                        .orElse(DoubleStream.empty()),
                                part.values().stream())))
                .withRole(role);
    }

    private static DoubleStream beside(Series part, Series other) {
        return IntStream.range(0, part.size())
                .mapToDouble(i ->
                        other.get(other.timeline().indexAtRow(part.timeline().row(i))));
    }

    private Series each(String name, ToDoubleFunction<Series> summary) {
        return Series.of(name, Values.wrap(parts.stream().mapToDouble(summary).toArray()), timeline);
    }
}
