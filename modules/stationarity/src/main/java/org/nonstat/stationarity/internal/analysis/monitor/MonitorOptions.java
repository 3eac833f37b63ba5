package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.List;
import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.Monitor;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.analysis.alarm.Places;
import org.nonstat.stationarity.internal.distance.Pairs;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.Plan;
import org.nonstat.stationarity.internal.monitor.Vote;
import org.nonstat.transforms.Stretch;

/** The options of the monitor, and the plan that they give for a channel. */
final class MonitorOptions {
    private static final String WINDOWS = "Windows";
    private static final String MARKS = "Events and states";

    static final Parameter<Length> WINDOW = Parameter.length(
                    "window",
                    "The length of each window of a pair. Default: 20 s of a recording, else 5,000; less for a short series.")
            .inGroup(WINDOWS)
            .withTitle("Window");
    static final Parameter<List<Length>> SEARCH = Parameter.lengths(
                    "search", "Choose the window among these, by the levels of the baseline.")
            .withTitle("Windows to search")
            .inGroup(WINDOWS)
            .advanced()
            .whenEmpty("No search");
    static final Parameter<Length> STEP = Parameter.length(
                    "step", "How far one pair of windows lies after the last. Default: a tenth of the window.")
            .withTitle("Step between pairs")
            .inGroup(WINDOWS)
            .advanced();
    static final Parameter<Length> SEGMENT = Parameter.length(
                    "segment", "The latest stretch that an alarm looks at. Default: 6 windows.")
            .withTitle("Segment")
            .inGroup(WINDOWS)
            .advanced()
            .whenEmpty("6 windows");
    static final Parameter<Places> BASELINE = AlarmTerms.baseline("the first 15 segments, or the first half.");
    static final Parameter<Monitor.Rule> RULE = Parameter.choice(
                    "rule",
                    "How the threshold is set. The published rule is in alarm for nearly half of a calm time.",
                    Monitor.Rule.class)
            .orElse("calibrated")
            .withTitle("Threshold rule")
            .inGroup(AlarmTerms.GROUP)
            .advanced();
    static final Parameter<Double> TIME_IN_ALARM = Parameter.number(
                    "time-in-alarm",
                    "The share of a calm time that a channel may be in alarm.",
                    Plan.LEAST_TIME_IN_ALARM,
                    Plan.MOST_TIME_IN_ALARM)
            .orElse("0.05")
            .withTitle("Time in false alarm")
            .withQuantity(Quantity.SHARE)
            .inGroup(AlarmTerms.GROUP)
            .onlyWith(RULE, "calibrated");
    static final Parameter<Integer> VOTE = Parameter.integer(
                    "vote", "How many channels in alarm make the joint alarm. Default: a third of them.", 1, 1_000_000)
            .withTitle("Channels for a joint alarm")
            .inGroup(AlarmTerms.GROUP);
    static final Parameter<Places> EVENTS = Places.parameter(
                    "events", "Events to score the alarm against; a new baseline follows each.")
            .withTitle("Events")
            .inGroup(MARKS)
            .whenEmpty("None");
    static final Parameter<Length> LEAD = Parameter.length(
                    "lead", "How long before an event an alarm counts as a warning. Default: a segment.")
            .withTitle("Warning time")
            .inGroup(MARKS)
            .onlyWith(EVENTS)
            .advanced()
            .whenEmpty("One segment");
    static final Parameter<Length> WAIT = Parameter.length(
                    "wait", "The pause between an event and the new baseline. Default: 5 segments.")
            .withTitle("Pause after an event")
            .inGroup(MARKS)
            .onlyWith(EVENTS)
            .advanced()
            .whenEmpty("5 segments");
    static final Parameter<Places> STATES = Places.parameter(
                    "states", "Named stretches, such as sleep and waking, whose levels of change are compared.")
            .withTitle("States to compare")
            .inGroup(MARKS)
            .advanced()
            .whenEmpty("None");
    static final List<Parameter<?>> ALL = List.of(
            WINDOW,
            SEARCH,
            STEP,
            SEGMENT,
            BASELINE,
            RULE,
            TIME_IN_ALARM,
            VOTE,
            EVENTS,
            LEAD,
            WAIT,
            STATES,
            AlarmTerms.FOLLOW);

    private final Arguments arguments;
    private final Dataset dataset;

    MonitorOptions(Arguments arguments, Dataset dataset) {
        this.arguments = arguments;
        this.dataset = dataset;
    }

    MonitorOptions withWindow(Length window) {
        return new MonitorOptions(arguments.with(WINDOW.name(), window.toString()), dataset);
    }

    int vote(int channels) {
        return Vote.checked(arguments.find(VOTE).orElse(Vote.usual(channels)), channels);
    }

    Plan plan(Timeline timeline) {
        int window = length(WINDOW, timeline).orElseGet(() -> Plan.usualWindow(timeline));
        int segment = segment(window, timeline);
        return new Plan(
                new Pairs(window, window, length(STEP, timeline).orElse(Plan.usualStep(window))),
                segment,
                baseline(timeline, segment),
                arguments
                        .find(EVENTS)
                        .map(events -> events.rows(dataset, timeline))
                        .orElse(List.of()),
                length(WAIT, timeline).orElse(Plan.usualPause(segment)),
                arguments.get(TIME_IN_ALARM));
    }

    int segment(int window, Timeline timeline) {
        return length(SEGMENT, timeline).orElse(Plan.usualSegment(window));
    }

    Interval baseline(Timeline timeline, int segment) {
        return arguments
                .find(BASELINE)
                .map(given -> given.baseline(dataset, timeline))
                .orElseGet(() -> Plan.usualBaseline(timeline, segment));
    }

    List<Stretch> marked(Parameter<Places> parameter, Timeline timeline) {
        return arguments
                .find(parameter)
                .map(places -> places.on(dataset, timeline))
                .orElse(List.of());
    }

    Optional<Integer> length(Parameter<Length> parameter, Timeline timeline) {
        return arguments.find(parameter).map(length -> length.on(timeline));
    }
}
