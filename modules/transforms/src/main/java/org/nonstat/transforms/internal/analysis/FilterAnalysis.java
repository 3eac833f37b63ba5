package org.nonstat.transforms.internal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.transforms.Filter;
import org.nonstat.transforms.internal.filtering.Montage;
import org.openide.util.lookup.ServiceProvider;

/** Keeps a band of frequencies, takes out hum, and changes the reference. */
@ServiceProvider(service = Analysis.class, position = 26)
public final class FilterAnalysis implements Analysis {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("filter", "Keep a band of frequencies, take out hum, or change the reference")
                .withTitle("Filter the signals")
                .withCategory(Descriptor.Category.PREPARE)
                .withKeywords("band-pass", "high-pass", "low-pass", "notch", "Butterworth", "montage", "bipolar", "EEG")
                .suiting(Dataset.Kind.RECORDING, Dataset.Kind.TABLE)
                .withDetails(
                        "The montage comes first, then a Butterworth band of order 4, then the notches. The filter uses only the past, so an alarm on its output is never early, and waves come out a little late. It starts anew after a gap or a missing value. Triggers and annotations pass through untouched.")
                .withReading(
                        "The main chart shows one channel before and after the filter, each on its own scale. In the"
                                + " close look, the hum or the drift should be gone while the waves that you care about remain."
                                + " The last chart shows the share of its amplitude that each frequency keeps, which is 71% at"
                                + " the edge of a band.")
                .withFormula(
                        "gain ≈ 1 / √(1 + q⁸)",
                        "The gain is the share of its amplitude that a wave keeps in passing the band.")
                .withFormula(
                        "q = (f² − L·H) / (f · (H − L))",
                        "f is the frequency of the wave, and L and H are the low and the high edge of the band.")
                .leadingTo("detect", "learn")
                .withExample("samples/recording.csv --band 1:10 --montage average --out filtered.csv")
                .with(FilterOptions.ALL);
    }

    @Override
    public Intake intake() {
        return Intake.ALL_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Filter filter = FilterOptions.filter(arguments)
                .orElseThrow(() -> NonstatException.badUsage(
                                "no filter is given", "Add --band LOW:HIGH, --notch HZ or --montage average")
                        .about(FilterOptions.BAND.name()));
        Result.Builder result = Result.builder();
        input.dataset().main();
        // A montage must see every channel, to refuse rates that differ; a band need not suit those that are left out.
        List<Series> given = arguments.has(FilterOptions.MONTAGE)
                ? IntStream.range(0, input.count()).mapToObj(input::aligned).toList()
                : Frame.of(input, result).series();
        FilterOptions.requireRate(filter, given);
        Frame frame = Frame.of(input.dataset(), filter.apply(given), result);
        List<Series> signals = frame.series().stream().filter(Montage::isSignal).toList();
        if (signals.isEmpty()) {
            throw NonstatException.badData(
                            "the commonest rate is not that of any filtered signal",
                            "Choose series of one rate with --column")
                    .about("column");
        }
        Series after = Montage.isSignal(frame.main()) ? frame.main() : signals.get(0);
        result.headline(
                Result.Tone.NEUTRAL,
                "Filtered " + Words.count(signals.size(), "signal") + " with " + FilterOptions.words(arguments) + ".");
        new FilterView(filter, before(after, given, arguments), after).addTo(result, frame);
        return frame.hand(result).build();
    }

    /** The recorded channel that a new one is made from. */
    private static Series before(Series after, List<Series> given, Arguments arguments) {
        boolean bipolar =
                !arguments.find(FilterOptions.MONTAGE).orElse(List.of()).isEmpty();
        Montage montage = bipolar ? Montage.bipolar(given, List.of(after.name())) : Montage.recorded(given);
        return given.get(montage.derivations().stream()
                .filter(derivation -> derivation.name().equals(after.name()))
                .findFirst()
                .orElseThrow()
                .channel());
    }
}
