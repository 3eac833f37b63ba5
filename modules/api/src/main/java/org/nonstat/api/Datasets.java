package org.nonstat.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Reads a file with whichever installed reader its content calls for. */
public final class Datasets {
    private static final Parameter<DataReader> READER = Parameter.extension(
                    "reader", "The reader, instead of the one that the content calls for.", DataReader.class)
            .inGroup("Reading")
            .advanced();
    private static final Parameter<Double> RATE = Parameter.number(
                    "rate", "The sampling rate in Hz, for a file that has none.", 1e-9, 1e6)
            .withTitle("Sampling rate")
            .withQuantity(Quantity.NUMBER.in("Hz"))
            .inGroup("Reading")
            .whenEmpty("From the file");

    static final List<Parameter<?>> COMMON = List.of(READER, RATE);

    private Datasets() {}

    /**
     * Reads a file or a folder with no options.
     *
     * @throws NonstatException if it cannot be read
     */
    public static Dataset read(Path path) {
        return read(Source.of(path), Arguments.none(), Context.create());
    }

    /**
     * Reads a source, with values for any of the {@link #parameters}.
     *
     * @throws NonstatException if it cannot be read
     */
    public static Dataset read(Source source, Arguments arguments, Context context) {
        return namingFailures(source, () -> {
            List<Throwable> faults = new ArrayList<>();
            DataReader reader = choose(source, arguments, faults);
            Dataset read = readWith(reader, source, arguments, context, faults);
            Dataset named = read.guesses().containsKey("reader")
                    ? read
                    : read.toBuilder().guess("reader", reader.id()).build();
            return arguments
                    .find(RATE)
                    .map(rate -> withRate(named, rate, series -> 0))
                    .orElse(named);
        });
    }

    /** The faults are those of plugins' readers that could not say whether the source is theirs. */
    private static Dataset readWith(
            DataReader reader, Source source, Arguments arguments, Context context, List<Throwable> faults)
            throws IOException {
        Dataset read;
        try {
            read = reader.read(source, arguments, context);
        } catch (NonstatException e) {
            throw faults.isEmpty() ? e : e.noting(passedOver(faults.get(0)));
        }
        if (read == null) {
            throw Faults.gaveNull(reader);
        }
        for (Throwable fault : faults) {
            read = read.toBuilder().warning(passedOver(fault) + ".").build();
        }
        return read;
    }

    private static String passedOver(Throwable fault) {
        return "A reader was passed over, since " + Extensions.explain(fault);
    }

    /** A stream cannot be looked into without waiting for it, so it is taken for a text table. */
    static void follow(Source source, Arguments arguments, Context context, Consumer<Dataset> arrivals) {
        Map<String, Integer> seen = new HashMap<>();
        namingFailures(source, () -> {
            DataReader reader = source.size().orElse(0) > 0
                    ? choose(source, arguments, new ArrayList<>())
                    : arguments.find(READER).orElseGet(() -> Extensions.get(DataReader.class, "delimited"));
            reader.follow(
                    source,
                    arguments,
                    context,
                    rows -> arrivals.accept(arguments
                            .find(RATE)
                            .map(rate -> withRate(
                                    rows,
                                    rate,
                                    series -> seen.merge(series.name(), series.size(), Integer::sum) - series.size()))
                            .orElse(rows)));
            return source;
        });
    }

    private interface Reading<T> {
        T run() throws IOException;
    }

    private static <T> T namingFailures(Source source, Reading<T> reading) {
        try {
            return reading.run();
        } catch (IOException e) {
            throw NonstatException.of(e, source.name());
        } catch (UncheckedIOException e) {
            throw NonstatException.of(requireNonNull(e.getCause()), source.name());
        } catch (NonstatException e) {
            throw e.inFile(source.name());
        }
    }

    /** Returns the options for reading: the reader, the rate, and those of every installed reader. */
    public static List<Parameter<?>> parameters() {
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        Stream.concat(
                        COMMON.stream(),
                        Extensions.all(DataReader.class).stream()
                                .flatMap(reader -> reader.descriptor().parameters().stream()))
                .forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter));
        return List.copyOf(byName.values());
    }

    private static DataReader choose(Source source, Arguments arguments, List<Throwable> faults) throws IOException {
        if (!source.isFolder() && source.head().length == 0) {
            throw NonstatException.badData("it is empty", "Check that it was saved or copied whole");
        }
        DataReader best = null;
        DataReader.Match surest = DataReader.Match.NO;
        for (DataReader reader : Extensions.all(DataReader.class)) {
            DataReader.Match match = match(reader, source, faults);
            if (match.compareTo(surest) > 0) {
                best = reader;
                surest = match;
            }
            if (surest == DataReader.Match.CERTAIN) {
                break;
            }
        }
        if (arguments.has(READER) && surest != DataReader.Match.CONTAINER) {
            return arguments.get(READER);
        }
        if (best == null && !faults.isEmpty()) {
            throw new IllegalStateException("no other reader knows this kind of file", faults.get(0));
        }
        if (best == null) {
            throw NonstatException.badData(
                    "it is binary data of a kind that no reader knows",
                    "Export it as CSV; 'nonstat list' shows the readers");
        }
        return best;
    }

    /** Every reader is shown every file, so a plugin's must not keep the others from theirs. */
    private static DataReader.Match match(DataReader reader, Source source, List<Throwable> faults) throws IOException {
        try {
            DataReader.Match match = reader.match(source);
            if (match == null) {
                throw Faults.gaveNull(reader);
            }
            return match;
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            if (ExtensionPoint.isBuiltIn(reader) || e instanceof CancellationException) {
                throw e;
            }
            faults.add(e);
            return DataReader.Match.NO;
        }
    }

    private static Dataset withRate(Dataset dataset, double rate, ToIntFunction<Series> firstRow) {
        if (dataset.guesses().containsKey(RATE.name())) {
            return dataset;
        }
        Dataset.Builder timed = dataset.toBuilder().guess(RATE.name(), Words.exact(rate));
        if (dataset.series().stream().anyMatch(series -> series.timeline().clock() != Clock.NONE)) {
            timed.warning("--rate replaces the times in the file.");
        }
        return timed.series(dataset.series().stream()
                        .map(series -> {
                            int first = firstRow.applyAsInt(series);
                            return series.with(
                                    series.values(),
                                    Timeline.regular(Integer.MAX_VALUE, Clock.ELAPSED, 0, rate)
                                            .slice(first, first + series.size()));
                        })
                        .toList())
                .build();
    }
}
