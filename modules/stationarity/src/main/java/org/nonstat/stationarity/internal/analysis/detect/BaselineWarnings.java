package org.nonstat.stationarity.internal.analysis.detect;

import java.util.List;
import java.util.function.Predicate;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.nonstat.stationarity.DetectedChannel;
import org.nonstat.stationarity.Detection;
import org.nonstat.stationarity.internal.detect.ChannelModel;
import org.nonstat.stationarity.internal.detect.ScoredChannel;

/**
 * What is wrong with a baseline, by the names of the channels.
 *
 * @param broken those with a step or a burst in it
 */
record BaselineWarnings(List<String> leftOut, List<String> broken, List<String> wandering) {
    private static final int STEADY_WINDOWS = 10;
    private static final int STEADY_VALUES = 200;

    static BaselineWarnings of(Detection found) {
        return new BaselineWarnings(
                found.leftOut(),
                names(found, channel -> !channel.hasCalmBaseline()),
                names(found, channel -> channel.wanders() && channel.hasCalmBaseline()));
    }

    private static List<String> names(Detection found, Predicate<DetectedChannel> which) {
        return found.channels().stream()
                .filter(which)
                .map(DetectedChannel::name)
                .toList();
    }

    static BaselineWarnings of(List<ScoredChannel> channels) {
        return new BaselineWarnings(
                channels.stream()
                        .filter(channel -> channel.model().isEmpty())
                        .map(ScoredChannel::name)
                        .toList(),
                names(channels, model -> model.steadiness().broken()),
                names(channels, model -> model.wanders() && !model.steadiness().broken()));
    }

    private static List<String> names(List<ScoredChannel> channels, Predicate<ChannelModel> which) {
        return channels.stream()
                .filter(channel -> channel.model().filter(which).isPresent())
                .map(ScoredChannel::name)
                .toList();
    }

    void addTo(Result.Builder result, AlarmHistory history) {
        if (!broken.isEmpty()) {
            result.warning("The baseline is not calm: it holds a step or a burst in " + Words.listed(broken)
                    + ", so a like change may pass unseen. Choose a calmer --baseline.");
        }
        long length = history.schedule().baseline().length();
        int window = history.schedule().window();
        if (length < Math.max(STEADY_VALUES, (long) STEADY_WINDOWS * window)) {
            result.warning("The baseline is short, with " + Words.count(length, "value") + " in "
                    + Words.count(length / window, "window") + ", so the threshold is rough. Give it " + STEADY_VALUES
                    + " values and " + STEADY_WINDOWS + " windows at least.");
        }
        if (!leftOut.isEmpty()) {
            result.warning("Left out " + Words.listed(leftOut) + ", with fewer than " + ScoredChannel.FEWEST_VALUES
                    + " values in the baseline.");
        }
        if (!wandering.isEmpty()) {
            result.warning(
                    Result.Severity.NOTE,
                    Words.listed(wandering) + (wandering.size() == 1 ? " wanders" : " wander")
                            + " even in the baseline, so a slow drift there counts for less; a clear jump still raises the alarm.");
        }
    }
}
