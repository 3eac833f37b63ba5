package org.nonstat.readers.internal.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Source;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.Growth;
import org.nonstat.readers.internal.UniqueNames;
import org.openide.util.lookup.ServiceProvider;

/** EDF, EDF+ and BDF. The file is mapped, and each channel keeps its own rate. */
@ServiceProvider(service = DataReader.class, position = 200)
public final class EdfReader implements DataReader {
    /** The version, two fields of free text, then a date and a time of some sort and the length of the header. */
    private static final Pattern SIGNATURE =
            Pattern.compile("(?s)ÿBIOSEMI.*|0[ \\x00]{7}[^\\n\\r]{176}[ \\d\\x00]{8}[^\\n\\r]{64}.*");

    private static final long LARGE_BYTES = 64L << 20;

    private final long largeBytes;

    public EdfReader() {
        this(LARGE_BYTES);
    }

    /** Annotations stand in every record, so those of a file above this size are read only when they are asked for. */
    EdfReader(long largeBytes) {
        this.largeBytes = largeBytes;
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("edf", "EDF, EDF+ and BDF recordings, with their annotations")
                .withTitle("EDF or BDF recording");
    }

    @Override
    public Match match(Source source) throws IOException {
        return SIGNATURE.matcher(new String(source.head(), ISO_8859_1)).matches() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        try (FileChannel file = FileChannel.open(source.file())) {
            EdfHeader header = new EdfHeader(Channels.newInputStream(file));
            Dataset.Builder dataset =
                    Dataset.builder(source.name(), Dataset.Kind.RECORDING).guess("format", header.format());
            header.quirks().forEach(dataset::warning);
            Records records = new Records(file, header, dataset);
            Onsets onsets = file.size() > largeBytes
                    ? Annotations.readLater(header, records, dataset, context)
                    : Annotations.readNow(header, records, dataset, context);
            List<Signal> signals = header.signals().stream()
                    .filter(signal -> !signal.isAnnotations())
                    .toList();
            Map<Integer, Timeline> timelines = new HashMap<>();
            UniqueNames names = new UniqueNames();
            List<Series> series = new ArrayList<>();
            for (Signal signal : signals) {
                String name = names.take(signal.label().isEmpty() ? "channel" + (series.size() + 1) : signal.label());
                Timeline timeline = timelines.computeIfAbsent(
                        signal.samples(), samples -> onsets.timeline(samples, records.count()));
                series.add(Series.of(name, new Channel(records, signal, header.sampleBytes()), timeline)
                        .withUnit(signal.unit()));
            }
            names.warn(dataset);
            warnOfSignals(header, signals, dataset);
            return dataset.series(series).build();
        }
    }

    @Override
    public void follow(Source source, Arguments arguments, Context context, Consumer<Dataset> arrivals)
            throws IOException {
        List<Series> seen = List.of();
        for (long size = 0; ; size = Growth.await(source, size, context)) {
            Dataset now = read(source, arguments, context);
            List<Series> all = now.series();
            List<Series> before = seen;
            arrivals.accept(now.toBuilder()
                    .series(IntStream.range(0, all.size())
                            .mapToObj(i -> all.get(i)
                                    .slice(
                                            before.isEmpty() ? 0 : before.get(i).size(),
                                            all.get(i).size()))
                            .toList())
                    .build());
            seen = all;
        }
    }

    private static void warnOfSignals(EdfHeader header, List<Signal> signals, Dataset.Builder dataset) {
        named(signals, calibration -> calibration.gain() == 0)
                .ifPresent(names ->
                        dataset.warning("Equal minimum and maximum make " + names + " dead, with a constant value."));
        named(signals, calibration -> !calibration.known())
                .ifPresent(names -> dataset.warning(
                        "The header gives no usable scale for " + names + "; the raw codes are taken."));
        if (!signals.isEmpty() && header.recordSeconds() == 0) {
            dataset.warning("The header gives records no duration, so the rate is unknown; --rate sets it.");
        } else if (!signals.isEmpty() && header.recordSeconds() != 1) {
            dataset.warning("Records last " + Quantity.DURATION.spell(header.recordSeconds())
                    + ", not 1 s; the rates allow for that.");
        }
    }

    private static Optional<String> named(List<Signal> signals, Predicate<Calibration> flawed) {
        List<Signal> found = signals.stream()
                .filter(signal -> flawed.test(signal.calibration()))
                .toList();
        return found.stream()
                .findFirst()
                .map(first -> Words.count(found.size(), "channel") + " (first " + Words.quoted(first.label()) + ")");
    }
}
