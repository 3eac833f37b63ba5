package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Monitor;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.analysis.alarm.Channels;
import org.nonstat.stationarity.internal.analysis.alarm.Places;
import org.nonstat.stationarity.internal.monitor.ChannelAlarm;
import org.nonstat.stationarity.internal.monitor.JointAlarm;
import org.nonstat.stationarity.internal.monitor.LiveChannel;
import org.nonstat.stationarity.internal.monitor.Plan;
import org.nonstat.stationarity.internal.monitor.Threshold;
import org.nonstat.stationarity.internal.monitor.Vote;

/** Follows a stream, and announces each alarm as it is raised. */
final class LiveMonitor {
    private static final int POINTS_SHOWN = 300;
    private static final int CHANNELS_SHOWN = 7;

    private record News(
            String series,
            boolean raised,
            long row,
            @Nullable String time,
            long commonRow) {
        String sentence() {
            return series + ": alarm " + (raised ? "raised" : "cleared") + " at " + Quantity.PLACE.spell(row)
                    + (time == null ? "" : " (" + Quantity.TIME.spell(time) + ")") + ".";
        }
    }

    private final Input input;
    private final Arguments arguments;
    private final Context context;
    private final List<LiveChannel> channels = new ArrayList<>();
    private final List<News> news = new ArrayList<>();

    /** The latest row, then the local level of each channel shown. */
    private final Deque<double[]> history = new ArrayDeque<>();

    private List<Series> latest = List.of();
    private Optional<Vote> vote = Optional.empty();
    private @Nullable Channels chosen;
    private int step;
    private long alarms;

    LiveMonitor(Input input, Arguments arguments, Context context) {
        this.input = input;
        this.arguments = arguments;
        this.context = context.withProgress((task, fraction) -> {});
    }

    Result run() {
        if (arguments.has(MonitorOptions.SEARCH)
                || arguments.has(MonitorOptions.STATES)
                || arguments
                        .find(MonitorOptions.EVENTS)
                        .filter(Places::areAnnotations)
                        .isPresent()) {
            throw NonstatException.badUsage(
                            "--search, --states and annotations need the whole file",
                            "Leave them out, or leave out --follow")
                    .about(AlarmTerms.FOLLOW.name());
        }
        input.follow(this::accept);
        Result.Builder result = Result.builder()
                .headline(
                        alarms > 0 ? Result.Tone.ALERT : Result.Tone.NEUTRAL,
                        "The stream ended after " + Words.count(alarms, "alarm") + ".")
                .keyFigure(Figure.of(AlarmTerms.ALARMS, alarms))
                .keyFigure(Figure.of(AlarmTerms.CHANNELS, channels.size()))
                .summary("alarms", AlarmTerms.ALARMS, alarms);
        if (channels.stream().allMatch(channel -> Double.isNaN(channel.alarm().firstLevel()))) {
            result.warning(
                    Result.Severity.SERIOUS,
                    "It ended before the baseline did, so nothing was watched. Give a shorter --baseline and --window.");
        }
        Optional.ofNullable(chosen).ifPresent(voters -> voters.describe(result));
        return result.build();
    }

    private void accept(List<Series> arrival) {
        if (chosen == null) {
            chosen = Channels.ofStream(input, arguments);
        }
        List<Series> fresh = chosen.among(arrival);
        latest = fresh;
        if (channels.isEmpty()) {
            start(fresh, chosen);
        }
        for (int c = 0; c < channels.size(); c++) {
            channels.get(c).accept(fresh.get(c), context);
        }
        vote.ifPresent(joint -> joint.count(news.stream()
                .map(item -> new Vote.Change(item.commonRow(), item.raised()))
                .toList()));
        news.sort(Comparator.comparingLong(News::commonRow));
        List<News> raised = news.stream().filter(News::raised).toList();
        Result.Builder result = Result.builder()
                .table(Table.of("alarms", raised)
                        .title("Alarms raised")
                        .column("series", AlarmTerms.CHANNEL, News::series)
                        .column("start", AlarmTerms.raised(Quantity.PLACE), News::row)
                        .column("time", AlarmTerms.LAST_VALUE, News::time)
                        .build());
        raised.forEach(item -> result.finding(item.sentence()));
        news.stream()
                .filter(item -> !item.raised())
                .forEach(item -> result.warning(Result.Severity.NOTE, item.sentence()));
        chart().ifPresent(result::chart);
        alarms += raised.size();
        news.clear();
        context.announce(result.build());
    }

    private void start(List<Series> first, Channels voters) {
        MonitorOptions options = new MonitorOptions(arguments, input.dataset());
        double fastest = first.stream()
                .mapToDouble(series -> JointAlarm.rate(series.timeline()))
                .max()
                .orElse(1);
        for (Series series : first) {
            int index = channels.size();
            double rate = JointAlarm.rate(series.timeline());
            Plan plan = options.plan(Places.endless(voters.whole(index).timeline()));
            step = index == 0 ? plan.pairs().step() : step;
            channels.add(new LiveChannel(
                    plan,
                    new ChannelAlarm(
                            plan,
                            arguments.get(MonitorOptions.RULE) == Monitor.Rule.PUBLISHED
                                    ? Threshold.PUBLISHED
                                    : Threshold.CALIBRATED,
                            (raised, row) -> news.add(new News(
                                    series.name(),
                                    raised,
                                    row,
                                    timeOfLastValue(index, row),
                                    JointAlarm.convert(row, rate, fastest))))));
        }
        if (arguments.has(MonitorOptions.VOTE)) {
            vote = Optional.of(new Vote(
                    options.vote(first.size()), (raised, row) -> news.add(new News("vote", raised, row, null, row))));
        }
    }

    private @Nullable String timeOfLastValue(int channel, long row) {
        Timeline timeline = latest.get(channel).timeline();
        return timeline.timeText(Math.min(timeline.size() - 1, timeline.indexAtRow(row - 1)));
    }

    private Optional<Chart> chart() {
        Timeline timeline = latest.get(0).timeline();
        if (timeline.size() == 0
                || (!history.isEmpty() && timeline.row(timeline.size() - 1) < history.getLast()[0] + step)) {
            return Optional.empty();
        }
        history.add(DoubleStream.concat(
                        DoubleStream.of(timeline.row(timeline.size() - 1)),
                        channels.stream()
                                .limit(CHANNELS_SHOWN)
                                .mapToDouble(channel -> channel.alarm().localLevel()))
                .toArray());
        if (history.size() > POINTS_SHOWN) {
            history.removeFirst();
        }
        List<double[]> points = List.copyOf(history);
        IntFunction<Values> column = c -> Values.computed(points.size(), k -> points.get(k)[c]);
        return Optional.of(Chart.of("Level of change, live", Axis.of("row"))
                .withPanel(
                        Axis.of("level of the latest segment"),
                        IntStream.range(1, points.get(0).length)
                                .mapToObj(c -> Layer.line(latest.get(c - 1).name(), column.apply(0), column.apply(c)))
                                .toList())
                .withCaption("How far each channel's distribution moves from one window to the next, from 0 to 1."));
    }
}
