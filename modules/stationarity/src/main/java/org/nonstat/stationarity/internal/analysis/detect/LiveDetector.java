package org.nonstat.stationarity.internal.analysis.detect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.analysis.alarm.Channels;
import org.nonstat.stationarity.internal.analysis.alarm.Places;
import org.nonstat.stationarity.internal.detect.Extent;
import org.nonstat.stationarity.internal.detect.Schedule;
import org.nonstat.stationarity.internal.detect.ScoredChannel;
import org.nonstat.stationarity.internal.detect.StreamDetector;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.JointAlarm;
import org.nonstat.transforms.Filter;
import org.nonstat.transforms.LiveFilter;

/** Follows a stream, and announces each alarm as it is raised. */
final class LiveDetector {
    private static final int POINTS_SHOWN = 600;

    private final Input input;
    private final Arguments arguments;
    private final Context context;
    private @Nullable Session session;

    LiveDetector(Input input, Arguments arguments, Context context) {
        this.input = input;
        this.arguments = arguments;
        this.context = context;
    }

    Result run() {
        if (Stream.of(DetectOptions.EVENTS, DetectOptions.BASELINE)
                .flatMap(option -> arguments.find(option).stream())
                .anyMatch(Places::areAnnotations)) {
            throw NonstatException.badUsage("annotations need the whole file", "List the places, or leave out --follow")
                    .about(AlarmTerms.FOLLOW.name());
        }
        input.follow(fresh -> {
            if (session == null) {
                session = new Session(fresh);
            }
            context.announce(session.accept(fresh));
        });
        return Objects.requireNonNull(session).ending();
    }

    private record Point(long row, double score) {}

    /** All that needs the first rows. */
    private final class Session implements StreamDetector.Listener {
        private final Channels channels = Channels.ofStream(input, arguments);
        private final Optional<LiveFilter> filter;
        private final Timeline timeline;
        private final Schedule schedule;
        private final List<Interval> events;
        private final StreamDetector detector;
        private final Deque<Point> points = new ArrayDeque<>();

        /** Kept only to be scored against events at the end. */
        private final List<AlarmHistory.Spell> alarms = new ArrayList<>();

        private final List<AlarmHistory.Spell> raisedNow = new ArrayList<>();
        private final List<Long> cleared = new ArrayList<>();
        private final Set<String> stopped = new HashSet<>();
        private long count;
        private boolean scored;

        Session(List<Series> first) {
            List<Series> given = channels.among(first);
            Optional<Filter> asked = DetectOptions.filter(arguments, given);
            List<Series> watched = asked.map(one -> one.apply(given)).orElse(given);
            double rate = watched.stream()
                    .mapToDouble(series -> JointAlarm.rate(series.timeline()))
                    .max()
                    .orElseThrow();
            this.filter = asked.map(one -> one.start(given));
            this.timeline = Places.endless(DetectOptions.asRead(channels, rate));
            this.schedule = DetectOptions.schedule(arguments, input.dataset(), timeline);
            this.events = DetectOptions.events(arguments, input.dataset(), timeline);
            this.detector = new StreamDetector(watched, schedule, rate, channels.ignoresFlags());
        }

        @Override
        public void scored(long row, double score) {
            scored = true;
            points.add(new Point(row, score));
            if (points.size() > POINTS_SHOWN) {
                points.removeFirst();
            }
        }

        @Override
        public void changed(boolean raised, long row, List<String> names) {
            if (raised) {
                count++;
                AlarmHistory.Spell alarm = new AlarmHistory.Spell(new Interval(row, Interval.OPEN), names);
                raisedNow.add(alarm);
                alarms.add(alarm);
                return;
            }
            cleared.add(row);
            if (!alarms.isEmpty()) {
                AlarmHistory.Spell last = alarms.remove(alarms.size() - 1);
                alarms.add(new AlarmHistory.Spell(new Interval(last.rows().from(), row), last.channels()));
            }
        }

