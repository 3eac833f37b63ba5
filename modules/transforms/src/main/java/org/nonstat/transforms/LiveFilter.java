package org.nonstat.transforms;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.transforms.internal.filtering.Design;
import org.nonstat.transforms.internal.filtering.Gaps;
import org.nonstat.transforms.internal.filtering.Montage;
import org.nonstat.transforms.internal.filtering.Recursion;

/**
 * A {@link Filter} on a stream, for one thread. It gives the values that {@link Filter#apply} would give of the whole
 * recording, and keeps a few numbers for each channel.
 */
public final class LiveFilter {
    private final int inputs;
    private final Montage montage;
    private final List<Optional<Channel>> channels;

    LiveFilter(int inputs, Montage montage, List<Optional<Design>> designs) {
        this.inputs = inputs;
        this.montage = montage;
        this.channels = designs.stream().map(design -> design.map(Channel::new)).toList();
    }

    /**
     * Takes the next sample of every channel, with NaN for a missing one, and returns that of every filtered channel.
     *
     * @throws NonstatException if they are not as many as the channels that it was started with
     */
    public double[] next(double... samples) {
        Require.within("the number of channels", samples.length, inputs, inputs);
        double[] made = montage.apply(samples);
        for (int k = 0; k < made.length; k++) {
            if (channels.get(k).isPresent()) {
                made[k] = channels.get(k).orElseThrow().recursion.next(made[k]);
            }
        }
        return made;
    }

    /**
     * Takes the new values of every channel, on their rows in the whole stream, and returns them filtered. It finds gaps and
     * missing rows by itself.
     *
     * @throws NonstatException if they are not as many as the channels that it was started with
     */
    public List<Series> next(List<Series> arrivals) {
        Require.within("the number of channels", arrivals.size(), inputs, inputs);
        List<Series> derived = montage.apply(arrivals);
        return IntStream.range(0, derived.size())
                .mapToObj(k ->
                        channels.get(k).map(one -> one.next(derived.get(k))).orElse(derived.get(k)))
                .toList();
    }

    /** Says that a gap comes before the next sample. */
    public void restart() {
        channels.forEach(channel -> channel.ifPresent(one -> one.recursion.restart()));
    }

    @Override
    public String toString() {
        return "Live filter of " + Words.count(inputs, "channel");
    }

    private static final class Channel {
        private final Recursion recursion;
        private final double rate;
        private int lastRow;
        private long lastTime;

        Channel(Design design) {
            this.recursion = design.start();
            this.rate = design.rate();
        }

        Series next(Series arrived) {
            Timeline timeline = arrived.timeline();
            double[] values = arrived.toArray();
            for (int i = 0; i < values.length; i++) {
                if (i == 0
                        ? Gaps.isJump(timeline.row(0) - lastRow, timeline.time(0) - lastTime, rate)
                        : Gaps.before(timeline, i, rate)) {
                    recursion.restart();
                }
                values[i] = recursion.next(values[i]);
            }
            if (values.length > 0) {
                lastRow = timeline.row(values.length - 1);
                lastTime = timeline.time(values.length - 1);
            }
            return arrived.withRole(Series.Role.MEASUREMENT).with(Values.wrap(values), timeline);
        }
    }
}
