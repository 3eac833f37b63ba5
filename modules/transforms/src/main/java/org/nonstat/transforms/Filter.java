package org.nonstat.transforms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.transforms.internal.filtering.Design;
import org.nonstat.transforms.internal.filtering.FilteredValues;
import org.nonstat.transforms.internal.filtering.Montage;

/**
 * A montage, then a Butterworth band of order 4, then notches. It never changes.
 *
 * <p>It is causal: a value depends on no later one, so a wave comes out a little late. It starts as if the first value had
 * always stood, and starts anew after a gap or a missing value. Triggers and row numbers pass through untouched.
 *
 * <pre>{@code List<Series> clean = Filter.none().withBand(1, 40).withNotch(50).withAverageReference().apply(eeg.series());}</pre>
 */
public final class Filter {
    private static final Filter NONE = new Filter(0, Double.POSITIVE_INFINITY, List.of(), false, List.of());
    private static final int MOST_NOTCHES = 20;

    private final double low;
    private final double high;
    private final List<Double> notches;
    private final boolean average;
    private final List<String> pairs;

    private Filter(double low, double high, List<Double> notches, boolean average, List<String> pairs) {
        this.low = low;
        this.high = high;
        this.notches = notches;
        this.average = average;
        this.pairs = pairs;
    }

    /** Returns the filter that changes nothing. */
    public static Filter none() {
        return NONE;
    }

    /**
     * Returns this filter with the band that it keeps, in Hz. At each edge the gain is 1/√2.
     *
     * @param lowEdge 0 for a low-pass filter
     * @param highEdge infinity for a high-pass filter
     * @throws NonstatException unless 0 ≤ lowEdge &lt; highEdge
     */
    public Filter withBand(double lowEdge, double highEdge) {
        Require.within("the low edge of a band", lowEdge, 0, Double.POSITIVE_INFINITY);
        if (!(highEdge > lowEdge)) {
            throw NonstatException.badUsage(
                            "a band cannot run from " + Words.brief(lowEdge) + " to " + Words.brief(highEdge) + " Hz",
                            "Give the lower edge first")
                    .about("band");
        }
        return new Filter(lowEdge, highEdge, notches, average, pairs);
    }

    /**
     * Returns this filter with one more notch: a Butterworth band-stop of order 2 that takes out a frequency in Hz wholly,
     * and half the power 2% to either side.
     *
     * @throws NonstatException if the frequency is not above 0, or there are 20 notches already
     */
    public Filter withNotch(double hertz) {
        if (!(hertz > 0 && Double.isFinite(hertz))) {
            throw NonstatException.badUsage(
                            "a notch cannot be at " + Words.brief(hertz) + " Hz",
                            "Give a frequency above 0, such as 50")
                    .about("notch");
        }
        Require.within("the number of notches", notches.size() + 1, 1, MOST_NOTCHES);
        return new Filter(
                low,
                high,
                Stream.concat(notches.stream(), Stream.of(hertz)).distinct().toList(),
                average,
                pairs);
    }

    /** Returns this filter with the mean of all signals taken from each. Where one is missing, all are. */
    public Filter withAverageReference() {
        return new Filter(low, high, notches, true, List.of());
    }

    /**
     * Returns this filter with differences such as "Fp1-F7" in place of the signals. A name is matched in any letter case,
     * and then without a leading "EEG", a trailing "-Ref" and trailing dots. Where names hold hyphens themselves, spaces
     * may mark the one between them: "A-B - C".
     *
     * @throws NonstatException if there are none
     */
    public Filter withBipolar(List<String> derivations) {
        Require.atLeast("the number of derivations", derivations.size(), 1);
        return new Filter(
                low,
                high,
                notches,
                false,
                derivations.stream().map(String::strip).distinct().toList());
    }

    /** Returns whether it has a band or a notch, and so needs a sampling rate. */
    public boolean hasFrequencies() {
        return low > 0 || Double.isFinite(high) || !notches.isEmpty();
    }

    /**
     * Returns the filtered channels: one for each that is given or, in a bipolar montage, one for each derivation and then
     * those that are no signals. Values are computed by blocks as they are read, in any order and from any thread.
     *
     * @throws NonstatException if a signal has no rate or too low a one, or the montage names an unknown channel or mixes
     *     rates or units
     */
    public List<Series> apply(List<Series> channels) {
        Montage montage = montage(channels);
        List<Series> derived = montage.apply(channels);
        List<Optional<Design>> designs = designs(montage, channels);
        return IntStream.range(0, derived.size())
                .mapToObj(k -> designs.get(k)
                        .map(design -> derived.get(k)
                                .withRole(Series.Role.MEASUREMENT)
                                .with(
                                        new FilteredValues(derived.get(k), design),
                                        derived.get(k).timeline()))
                        .orElse(derived.get(k)))
                .toList();
    }

    /**
     * Starts on a stream.
     *
     * @param channels its first values, or none of them: only their names, roles, units and rates count
     * @throws NonstatException as {@link #apply} does
     */
    public LiveFilter start(List<Series> channels) {
        Montage montage = montage(channels);
        return new LiveFilter(channels.size(), montage, designs(montage, channels));
    }

    /**
     * Returns the share of its amplitude that a sine keeps, at each of some frequencies in Hz.
     *
     * @throws NonstatException if the rate is too low for this filter
     */
    public Values gains(Values hertz, double rate) {
        Require.within("the sampling rate", rate, Double.MIN_NORMAL, Double.POSITIVE_INFINITY);
        Design design = new Design(
                low, high, notches, Series.of("the signal", Values.of(), Timeline.regular(0, Clock.ELAPSED, 0, rate)));
        return Values.wrap(hertz.stream().map(design::gain).toArray());
    }

    private Montage montage(List<Series> channels) {
        if (average) {
            return Montage.average(channels);
        }
        return pairs.isEmpty() ? Montage.recorded(channels) : Montage.bipolar(channels, pairs);
    }

    private List<Optional<Design>> designs(Montage montage, List<Series> channels) {
        return montage.derivations().stream()
                .map(derivation -> derivation.signal() && hasFrequencies()
                        ? Optional.of(new Design(low, high, notches, channels.get(derivation.channel())))
                        : Optional.<Design>empty())
                .toList();
    }

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>(average ? List.of("average reference") : pairs);
        if (low > 0 || Double.isFinite(high)) {
            parts.add(Words.brief(low) + " to " + Words.brief(high) + " Hz");
        }
        notches.forEach(hertz -> parts.add("notch at " + Words.brief(hertz) + " Hz"));
        return "Filter: " + (parts.isEmpty() ? "none" : String.join(", ", parts));
    }
}
