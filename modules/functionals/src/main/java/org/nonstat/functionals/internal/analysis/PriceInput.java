package org.nonstat.functionals.internal.analysis;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.Input;
import org.nonstat.api.Job;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.functionals.Fill;
import org.nonstat.functionals.PathSource;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.market.Quotes;
import org.nonstat.functionals.internal.market.Split;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.LogReturn;

/**
 * One of the user's series as a strategy trades it: prices, whatever the column is called, with their bars.
 *
 * @param later the bars after {@code --to}
 * @param overrides whether the user's transform gave way to log-returns
 */
public record PriceInput(Selection selection, Bars bars, Bars later, boolean overrides) {
    static final Parameter<Boolean> ADJUST = Parameter.flag(
                    "adjust-splits", "Take each jump that looks like a split for one, and scale the prices before it.")
            .withTitle("Adjust for splits")
            .inGroup("Prices")
            .advanced();
    static final Parameter<ZoneId> ZONE = Parameter.of(
                    "zone",
                    "ZONE",
                    "The time zone of the clock in rules, such as America/New_York, for a file in UTC.",
                    PriceInput::zone)
            .withTitle("Time zone")
            .inGroup("Prices")
            .advanced()
            .whenEmpty("As in the file")
            .suggesting(
                    "America/New_York",
                    "America/Chicago",
                    "Europe/London",
                    "Europe/Berlin",
                    "Europe/Moscow",
                    "Asia/Tokyo");

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(text.strip());
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("a zone such as America/New_York, or an offset such as +03:00", e);
        }
    }

    /** The transform that the user named. */
    static Optional<Transform> transform(Arguments arguments) {
        return Job.inputParameters().stream()
                .filter(option -> option.name().equals("transform"))
                .flatMap(option -> arguments.find(option).stream())
                .map(Transform.class::cast)
                .findFirst();
    }

    /** Reads the series whose futures will be drawn. */
    public static PriceInput read(Input input, Arguments arguments, Result.Builder result) {
        PriceInput prices = withLater(input.untransformed(0), arguments, "", result);
        if (prices.overrides) {
            result.warning(
                    "A strategy trades prices, so its futures are drawn from log-returns, and not with --transform "
                            + transform(arguments).orElseThrow().id() + ".");
        }
        result.parameter("column", prices.bars.close().name())
                .parameter("transform", prices.selection.transform().id());
        return prices;
    }

    /** Reads a series up to {@code --to}, and nothing after it. Each warning begins with the prefix. */
    static PriceInput read(Selection raw, Arguments arguments, String prefix, Result.Builder result) {
        return withLater(raw.upTo(raw.original().size()), arguments, prefix, result);
    }

    private static PriceInput withLater(Selection raw, Arguments arguments, String prefix, Result.Builder result) {
        Optional<Transform> given = transform(arguments);
        Optional<Transform> summed = given.filter(
                one -> one.inverse() == Transform.Inverse.SUM || one.inverse() == Transform.Inverse.EXP_SUM);
        Transform transform = summed.orElse(LogReturn.INSTANCE);
        PriceFaults faults = new PriceFaults(raw, prefix, result);
        Selection selection = faults.requirePrices(transform);
        Optional<Series> adjusted =
                faults.adjustedClose(selection, arguments.asText().containsKey("column"));
        if (adjusted.isPresent()) {
            selection = selection.with(series -> Quotes.inRowsOf(series, adjusted.get()), transform);
        }
        Bars bars = Bars.of(raw.dataset(), selection.original());
        faults.noteGaps(bars);
        List<Split> splits = faults.splits(bars, arguments.get(ADJUST));
        if (!splits.isEmpty()) {
            bars = Split.adjusted(bars, splits);
            selection = selection.with(series -> Split.adjusted(series, splits), transform);
        }
        Bars later = Bars.of(raw.dataset(), selection.continuation());
        if (arguments.has(ZONE) && bars.timeline().clock() == Clock.UTC) {
            bars = Quotes.inZone(bars, arguments.get(ZONE));
            later = Quotes.inZone(later, arguments.get(ZONE));
        } else if (arguments.has(ZONE)) {
            result.warning(prefix + "The file does not say that its times are in UTC, so --zone has no effect.");
        }
        later = new LaterPrices(raw, bars, later).fitted(arguments.get(ADJUST), result);
        return new PriceInput(selection, bars, later, given.isPresent() && summed.isEmpty());
    }

    /** Says so if bars lack a range or a volume, where that matters to a setup. */
    void noteBars(Setup setup, Fill fill, String prefix, Result.Builder result) {
        BarFaults faults = new BarFaults(later.size() == 0 ? bars : bars.followedBy(later), prefix, result);
        if (fill == Fill.NEXT_OPEN || setup.readsBars()) {
            faults.noteRanges();
        }
        if (setup.readsVolume()) {
            faults.noteVolumes();
        }
    }

    /** The futures that a generator draws from it. */
    public PathSource source(Generator generator) {
        return PathSource.of(generator, bars, selection.transform()).followedBy(later);
    }
}
