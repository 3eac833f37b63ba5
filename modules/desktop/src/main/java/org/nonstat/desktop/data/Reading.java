package org.nonstat.desktop.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Source;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.patterns.PatternLibrary;

/** One attempt to read a file: what came of it, and which options are worth offering for such a file. */
record Reading(Optional<Dataset> dataset, Optional<Throwable> failure, List<Parameter<?>> options) {

    /** Call it off the event thread. */
    static Reading of(Path file, Arguments arguments, Supplier<Dataset> reading) {
        try {
            Dataset dataset = reading.get();
            return new Reading(Optional.of(dataset), Optional.empty(), options(file, arguments, Optional.of(dataset)));
        } catch (NonstatException e) {
            return new Reading(Optional.empty(), Optional.of(e), options(file, arguments, Optional.empty()));
        }
    }

    /** Those of the reader that the file is for, and of what it is packed in. A rate is for a file that has no times. */
    private static List<Parameter<?>> options(Path file, Arguments arguments, Optional<Dataset> dataset) {
        List<DataReader> all = Extensions.all(DataReader.class);
        Map<DataReader, DataReader.Match> matches =
                all.stream().collect(Collectors.toMap(reader -> reader, reader -> match(reader, file)));
        DataReader.Match surest = Collections.max(matches.values());
        String used = dataset.map(read -> read.guesses().get("reader"))
                .orElse(arguments.asText().getOrDefault("reader", ""));
        boolean unknownInside = used.isEmpty() && surest == DataReader.Match.CONTAINER;
        Set<String> names = all.stream()
                .filter(reader -> unknownInside
                        || reader.id().equals(used)
                        || (matches.get(reader) == surest && (used.isEmpty() || surest == DataReader.Match.CONTAINER)))
                .flatMap(reader -> reader.descriptor().parameters().stream())
                .map(Parameter::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));

        boolean untimed = dataset.filter(read -> PatternLibrary.in(read).isEmpty()).stream()
                .flatMap(read -> read.series().stream().limit(1))
                .anyMatch(series -> series.timeline().clock() == Clock.NONE);
        List<Parameter<?>> options = Installed.readingOptions();
        return Stream.of(
                        Stream.of("rate")
                                .filter(rate -> untimed || arguments.asText().containsKey(rate)),
                        names.stream(),
                        Stream.of("reader").filter(any -> surest != DataReader.Match.CERTAIN))
                .flatMap(some -> some)
                .<Parameter<?>>flatMap(
                        name -> options.stream().filter(option -> option.name().equals(name)))
                .toList();
    }

    private static DataReader.Match match(DataReader reader, Path file) {
        try {
            return requireNonNull(reader.match(Source.of(file)));
        } catch (IOException | RuntimeException | LinkageError e) {
            return DataReader.Match.NO;
        }
    }
}
