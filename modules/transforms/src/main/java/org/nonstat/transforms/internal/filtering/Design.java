package org.nonstat.transforms.internal.filtering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;

/** The second-order sections of a Butterworth band and its notches, for one sampling rate. */
public final class Design {
    public static final int ORDER = 4;

    private static final int NOTCH_ORDER = 2;

    /** The lower edge of a notch as a share of its centre: 49 Hz for 50. */
    private static final double NOTCH_EDGE = 0.98;

    /** Below this share of the rate, poles lie so near 1 that rounding moves the edge. */
    private static final double LOWEST_SHARE = 1e-6;

    private final double rate;
    private final boolean passesConstant;
    private final List<Biquad> sections = new ArrayList<>();

    /**
     * Designs the filter of a channel. A low edge of 0 and an infinite high one are open.
     *
     * @throws NonstatException if the channel has no rate, or the rate cannot carry one of the frequencies
     */
    public Design(double low, double high, List<Double> notches, Series channel) {
        rate = channel.timeline()
                .rate()
                .orElseThrow(() -> NonstatException.badUsage(
                                "a filter needs a sampling rate, and " + channel.name() + " has none",
                                "Give the rate in Hz")
                        .about("rate"));
        passesConstant = low == 0;
        Butterworth band = new Butterworth();
        if (low > 0 && Double.isFinite(high)) {
            band.bandPass(
                    ORDER, rate, (checked(low, "band", channel) + checked(high, "band", channel)) / 2, high - low);
        } else if (low > 0) {
            band.highPass(ORDER, rate, checked(low, "band", channel));
        } else if (Double.isFinite(high)) {
            band.lowPass(ORDER, rate, checked(high, "band", channel));
        }
        add(band);
        notches.forEach(centre -> add(notch(checked(centre, "notch", channel))));
    }

    private double checked(double hertz, String setting, Series channel) {
        // A rate that is measured from printed times is a little off, and 50 Hz must not pass at 100.0001 Hz.
        if (hertz >= rate / 2 * (1 - 1e-4)) {
            throw NonstatException.badUsage(
                            channel.name() + " is sampled at " + Words.rounded(rate, 6)
                                    + " Hz, so it holds nothing from "
                                    + Words.rounded(rate / 2, 6) + " Hz up (the Nyquist frequency), and the " + setting
                                    + " asks for " + Words.rounded(hertz, 6) + " Hz",
                            setting.equals("band")
                                    ? "Give a lower edge, or leave that end open"
                                    : "Give a lower notch, or none")
                    .about(setting);
        }
        if (hertz < LOWEST_SHARE * rate) {
            throw NonstatException.badUsage(
                            Words.rounded(hertz, 6) + " Hz is too low to filter at a rate of " + Words.rounded(rate, 6)
                                    + " Hz",
                            "Give at least " + Words.brief(LOWEST_SHARE * rate) + " Hz")
                    .about(setting);
        }
        return hertz;
    }

    /** The zeros of a band-stop lie where tan²(πf/rate) is the product of the tangents of its edges. */
    private Butterworth notch(double centre) {
        double lower = NOTCH_EDGE * centre;
        double tangent = Math.tan(Math.PI * centre / rate);
        double upper = rate / Math.PI * Math.atan(tangent * tangent / Math.tan(Math.PI * lower / rate));
        Butterworth stop = new Butterworth();
        stop.bandStop(NOTCH_ORDER, rate, (lower + upper) / 2, upper - lower);
        return stop;
    }

    private void add(Butterworth cascade) {
        IntStream.range(0, cascade.getNumBiquads()).mapToObj(cascade::getBiquad).forEach(sections::add);
    }

    public double rate() {
        return rate;
    }

    /** The amplitude that a sine keeps, as a share. */
    public double gain(double hertz) {
        return sections.stream()
                .mapToDouble(section -> section.response(hertz / rate).abs())
                .reduce(1, (product, gain) -> product * gain);
    }

    /** Returns a filter that has seen nothing. */
    public Recursion start() {
        return new Recursion(
                sections.stream()
                        .map(one -> new double[] {one.getB0(), one.getB1(), one.getB2(), one.getA1(), one.getA2()})
                        .toArray(double[][]::new),
                passesConstant);
    }
}
