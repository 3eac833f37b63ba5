package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.Labels;
import org.nonstat.api.Series;
import org.nonstat.patterns.PatternLibrary;

/** Patterns on real texts and EEG. The figures that it prints are those of docs/measurements.md. */
class RealPatternsTest {
    private static PatternLibrary learn(Dataset dataset, Arguments arguments) {
        return PatternLibrary.in(
                        Job.of(Extensions.get(Analysis.class, "learn"), dataset, arguments.with("by", "labels"))
                                .run(Context.create()))
                .orElseThrow();
    }

    private static Dataset labelled(List<Series> parts, IntFunction<String> labelOfPart) {
        double[] values =
                parts.stream().flatMapToDouble(part -> part.values().stream()).toArray();
        int[] owners = IntStream.range(0, parts.size())
                .flatMap(k -> IntStream.generate(() -> k).limit(parts.get(k).size()))
                .toArray();
        return Dataset.builder("x", Dataset.Kind.TABLE)
                .series(List.of(Series.of("x", values).withRole(parts.get(0).role())))
                .labels(List.of(Labels.of("state", values.length, row -> labelOfPart.apply(owners[row]))))
                .build();
    }

    @ParameterizedTest
    @CsvSource({"gram, 1, 0.97", "gram, 2, 0.97", "no-vowels, true, 0.9", "sorted, true, 0.6"})
    void theFirstHalvesOfBooksNameTheLanguageOfTheSecond(String form, String value, double least) throws IOException {
        try (Stream<Path> files = Files.list(Outside.data("text"))) {
            List<Series> books = files.filter(file -> !file.toString().contains("voynich"))
                    .sorted()
                    .map(file -> Datasets.read(file).main())
                    .toList();
            PatternLibrary library = learn(
                    labelled(
                            books.stream()
                                    .map(book -> book.slice(0, book.size() / 2))
                                    .toList(),
                            k -> "book" + k),
                    Arguments.none().with(form, value));
            double right = IntStream.range(0, books.size())
                    .flatMap(k -> books.get(k).tail(books.get(k).size() / 2).windows(1000).stream()
                            .mapToInt(piece -> library.nearest(piece) == k ? 1 : 0))
                    .average()
                    .orElseThrow();
            System.out.println("languages, " + form + " " + value + ": " + right);
            assertThat(right).isGreaterThan(least);
        }
    }

    @Test
    void seizuresAreToldFromTheRestInFiveFolds() {
        Dataset bonn = Datasets.read(Outside.data("eeg/bonn.zip"));
        List<Series> segments = bonn.main().windows(4097);
        IntFunction<String> set = k -> bonn.labels().get(0).get(k * 4097).substring(0, 1);
        assertThat(segments).hasSize(500);
        int[][] confusion = new int[2][2];
        for (int fold = 0; fold < 5; fold++) {
            int held = fold;
            int[] training = IntStream.range(0, 500).filter(k -> k % 5 != held).toArray();
            PatternLibrary library = learn(
                    labelled(Arrays.stream(training).mapToObj(segments::get).toList(), k -> set.apply(training[k])),
                    Arguments.none().with("window", "4097"));
            IntStream.range(0, 500)
                    .filter(k -> k % 5 == held)
                    .forEach(k -> confusion[set.apply(k).equals("E") ? 1 : 0][
                            library.names()
                                            .get(library.nearest(segments.get(k)))
                                            .equals("E")
                                    ? 1
                                    : 0]++);
        }
        System.out.println("Bonn, rest and seizure: " + Arrays.deepToString(confusion));
        assertThat(confusion[0][0] + confusion[1][1])
                .as("right, where always saying no gives 400")
                .isGreaterThan(400);
    }
}
