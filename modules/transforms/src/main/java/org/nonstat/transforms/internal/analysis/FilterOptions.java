package org.nonstat.transforms.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.transforms.Filter;

/** The options of {@code filter}, which any analysis of channels can share, and the filter that they ask for. */
public final class FilterOptions {
    private static final String GROUP = "Filter";
    private static final String AVERAGE = "average";
    private static final String HERTZ = "\\s*(\\d+\\.?\\d*|\\.\\d+)?\\s*";

    /** A low edge of 0 and an infinite high one are open. */
    record Band(double low, double high) {}

    static final Parameter<Band> BAND = Parameter.of(
                    "band",
                    "LOW:HIGH",
                    "The frequencies to keep, in Hz. Leave out one end, as in 0.5: or :40, to keep all beyond it.",
                    FilterOptions::band)
            .withTitle("Band to keep")
            .withQuantity(Quantity.NUMBER.in("Hz"))
            .inGroup(GROUP)
            .whenEmpty("All");
    static final Parameter<double[]> NOTCH = Parameter.of(
                    "notch",
                    "HZ",
                    "A frequency to take out, such as the 50 or 60 Hz of the mains; or several: 50,100.",
                    FilterOptions::notches)
            .withTitle("Notch")
            .withQuantity(Quantity.NUMBER.in("Hz"))
            .inGroup(GROUP)
            .whenEmpty("None")
            .suggesting("50", "60", "50,100", "60,120");
    static final Parameter<List<String>> MONTAGE = Parameter.of(
                    "montage",
                    "average|A-B,…",
                    "What each channel is measured against: the average of all, or another channel, as in Fp1-F7,F7-T3.",
                    FilterOptions::montage)
            .withTitle("Montage")
            .inGroup(GROUP)
            .whenEmpty("As recorded")
            .suggesting("average");

    public static final List<Parameter<?>> ALL = List.of(BAND, NOTCH, MONTAGE);

    private FilterOptions() {}

    private static Band band(String text) {
        String[] ends = text.replaceFirst("(?i)\\s*hz\\s*$", "").split(":", -1);
        if (ends.length == 2 && ends[0].matches(HERTZ) && ends[1].matches(HERTZ)) {
            Band band = new Band(
                    ends[0].isBlank() ? 0 : Double.parseDouble(ends[0]),
                    ends[1].isBlank() ? Double.POSITIVE_INFINITY : Double.parseDouble(ends[1]));
            if (band.low < band.high && (band.low > 0 || Double.isFinite(band.high))) {
                return band;
            }
        }
        throw new IllegalArgumentException(
                "two frequencies in Hz, the lower first, such as 1:40; or one, as 0.5: or :40");
    }

    private static double[] notches(String text) {
        List<String> items = List.of(text.replaceAll("(?i)hz", "").split(",", -1));
        if (items.stream().anyMatch(item -> item.isBlank() || !item.matches(HERTZ) || Double.parseDouble(item) == 0)) {
            throw new IllegalArgumentException("a frequency in Hz above 0, such as 50, or several, such as 50,100");
        }
        return items.stream().mapToDouble(Double::parseDouble).distinct().toArray();
    }

    /** The average has no derivations. */
    private static List<String> montage(String text) {
        if (text.strip().equalsIgnoreCase(AVERAGE)) {
            return List.of();
        }
        List<String> pairs =
                Arrays.stream(text.split(",", -1)).map(String::strip).distinct().toList();
        if (pairs.stream().anyMatch(pair -> !pair.matches(".+-.+"))) {
            throw new IllegalArgumentException("'" + AVERAGE + "', or pairs of channels such as Fp1-F7,F7-T3");
        }
        return pairs;
    }

    /** Returns the filter, if any of its options is given. */
    public static Optional<Filter> filter(Arguments arguments) {
        Filter filter = arguments
                .find(MONTAGE)
                .map(pairs -> pairs.isEmpty()
                        ? Filter.none().withAverageReference()
                        : Filter.none().withBipolar(pairs))
                .orElse(Filter.none());
        for (double hertz : arguments.find(NOTCH).orElse(new double[0])) {
            filter = filter.withNotch(hertz);
        }
        if (arguments.has(BAND)) {
            filter = filter.withBand(arguments.get(BAND).low, arguments.get(BAND).high);
        }
        return ALL.stream().anyMatch(arguments::has) ? Optional.of(filter) : Optional.empty();
    }

    /** Refuses, with the option that mends it, channels that have no rate for a filter that needs one. */
    public static void requireRate(Filter filter, List<Series> channels) {
        if (filter.hasFrequencies() && channels.get(0).timeline().rate().isEmpty()) {
            throw NonstatException.badUsage(
                            "a band or a notch needs a sampling rate, and "
                                    + channels.get(0).name() + " has no regular step",
                            "Give the rate in Hz with --rate")
                    .about("rate");
        }
    }

    /** Returns what the filter does, to follow "with": "the average as reference and a band of 1 to 40 Hz". */
    public static String words(Arguments arguments) {
        List<String> parts = new ArrayList<>();
        arguments
                .find(MONTAGE)
                .ifPresent(pairs -> parts.add(pairs.isEmpty() ? "the average as reference" : "a bipolar montage"));
        arguments.find(BAND).ifPresent(band -> parts.add(words(band)));
        arguments
                .find(NOTCH)
                .ifPresent(notches -> parts.add((notches.length == 1 ? "a notch at " : "notches at ")
                        + Words.listed(Arrays.stream(notches)
                                .mapToObj(FilterOptions::hertz)
                                .toList()) + " Hz"));
        return Words.listed(parts);
    }

    private static String words(Band band) {
        if (band.low == 0) {
            return "a low-pass at " + hertz(band.high) + " Hz";
        }
        return Double.isFinite(band.high)
                ? "a band of " + hertz(band.low) + " to " + hertz(band.high) + " Hz"
                : "a high-pass at " + hertz(band.low) + " Hz";
    }

    private static String hertz(double frequency) {
        return Words.rounded(frequency, 6);
    }
}
