package org.nonstat.stationarity.internal.detect;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.stationarity.internal.monitor.Interval;

/** The detector on a stream. It keeps the baseline's values until that is complete, and then a few windows of sums. */
public final class StreamDetector {
    /** Hears of each block's score, and of the alarm. */
    public interface Listener {
        void scored(long row, double score);

        void changed(boolean raised, long row, List<String> channels);
    }

    private final Schedule schedule;
    private final List<ScoredChannel> channels;
    private @Nullable JointScore joint;
    private long reached;

    /** The first arrival gives the channels' names and rates; it is not yet {@link #accept accepted}. */
    public StreamDetector(List<Series> first, Schedule schedule, double fastestRate, boolean ignoreFlags) {
        this.schedule = schedule;
        this.channels = first.stream()
                .map(series -> new ScoredChannel(series, schedule, fastestRate, ignoreFlags))
                .toList();
    }

    /** Takes the new values of every channel. They come by whole rows or records, so a channel that has none is missing them. */
    public void accept(List<Series> fresh, Listener listener, Context context) {
        for (int c = 0; c < channels.size(); c++) {
            Series series = fresh.get(c);
            channels.get(c).accept(series, context);
            reached = Math.max(reached, channels.get(c).commonRow(Interval.row(series.size(), series.timeline())));
        }
        channels.forEach(channel -> channel.reach(reached));
        if (reached < schedule.baseline().to()) {
            return;
        }
        JointScore score = Optional.ofNullable(joint).orElseGet(() -> new JointScore(channels, schedule));
        joint = score;
        while (score.hasNext()) {
            double value = score.next((raised, row) -> listener.changed(raised, row, score.behind()));
            listener.scored(score.row(), value);
        }
        score.forget();
    }

    public List<ScoredChannel> channels() {
        return channels;
    }

    /** The row after the latest that has come. */
    public long reached() {
        return reached;
    }
}