        Result accept(List<Series> arrival) {
            List<Series> given = channels.among(arrival);
            List<Series> fresh = filter.map(live -> live.next(given)).orElse(given);
            long before = detector.reached();
            scored = false;
            detector.accept(fresh, this, context);
            // The arrival's own times, since those of a stream with gaps cannot be foretold.
            Timeline times = fresh.stream().anyMatch(series -> series.size() > 0)
                    ? Extent.of(fresh).timeline()
                    : timeline;
            AlarmHistory news = new AlarmHistory(times, schedule, List.copyOf(raisedNow), detector.reached());
            Result.Builder result = Result.builder().table(news.table());
            long watchFrom = schedule.baseline().to();
            if (before == 0 && detector.reached() > 0 && detector.reached() < watchFrom) {
                result.warning(
                        Result.Severity.NOTE,
                        "The watch begins after the baseline, at " + Quantity.PLACE.spell(watchFrom) + ".");
            } else if (before < watchFrom && detector.reached() >= watchFrom) {
                BaselineWarnings.of(detector.channels()).addTo(result, history());
            }
            news.alarms()
                    .forEach(alarm -> result.finding("Alarm raised at "
                            + place(news, alarm.rows().from()) + ", by " + Words.listed(alarm.channels()) + "."));
            cleared.forEach(row -> result.warning(Result.Severity.NOTE, "Alarm cleared at " + place(news, row) + "."));
            detector.channels().forEach(channel -> warnOnce(channel, result));
            cleared.clear();
            raisedNow.clear();
            if (events.isEmpty()) {
                alarms.clear();
            }
            return (scored ? result.chart(chart()) : result).build();
        }

        private void warnOnce(ScoredChannel channel, Result.Builder result) {
            if (channel.stoppedAt().isEmpty()) {
                stopped.remove(channel.name());
            } else if (stopped.add(channel.name())) {
                result.warning(channel.name() + " has sent no values since "
                        + Quantity.PLACE.spell(channel.stoppedAt().orElseThrow()) + ".");
            }
        }

        private static String place(AlarmHistory news, long row) {
            String time = news.time(row - 1);
            return Quantity.PLACE.spell(row) + (time == null ? "" : " (after " + Quantity.TIME.spell(time) + ")");
        }

        private Chart chart() {
            List<Point> shown = List.copyOf(points);
            return Chart.of("Distance from the baseline, live", Axis.of("row"))
                    .withPanel(
                            DetectionChart.scoreAxis(),
                            DetectionChart.threshold(),
                            DetectionChart.scores(
                                    Values.computed(shown.size(), k ->
                                            (double) shown.get(k).row()),
                                    Values.computed(
                                            shown.size(), k -> shown.get(k).score())))
                    .withCaption("How far the latest window lies from the baseline; above 1 it raises the alarm.");
        }

        private AlarmHistory history() {
            return new AlarmHistory(timeline, schedule, alarms, detector.reached());
        }

        Result ending() {
            Result.Builder result = Result.builder()
                    .headline(
                            count > 0 ? Result.Tone.ALERT : Result.Tone.NEUTRAL,
                            "The stream ended after " + Words.count(count, "alarm") + ".")
                    .keyFigure(Figure.of(AlarmTerms.ALARMS, count))
                    .keyFigure(
                            Figure.of(AlarmTerms.CHANNELS, detector.channels().size()))
                    .summary("alarms", AlarmTerms.ALARMS, count);
            if (history().watched().length() < schedule.step()) {
                result.warning(
                        Result.Severity.SERIOUS,
                        "It ended before the watch began, so nothing was watched. Give a shorter --baseline.");
            }
            if (arguments.has(DetectOptions.EVENTS)) {
                new DelaySection(history(), events, arguments).addTo(result);
            }
            channels.describe(result);
            return history().addParameters(result).build();
        }
    }
}
