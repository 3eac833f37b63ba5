package org.nonstat.stationarity.internal.analysis.detect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.analysis.alarm.Channels;
import org.nonstat.stationarity.internal.analysis.alarm.Places;
import org.nonstat.stationarity.internal.detect.Schedule;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.JointAlarm;
import org.nonstat.transforms.Filter;
import org.nonstat.transforms.internal.analysis.FilterOptions;

/** The options of the detector. They count the rows of the fastest channel. */
final class DetectOptions {
    private static final String MARKS = "Events";

    static final Parameter<Places> BASELINE = AlarmTerms.baseline("the first quarter, up to 15,000 values or 150 s.");
    static final Parameter<Length> WINDOW = Parameter.length(
                    "window",
                    "The latest stretch that is compared with the baseline. A short one answers sooner, and a long one sees"
                            + " weaker changes. Default: a twentieth of the baseline, up to 500 values or 5 s.")
            .withTitle("Window")
            .inGroup(AlarmTerms.GROUP);
    static final Parameter<Places> EVENTS = Places.parameter("events", "Events to score the alarm against.")
            .withTitle("Events")
            .inGroup(MARKS)
            .whenEmpty("None");
    static final Parameter<Length> WITHIN = Parameter.length(
                    "within",
                    "How long after an event begins an alarm still catches it, if the event is over by then. Default: 4 windows.")
            .withTitle("Longest delay")
            .inGroup(MARKS)
            .onlyWith(EVENTS)
            .advanced()
            .whenEmpty("4 windows");
    static final List<Parameter<?>> ALL = Stream.<Parameter<?>>concat(
                    Stream.of(BASELINE, WINDOW, EVENTS, WITHIN, AlarmTerms.FOLLOW), FilterOptions.ALL.stream())
            .toList();

    private DetectOptions() {}

    static Schedule schedule(Arguments arguments, Dataset dataset, Timeline timeline) {
        double rate = JointAlarm.rate(timeline);
        Interval baseline = arguments
                .find(BASELINE)
                .map(given -> given.baseline(dataset, timeline))
                .orElseGet(() -> Schedule.usualBaseline(Interval.of(timeline), rate));
        if (baseline.length() == 0) {
            throw NonstatException.badData(
                            "the baseline holds no value of the recording",
                            "Give a stretch that lies within it, as FROM:TO")
                    .about(BASELINE.name());
        }
        int window = arguments
                .find(WINDOW)
                .map(length -> length.on(timeline))
                .orElseGet(() -> Schedule.usualWindow(baseline, rate));
        return Schedule.of(window, baseline);
    }

    static List<Interval> events(Arguments arguments, Dataset dataset, Timeline timeline) {
        return arguments
                .find(EVENTS)
                .map(events -> events.rows(dataset, timeline))
                .orElse(List.of());
    }

    /** The filter that is asked for, if any, once it is known to suit the channels. */
    static Optional<Filter> filter(Arguments arguments, List<Series> channels) {
        Optional<Filter> filter = FilterOptions.filter(arguments);
        filter.ifPresent(given -> FilterOptions.requireRate(given, channels));
        return filter;
    }

    /** The timeline of the longest channel of a rate as it was read, so that no missing value shifts a place. */
    static Timeline asRead(Channels channels, double rate) {
        return IntStream.range(0, channels.count())
                .mapToObj(c -> channels.whole(c).timeline())
                .filter(timeline -> JointAlarm.rate(timeline) == rate)
                .max(Comparator.comparingInt(Timeline::size))
                .orElseThrow();
    }
}
