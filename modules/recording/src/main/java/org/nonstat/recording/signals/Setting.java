package org.nonstat.recording.signals;

import java.util.Arrays;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.nonstat.api.Arguments;
import org.nonstat.api.Words;
import org.nonstat.transforms.Filter;

/**
 * How a recording is looked at.
 *
 * @param low the lower edge of the band in Hz, or 0
 * @param high its upper edge, or infinity
 * @param notch a frequency to take out, or 0
 * @param montage empty for the channels as recorded, {@link #AVERAGE}, or pairs with commas between them
 * @param hidden the names of the channels that are not shown
 */
public record Setting(double low, double high, double notch, String montage, Set<String> hidden) {
    public static final String AVERAGE = "average";
    public static final Setting NONE = new Setting(0, Double.POSITIVE_INFINITY, 0, "", Set.of());

    public Setting withBand(double newLow, double newHigh) {
        return new Setting(newLow, newHigh, notch, montage, hidden);
    }

    public Setting withNotch(double hertz) {
        return new Setting(low, high, hertz, montage, hidden);
    }

    public Setting withMontage(String newMontage) {
        return new Setting(low, high, notch, newMontage, hidden);
    }

    public Setting hiding(Set<String> names) {
        return new Setting(low, high, notch, montage, Set.copyOf(names));
    }

    public boolean hasBand() {
        return low > 0 || Double.isFinite(high);
    }

    public boolean isBipolar() {
        return !montage.isEmpty() && !montage.equals(AVERAGE);
    }

    /** Returns whether a channel has the same values under another setting. The average is of those that are shown. */
    boolean givesTheValuesOf(Setting other) {
        return montage.equals(AVERAGE) ? equals(other) : hiding(Set.of()).equals(other.hiding(Set.of()));
    }

    /** Returns the part of its band and its notch that a sampling rate can carry. */
    Setting at(double rate) {
        double limit = rate / 2 * (1 - 1e-3);
        double least = rate * 1e-6;
        return withBand(
                        low < limit && low >= least ? low : 0,
                        high < limit && high >= least ? high : Double.POSITIVE_INFINITY)
                .withNotch(notch < limit && notch >= least ? notch : 0);
    }

    Filter frequencies() {
        Filter band = hasBand() ? Filter.none().withBand(low, high) : Filter.none();
        return notch > 0 ? band.withNotch(notch) : band;
    }

    /** Returns the options of the analyses that filter. */
    public Arguments arguments() {
        Arguments all = Arguments.none();
        all = hasBand()
                ? all.with(
                        "band",
                        (low > 0 ? Words.exact(low) : "") + ":" + (Double.isFinite(high) ? Words.exact(high) : ""))
                : all;
        all = notch > 0 ? all.with("notch", Words.exact(notch)) : all;
        return montage.isEmpty() ? all : all.with("montage", montage);
    }

    public void store(Properties state) {
        state.setProperty("traces.filter", low + " " + high + " " + notch);
        state.setProperty("traces.montage", montage);
        state.setProperty("traces.hidden", String.join("\n", hidden));
    }

    public static Setting recall(Properties state) {
        double[] filter = Arrays.stream(
                        state.getProperty("traces.filter", "0 Infinity 0").split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Setting(
                filter[0],
                filter[1],
                filter[2],
                state.getProperty("traces.montage", ""),
                state.getProperty("traces.hidden", "").lines().collect(Collectors.toUnmodifiableSet()));
    }
}
