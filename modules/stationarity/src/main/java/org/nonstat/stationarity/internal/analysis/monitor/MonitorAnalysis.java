package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.List;
import java.util.Optional;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Monitor;
import org.nonstat.stationarity.Monitoring;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.analysis.alarm.Channels;
import org.nonstat.stationarity.internal.assessment.PlannedChannel;
import org.nonstat.stationarity.internal.monitor.Attempts;
import org.nonstat.stationarity.internal.monitor.Plan;
import org.openide.util.lookup.ServiceProvider;

/** Watches many channels for a change in how fast their distributions change. */
@ServiceProvider(service = Analysis.class, position = 130)
public final class MonitorAnalysis implements Analysis {
    private static final int STEADY_SEGMENTS = 5;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("monitor", "Raise an alarm when channels change faster than in a calm stretch")
                .withTitle("Monitor channels")
                .withCategory(Descriptor.Category.DETECT)
                .withKeywords("alarm", "disorder", "anomaly", "seizure", "EEG", "earthquake", "sensor", "live")
                .suiting(Dataset.Kind.RECORDING, Dataset.Kind.TABLE, Dataset.Kind.QUOTES, Dataset.Kind.CATALOGUE)
                .withDetails(
                        "A calm baseline shows how far each channel's distribution usually moves from one window to the next."
                                + " A channel is in alarm while too many of its latest moves are larger, and no alarm uses a later value."
                                + " To be told when a recording has left its baseline, as at a fault or a seizure, use 'detect'."
                                + " This is a research tool, not a medical or a seismic predictor.")
                .withReading(
                        "The first sentence says whether enough channels began to change faster than in the baseline"
                                + " to raise the joint alarm. In the main chart bright cells are the times at which a channel"
                                + " does so, and the count of channels in alarm runs below. A single channel is in alarm now and"
                                + " then by chance, so go by the joint alarm. With events given, the alarm is of use only if it"
                                + " comes before more of them than chance would.")
                .withFormula(
                        "d = max |F₁(x) − F₂(x)|",
                        "F₁ and F₂ are the shares of values at or below x in two neighbouring windows, and d is their"
                                + " distance.")
                .withFormula(
                        "alarm if share(d > ρ₀) > h",
                        "The share is taken over the latest segment, ρ₀ is the baseline's level of change, and the"
                                + " threshold h is set from the baseline.")
                .leadingTo("detect", "changepoints")
                .withExample("samples/recording.csv --window 4s --baseline 0:200s")
                .with(MonitorOptions.ALL);
    }

    @Override
    public Intake intake() {
        return Intake.ALL_CHANNELS.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        if (arguments.get(AlarmTerms.FOLLOW)) {
            return new LiveMonitor(input, arguments, context).run();
        }
        Channels channels = Channels.ofFile(input, arguments);
        MonitorOptions given = new MonitorOptions(arguments, input.dataset());
        Optional<SearchSection> search = arguments
                .find(MonitorOptions.SEARCH)
                .map(windows -> new SearchSection(channels, windows, given, context));
        MonitorOptions options =
                search.map(found -> given.withWindow(found.window())).orElse(given);
        Result.Builder result = Result.builder();
        Watched watched = watch(channels, options, arguments.get(MonitorOptions.RULE), result, context);
        Plan plan = watched.fastest().plan();
        new AlarmSections(watched).addTo(result);
        if (arguments.has(MonitorOptions.EVENTS)) {
            new EventSection(
                            watched,
                            options.length(MonitorOptions.LEAD, watched.timeline())
                                    .orElse(plan.segment()))
                    .addTo(result);
        } else {
            channels.annotations().ifPresent(result::finding);
        }
        if (arguments.has(MonitorOptions.STATES)) {
            StateSection.addTo(result, watched, options);
        }
        search.ifPresent(found -> found.addTo(result));
        channels.describe(result);
        if (plan.baseline().length() < (long) STEADY_SEGMENTS * plan.segment()) {
            result.warning("The baseline is shorter than " + STEADY_SEGMENTS + " segments of "
                    + watched.length().spell(plan.segment()) + ", so its level and the threshold are rough.");
        }
        if (watched.channels().stream()
                .allMatch(channel -> channel.plan().pairs().equals(plan.pairs())
                        && channel.plan().baseline().equals(plan.baseline()))) {
            result.parameter("window", plan.pairs().window())
                    .parameter("step", plan.pairs().step())
                    .parameter("segment", plan.segment())
                    .parameter(
                            "baseline",
                            plan.baseline().from() + ":" + plan.baseline().to());
        }
        return result.build();
    }

    /** Durations and times give each channel lengths and rows of its own. */
    private static Watched watch(
            Channels chosen, MonitorOptions options, Monitor.Rule rule, Result.Builder result, Context context) {
        if (chosen.count() == 1) {
            chosen.selection(0).requireVariation();
        }
        Attempts<PlannedChannel> attempts = Attempts.of(
                chosen.count(),
                c -> chosen.selection(c).series(),
                series -> PlannedChannel.watch(series, options.plan(series.timeline()), rule, context),
                context);
        List<Attempts.Failure> failed = attempts.failures();
        if (!failed.isEmpty()) {
            result.warning("Left out " + Words.count(failed.size(), "channel")
                    + (failed.size() == 1 ? ", " : ". The first is ")
                    + failed.get(0).name() + ": " + failed.get(0).cause().getMessage());
        }
        List<PlannedChannel> channels = attempts.watched();
        return new Watched(
                Monitoring.of(channels.stream().map(PlannedChannel::channel).toList(), options.vote(channels.size())),
                channels,
                rule);
    }
}
