package org.nonstat.stationarity.internal.analysis.detect;

import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.Detection;
import org.nonstat.stationarity.Detector;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.analysis.alarm.Channels;
import org.nonstat.stationarity.internal.detect.Extent;
import org.nonstat.stationarity.internal.detect.Schedule;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.transforms.internal.analysis.FilterOptions;
import org.openide.util.lookup.ServiceProvider;

/** Tells when a recording leaves its baseline, and in which channels. */
@ServiceProvider(service = Analysis.class, position = 125)
public final class DetectAnalysis implements Analysis {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("detect", "Raise an alarm when a recording leaves its calm baseline")
                .withTitle("Detect departures")
                .withCategory(Descriptor.Category.DETECT)
                .withKeywords("alarm", "anomaly", "fault", "seizure", "EEG", "sensor", "baseline", "live")
                .suiting(Dataset.Kind.RECORDING, Dataset.Kind.TABLE, Dataset.Kind.QUOTES, Dataset.Kind.CATALOGUE)
                .withDetails(
                        "The latest window of each channel is compared with a calm baseline. One rule finds a fault in one"
                                + " sensor and a weak change in all, and no alarm uses a later value. To ask instead whether"
                                + " channels have begun to change faster, use 'monitor'. This is a research tool, not a medical or a safety device.")
                .withReading("The first sentence says whether and when the recording leaves its baseline, and which"
                        + " channels lead. In the main chart the line is how far the latest window lies from the"
                        + " baseline, and above 1 it raises the alarm; bright cells below it show the channels that are"
                        + " far out. With events given, a good alarm catches most of them soon and raises few false"
                        + " alarms. All of this holds only if the baseline was really calm.")
                .withFormula(
                        "W = ∫ |F(x) − G(x)| dx",
                        "F and G are the shares of a channel's values at or below x in the latest window and in the"
                                + " baseline.")
                .withFormula(
                        "score = max (top k mean / limit)",
                        "Each W is set against its usual size in the baseline, and the mean of the k highest channels"
                                + " has its own limit for k = 1, 2, 4 and so on.")
                .leadingTo("changepoints")
                .withExample("samples/recording.csv --baseline 0:200s --events 240s:300s")
                .with(DetectOptions.ALL);
    }

    @Override
    public Intake intake() {
        return Intake.ALL_CHANNELS.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        if (arguments.get(AlarmTerms.FOLLOW)) {
            return new LiveDetector(input, arguments, context).run();
        }
        Channels channels = Channels.ofFile(input, arguments);
        if (channels.count() == 1) {
            channels.selection(0).requireVariation();
        }
        List<Series> series = DetectOptions.filter(arguments, channels.series())
                .map(filter -> filter.apply(List.copyOf(channels.series())))
                .orElseGet(channels::series);
        Extent extent = Extent.of(series);
        Timeline whole = DetectOptions.asRead(channels, extent.rate());
        Timeline timeline = whole.slice(
                extent.rows().from() == 1 ? 0 : whole.indexAtRow(extent.rows().from()),
                whole.indexAtRow(extent.rows().to()));
        Schedule schedule = DetectOptions.schedule(arguments, input.dataset(), timeline);
        List<Interval> events = DetectOptions.events(arguments, input.dataset(), timeline);
        Detector detector = Detector.withDefaults()
                .withBaseline((int) schedule.baseline().from(), (int)
                        schedule.baseline().to())
                .withWindow(schedule.window());
        Detection found = (channels.ignoresFlags() ? detector.ignoringFlags() : detector).run(series, context);

        AlarmHistory history = new AlarmHistory(
                timeline,
                schedule,
                found.alarms().stream().map(AlarmHistory.Spell::of).toList(),
                extent.rows().to());
        Result.Builder result = Result.builder();
        DetectionPage page = new DetectionPage(found, history, events);
        page.addAlarms(result);
        if (arguments.has(DetectOptions.EVENTS)) {
            new DelaySection(history, events, arguments).addTo(result);
        } else {
            channels.annotations().ifPresent(result::finding);
        }
        page.addChannels(result);
        BaselineWarnings.of(found).addTo(result, history);
        channels.describe(result);
        FilterOptions.filter(arguments)
                .ifPresent(filter -> result.finding("The channels were first filtered with "
                        + FilterOptions.words(arguments) + ", from the past alone."));
        return history.addParameters(result).build();
    }
}
