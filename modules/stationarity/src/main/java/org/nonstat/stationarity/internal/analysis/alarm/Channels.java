package org.nonstat.stationarity.internal.analysis.alarm;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Input;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.monitor.Markers;

/** The series that have a say in an alarm: those in {@code --column}, or else all but the triggers and labels. */
public final class Channels {
    private final Input input;
    private final int[] kept;
    private final List<String> markers;
    private final boolean ignoresFlags;

    private Channels(Input input, Arguments arguments, Predicate<Series> isMarker) {
        boolean named = arguments.asText().containsKey("column");
        List<Series> all = named ? List.of() : Markers.channelsOf(input.dataset());
        int[] signals = IntStream.range(0, all.size())
                .filter(c -> !isMarker.test(all.get(c)))
                .toArray();
        this.input = input;
        this.kept = signals.length == 0 ? IntStream.range(0, input.count()).toArray() : signals;
        this.markers = signals.length == 0
                ? List.of()
                : all.stream().filter(isMarker).map(Series::name).toList();
        this.ignoresFlags =
                !Markers.areAllFlags(IntStream.of(signals).mapToObj(all::get).toList());
    }

    public static Channels ofFile(Input input, Arguments arguments) {
        return new Channels(input, arguments, Markers::isMarker);
    }

    /** The first rows of a stream cannot show that a column will never hold more than 0 and 1, so its name must tell. */
    public static Channels ofStream(Input input, Arguments arguments) {
        return new Channels(input, arguments, Series::isMarker);
    }

    public int count() {
        return kept.length;
    }

    public Selection selection(int channel) {
        return input.selection(kept[channel]);
    }

    /** The channel as it was read, with its missing values. */
    public Series whole(int channel) {
        return input.dataset().series(selection(channel).original().name());
    }

    /** Each is prepared anew when it is asked for, so that they need not fit in memory together. */
    public List<Series> series() {
        return new AbstractList<>() {
            @Override
            public Series get(int channel) {
                return selection(channel).series();
            }

            @Override
            public int size() {
                return kept.length;
            }
        };
    }

    /** Picks these channels from an arrival of a stream. */
    public List<Series> among(List<Series> fresh) {
        return IntStream.of(kept).mapToObj(fresh::get).toList();
    }

    /** Whether a channel of 0 and 1 is to be taken for a label, since the user did not ask for it and there are others. */
    public boolean ignoresFlags() {
        return ignoresFlags;
    }

    /** Says which series were left out, and how else they can serve. */
    public void describe(Result.Builder result) {
        if (markers.isEmpty()) {
            return;
        }
        boolean one = markers.size() == 1;
        result.summary(
                        "markers",
                        Variable.of(
                                "Left out as markers",
                                Quantity.TEXT,
                                "The series that mark events, and have no say in an alarm."),
                        String.join(", ", markers))
                .warning(
                        Result.Severity.NOTE,
                        "Left out " + Words.listed(markers) + (one ? ", which marks" : ", which mark")
                                + " events. --events annotations:NAME scores the alarm against "
                                + (one ? "it" : "one of them") + ", and --column can still name "
                                + (one ? "it." : "them."));
    }

    /** Tells of annotations that could be scored against. */
    public Optional<String> annotations() {
        int count = input.dataset().events().size();
        return count == 0
                ? Optional.empty()
                : Optional.of("The file has " + Words.count(count, "annotation")
                        + "; --events annotations:TEXT scores the alarm against those that contain a text.");
    }
}
