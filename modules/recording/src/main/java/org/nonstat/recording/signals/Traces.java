package org.nonstat.recording.signals;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.desktop.plot.Envelope;
import org.nonstat.desktop.plot.Slots;
import org.nonstat.desktop.plot.Span;
import org.nonstat.transforms.Filter;

/**
 * The channels of a recording under a setting.
 *
 * @param names those of all the channels of the montage, shown or not
 * @param sources the recorded channels that take the whole filter and the montage, which an analysis can be given
 * @param spared the number of shown channels that could not take all of it
 */
public record Traces(
        Dataset data,
        TimeAxis axis,
        Setting setting,
        List<String> names,
        List<Channel> shown,
        List<String> sources,
        int spared) {
    /** Returns the channels that are worth drawing. */
    public static List<Series> recorded(Dataset data) {
        return data.series().stream()
                .filter(series -> series.role() != Series.Role.ROW_NUMBER && series.size() > 0)
                .toList();
    }

    /** Returns no channels yet. */
    public static Traces empty(Dataset data) {
        return new Traces(data, TimeAxis.of(data), Setting.NONE, List.of(), List.of(), List.of(), 0);
    }

    /**
     * Returns the traces of another setting, or of the same file after it has grown. What is known already is kept.
     *
     * @throws NonstatException if the montage does not suit the channels
     */
    @SuppressWarnings("ReferenceEquality") // A file that has not changed gives the very same data.
    public Traces with(Dataset newData, Setting newSetting, Context context) {
        TimeAxis newAxis = TimeAxis.of(newData);
        List<Series> recorded = recorded(newData);
        List<Series> all = montaged(recorded, newSetting);
        List<Series> chosen = all.stream()
                .filter(one -> !newSetting.hidden().contains(one.name()))
                .toList();
        Set<String> referenced = newSetting.montage().equals(Setting.AVERAGE)
                ? alike(recorded, newSetting).stream().map(Series::name).collect(Collectors.toSet())
                : chosen.stream().map(Series::name).collect(Collectors.toSet());
        List<String> whole = chosen.stream()
                .filter(one -> one.isMarker()
                        || (referenced.contains(one.name())
                                && newSetting.at(rate(one)).equals(newSetting)))
                .map(Series::name)
                .toList();
        Map<String, Channel> known = new HashMap<>();
        shown.stream().filter(any -> newSetting.givesTheValuesOf(setting)).forEach(old -> known.put(old.name(), old));
        List<Series> filtered = chosen.stream()
                .map(one -> newData == data && known.containsKey(one.name())
                        ? requireNonNull(known.get(one.name())).series()
                        : filtered(one, newSetting))
                .toList();
        List<Scales.Scale> scales = Scales.of(filtered, newAxis.isPaged(), context);
        long total = recorded.stream().mapToLong(Series::size).sum();
        List<Channel> channels = new ArrayList<>();
        for (int k = 0; k < filtered.size(); k++) {
            Series series = filtered.get(k);
            Channel old = known.get(series.name());
            Envelope fresh = new Envelope(series.values(), total);
            Scales.Scale scale = scales.get(k);
            channels.add(new Channel(
                    series,
                    old == null ? fresh : newData == data ? old.envelope() : fresh.after(old.envelope()),
                    scale.spread(),
                    scale.centre(),
                    scale.common()));
        }
        return new Traces(
                newData,
                newAxis,
                newSetting,
                all.stream().map(Series::name).toList(),
                List.copyOf(channels),
                newSetting.isBipolar() ? recorded.stream().map(Series::name).toList() : whole,
                chosen.size() - whole.size());
    }

    private static double rate(Series channel) {
        return channel.timeline().rate().orElse(0);
    }

    private static Series filtered(Series channel, Setting setting) {
        Filter filter = setting.at(rate(channel)).frequencies();
        return filter.hasFrequencies() && !channel.isMarker()
                ? filter.apply(List.of(channel)).get(0)
                : channel;
    }

    private static List<Series> montaged(List<Series> recorded, Setting setting) {
        if (setting.montage().isEmpty()) {
            return recorded;
        }
        if (setting.isBipolar()) {
            return Filter.none()
                    .withBipolar(List.of(setting.montage().split(",", -1)))
                    .apply(recorded);
        }
        List<Series> alike = alike(recorded, setting);
        Map<String, Series> referenced = (alike.size() < 2
                        ? alike
                        : Filter.none().withAverageReference().apply(alike))
                .stream().collect(Collectors.toMap(Series::name, one -> one, (first, second) -> first));
        return recorded.stream()
                .map(one -> referenced.getOrDefault(one.name(), one))
                .toList();
    }

    /** The largest group of shown signals with one rate and one unit. So a bad channel that is hidden leaves the average. */
    private static List<Series> alike(List<Series> recorded, Setting setting) {
        return recorded.stream()
                .filter(one -> !one.isMarker() && !setting.hidden().contains(one.name()))
                .collect(Collectors.groupingBy(
                        one -> List.of(rate(one), one.unit()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    public long samples() {
        return shown.stream().mapToLong(channel -> channel.series().size()).sum();
    }

    /** Summarises a span of some channels in the order of the file, until it is late. Returns whether it got through. */
    public boolean summarise(List<Channel> some, Span span, BooleanSupplier late) {
        int steps = (int) Math.min(400, 1 + span.width() / TimeAxis.step(axis.fastest()) / 200_000);
        Map<Timeline, Slots> slots = new HashMap<>();
        for (int step = 0; step < steps; step++) {
            for (Channel channel : some) {
                int[] first = slots.computeIfAbsent(
                                channel.series().timeline(), times -> axis.slots(times, span, steps))
                        .first();
                if (!channel.envelope().summarise(first[step], first[step + 1], late)) {
                    return false;
                }
            }
        }
        return true;
    }
}
