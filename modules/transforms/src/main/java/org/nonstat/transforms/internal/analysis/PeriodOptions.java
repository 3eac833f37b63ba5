package org.nonstat.transforms.internal.analysis;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.transforms.Period;

/** The options of the analyses that work period by period. */
final class PeriodOptions {
    static final Parameter<Period> PERIOD = Parameter.of(
                    "period",
                    "PERIOD",
                    "day, week, month, year, piece (between gaps), a duration or a count of values.",
                    Period::parse)
            .orElse("day")
            .withTitle("Period")
            .suggesting("1min", "5min", "15min", "1h", "4h", "day", "week", "month", "year");
    static final Parameter<LocalTime> DAY_START = Parameter.of(
                    "day-start", "HH:MM", "The time at which a day begins. Default: midnight.", PeriodOptions::time)
            .withTitle("Start of a day")
            .advanced()
            .whenEmpty("Midnight");
    static final Parameter<String> PICK = Parameter.text(
                    "pick", "N,…", "The periods to keep: numbers from 1, dates, or ranges such as 3:7.")
            .withTitle("Periods to keep")
            .whenEmpty("All");

    static final Variable START = Variable.of("Start", Quantity.TIME, "When the period begins.");
    static final Variable ROWS = Variable.of("Rows", Quantity.COUNT, "The rows in the period.");

    private PeriodOptions() {}

    private static LocalTime time(String text) {
        try {
            return LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("a time of day such as 17:00", e);
        }
    }

    static Period period(Arguments arguments) {
        return arguments.get(PERIOD).startingAt(arguments.find(DAY_START).orElse(LocalTime.MIDNIGHT));
    }

    /** What one part is called in a sentence. */
    static String noun(Period period) {
        return period.toString().matches("[a-z]+") ? period.toString() : "period";
    }

    static Variable periods(Period period) {
        return Variable.of(Words.title(noun(period) + "s"), Quantity.COUNT, "The periods that hold a value.");
    }

    /** The indexes of the parts that the user picked, ascending; by default all. */
    static int[] picked(Arguments arguments, Timeline timeline, int[] bounds) {
        return arguments
                .find(PICK)
                .map(items ->
                        Arrays.stream(items.split(",", -1)).flatMapToInt(item -> parts(item.strip(), timeline, bounds)))
                .orElse(IntStream.range(0, bounds.length - 1))
                .sorted()
                .distinct()
                .toArray();
    }

    private static IntStream parts(String item, Timeline timeline, int[] bounds) {
        int count = bounds.length - 1;
        int[] found;
        if (item.matches("\\d{1,9}(:\\d{1,9})?")) {
            int first = Integer.parseInt(item.replaceFirst(":.*", ""));
            int last = Integer.parseInt(item.replaceFirst(".*:", ""));
            found = first >= 1 && last <= count
                    ? IntStream.range(first - 1, last).toArray()
                    : new int[0];
        } else {
            found = IntStream.range(0, count)
                    .filter(k -> item.length() >= 7
                            && String.valueOf(timeline.timeText(bounds[k])).startsWith(item))
                    .toArray();
        }
        if (found.length == 0) {
            throw NonstatException.badUsage(
                            "there is no period " + Words.quoted(item),
                            "Give a number from 1 to " + Words.count(count)
                                    + ", or a date on which one begins; 'nonstat split' lists them")
                    .about(PICK.name());
        }
        return Arrays.stream(found);
    }
}
