package org.nonstat.transforms.internal.filtering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/** What each new channel is made of. Channels that are no signals, such as triggers, are carried along as they are. */
public record Montage(List<Derivation> derivations) {
    /** A channel less the mean of its references, of which it may have none. */
    public record Derivation(String name, int channel, List<Integer> references, boolean signal) {}

    public static boolean isSignal(Series channel) {
        return channel.role() != Series.Role.ROW_NUMBER && channel.role() != Series.Role.LETTER && !channel.isMarker();
    }

    private static List<Integer> signals(List<Series> channels) {
        List<Integer> signals = IntStream.range(0, channels.size())
                .filter(i -> isSignal(channels.get(i)))
                .boxed()
                .toList();
        if (signals.isEmpty()) {
            throw NonstatException.badData(
                    "there is no signal to filter", "Choose series that are not triggers, row numbers or letters");
        }
        return signals;
    }

    /** Every channel as it was recorded. */
    public static Montage recorded(List<Series> channels) {
        signals(channels);
        return against(channels, List.of());
    }

    /** Every signal less the mean of all. */
    public static Montage average(List<Series> channels) {
        List<Integer> signals = signals(channels);
        if (signals.size() < 2) {
            throw NonstatException.badUsage(
                            "an average reference needs two signals or more, and there is only "
                                    + channels.get(signals.get(0)).name(),
                            "Choose more series")
                    .about("montage");
        }
        requireAlike(signals.stream().map(channels::get).toList());
        return against(channels, signals);
    }

    private static Montage against(List<Series> channels, List<Integer> references) {
        return new Montage(IntStream.range(0, channels.size())
                .mapToObj(i -> isSignal(channels.get(i))
                        ? new Derivation(channels.get(i).name(), i, references, true)
                        : carried(channels, i))
                .toList());
    }

    private static Derivation carried(List<Series> channels, int index) {
        return new Derivation(channels.get(index).name(), index, List.of(), false);
    }

    /** The differences that texts such as Fp1-F7 name, and then the channels that are no signals. */
    public static Montage bipolar(List<Series> channels, List<String> pairs) {
        List<Integer> signals = signals(channels);
        ChannelNames names = new ChannelNames(
                signals.stream().map(i -> channels.get(i).name()).toList());
        List<Derivation> derivations = new ArrayList<>();
        for (String text : pairs) {
            List<Integer> pair = names.pair(text).stream().map(signals::get).toList();
            if (pair.stream().distinct().count() < pair.size()) {
                throw NonstatException.badUsage(
                                Words.quoted(text) + " takes a signal from itself", "Name two different ones")
                        .about("montage");
            }
            requireAlike(pair.stream().map(channels::get).toList());
            derivations.add(new Derivation(text, pair.get(0), pair.subList(1, pair.size()), true));
        }
        IntStream.range(0, channels.size())
                .filter(i -> !isSignal(channels.get(i)))
                .forEach(i -> derivations.add(carried(channels, i)));
        return new Montage(List.copyOf(derivations));
    }

    private static void requireAlike(List<Series> channels) {
        Series first = channels.get(0);
        Series measured = channels.stream()
                .filter(one -> !unit(one).isEmpty())
                .findFirst()
                .orElse(first);
        for (Series other : channels) {
            if (Math.abs(rate(other) - rate(first)) > 1e-6 * rate(first)) {
                throw unlike(
                        first,
                        Words.rounded(rate(first), 6) + " Hz",
                        other,
                        Words.rounded(rate(other), 6) + " Hz",
                        "rate");
            }
            if (!unit(other).isEmpty() && !unit(other).equals(unit(measured))) {
                throw unlike(measured, measured.unit(), other, other.unit(), "unit");
            }
        }
    }

    private static double rate(Series channel) {
        return channel.timeline().rate().orElse(0);
    }

    private static String unit(Series channel) {
        return channel.unit().toLowerCase(Locale.ROOT).replaceAll("[\u00B5\u03BC]", "u");
    }

    private static NonstatException unlike(Series one, String has, Series other, String otherHas, String what) {
        return NonstatException.badUsage(
                        "a montage cannot mix " + one.name() + " (" + has + ") with " + other.name() + " (" + otherHas
                                + ")",
                        "Choose series of one " + what)
                .about("column");
    }

    /** Returns the new channels, whose values are computed as they are read. */
    public List<Series> apply(List<Series> channels) {
        Map<List<Integer>, Series> means = new HashMap<>();
        return derivations.stream()
                .map(derivation -> {
                    Series channel = channels.get(derivation.channel).withName(derivation.name);
                    if (derivation.references.isEmpty()) {
                        return channel;
                    }
                    List<Series> both = onCommonRows(List.of(
                            channel,
                            means.computeIfAbsent(
                                    derivation.references,
                                    some -> mean(
                                            some.stream().map(channels::get).toList()))));
                    return channel.withRole(Series.Role.MEASUREMENT)
                            .with(
                                    new DifferenceValues(
                                            both.get(0).values(), both.get(1).values()),
                                    both.get(0).timeline());
                })
                .toList();
    }

    /** Returns one sample of each new channel, summed in the order that {@link #apply(List)} sums in. */
    public double[] apply(double[] samples) {
        double[] made = new double[derivations.size()];
        List<Integer> references = List.of();
        double mean = 0;
        for (int k = 0; k < made.length; k++) {
            Derivation derivation = derivations.get(k);
            if (!derivation.references.equals(references)) {
                references = derivation.references;
                double sum = 0;
                for (int reference : references) {
                    sum += samples[reference];
                }
                mean = sum / Math.max(1, references.size());
            }
            made[k] = samples[derivation.channel] - mean;
        }
        return made;
    }

    private static Series mean(List<Series> channels) {
        if (channels.size() == 1) {
            return channels.get(0);
        }
        List<Series> aligned = onCommonRows(channels);
        List<Values> values = aligned.stream().map(Series::values).toList();
        return aligned.get(0).with(new MeanValues(values), aligned.get(0).timeline());
    }

    /** Channels whose missing values were left out no longer line up by index. */
    private static List<Series> onCommonRows(List<Series> channels) {
        Timeline first = channels.get(0).timeline();
        if (channels.stream().allMatch(one -> isRun(one.timeline(), first))) {
            return channels;
        }
        int[] rows = IntStream.range(0, first.size())
                .map(first::row)
                .filter(row -> channels.stream().allMatch(one -> holds(one.timeline(), row)))
                .toArray();
        return channels.stream()
                .map(one -> one.size() == rows.length
                        ? one
                        : one.pick(IntStream.of(rows)
                                .map(one.timeline()::indexAtRow)
                                .toArray()))
                .toList();
    }

    /** Whether a timeline is an unbroken run of as many rows as another has, from the same first. */
    private static boolean isRun(Timeline timeline, Timeline like) {
        int size = timeline.size();
        return size == like.size()
                && (size == 0 || (timeline.row(0) == like.row(0) && timeline.row(size - 1) == like.row(0) + size - 1));
    }

    private static boolean holds(Timeline timeline, int row) {
        int index = timeline.indexAtRow(row);
        return index < timeline.size() && timeline.row(index) == row;
    }
}
