package org.nonstat.stationarity.internal.monitor;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** Watches many channels for a change in how fast their distributions change. */
@ServiceProvider(service = Analysis.class, position = 130)
public final class MonitorAnalysis implements Analysis {
    private static final int STEADY_SEGMENTS = 5;

    /** A channel, or why it cannot be watched. */
    private record Attempt(
            String name,
            @Nullable Channel channel,
            @Nullable NonstatException failure) {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("monitor", "Watch many channels for disorder")
                .withDetails(
                        "Each channel gets a baseline level from a calm stretch. An alarm is raised while too many of the latest distances exceed it, and uses no later value."
                                + " This is a research tool, not a medical or a seismic predictor.")
                .withExample("samples/recording.csv --window 4s --baseline 0:200s")
                .with(Settings.ALL);
    }

    @Override
    public Intake intake() {
        return Intake.ALL_CHANNELS.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        if (arguments.get(Settings.FOLLOW)) {
            return new LiveMonitor(input, arguments, context).run();
        }
        Settings given = new Settings(arguments, input.dataset());
        Result.Builder search = Result.builder();
        Settings settings = arguments.has(Settings.SEARCH)
                ? given.withWindow(WindowSearch.choose(input, given, search, context))
                : given;
        Result.Builder result = Result.builder();
        List<Channel> channels = channels(input, settings, result, context);
        Ward ward = new Ward(channels, arguments.get(Settings.RULE), settings.votesNeeded(channels.size()));
        new MonitorReport(ward).addTo(result);
        Plan plan = ward.fastest().plan();
        if (arguments.has(Settings.EVENTS)) {
            new EventScore(
                            ward,
                            settings.length(Settings.LEAD, ward.fastest().timeline())
                                    .orElse(plan.segment()))
                    .addTo(result);
        } else if (!input.dataset().events().isEmpty()) {
            result.finding(
                    "The file has " + Words.count(input.dataset().events().size(), "annotation")
                            + "; --events annotations:TEXT scores the alarm against those that contain a text.");
        }
        if (arguments.has(Settings.STATES)) {
            StateComparison.addTo(result, channels, settings);
        }
        if (plan.baseline().length() < (long) STEADY_SEGMENTS * plan.segment()) {
            result.warning("The baseline is shorter than " + STEADY_SEGMENTS
                    + " segments, so its level and the threshold are rough.");
        }
        if (channels.stream()
                .allMatch(channel -> channel.plan().pairs().equals(plan.pairs())
                        && channel.plan().baseline().equals(plan.baseline()))) {
            result.parameter("window", plan.pairs().window())
                    .parameter("step", plan.pairs().step())
                    .parameter("segment", plan.segment())
                    .parameter(
                            "baseline",
                            plan.baseline().from() + ":" + plan.baseline().to());
        }
        return result.include(search.build()).build();
    }

    /** A slow or sparse channel must not stop the others. */
    private static List<Channel> channels(Input input, Settings settings, Result.Builder result, Context context) {
        if (input.count() <= 1) {
            input.dataset().main();
            input.selection().requireVariation();
        }
        List<Attempt> attempts = context.map(
                "Watching", input.count(), c -> attempt(input.selection(c).series(), settings, context));
        List<Channel> channels =
                attempts.stream().map(Attempt::channel).filter(Objects::nonNull).toList();
        List<Attempt> failed =
                attempts.stream().filter(attempt -> attempt.channel() == null).toList();
        if (channels.isEmpty()) {
            throw requireNonNull(failed.get(0).failure());
        }
        if (!failed.isEmpty()) {
            result.warning("Left out " + Words.count(failed.size(), "channel") + ". The first is "
                    + failed.get(0).name() + ": "
                    + requireNonNull(failed.get(0).failure()).getMessage());
        }
        return channels;
    }

    private static Attempt attempt(Series series, Settings settings, Context context) {
        try {
            Plan plan = settings.plan(series.timeline());
            plan.pairs().requireRoomIn(series);
            Channel channel = new Channel(series, plan, context);
            if (Double.isNaN(channel.by(Rule.PUBLISHED).firstLevel())
                    || channel.segments().isEmpty()) {
                throw NonstatException.badData(
                        "gaps or missing values leave less than a segment in the baseline",
                        "Give a longer --baseline or a shorter --segment");
            }
            return new Attempt(series.name(), channel, null);
        } catch (NonstatException e) {
            return new Attempt(series.name(), null, e);
        }
    }
}
