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
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.patterns.Learner;
import org.nonstat.patterns.PatternLibrary;
import org.nonstat.patterns.StateLabels;

/** Patterns on real texts and EEG. The figures that it prints are those of docs/measurements.md. */
class RealPatternsTest {
    private static PatternLibrary learn(Learner learner, List<Series> parts, IntFunction<String> labelOfPart) {
        StateLabels[] labels = IntStream.range(0, parts.size())
                .mapToObj(k -> StateLabels.named(labelOfPart.apply(k)))
                .toArray(StateLabels[]::new);
        return learner.byLabels(labels).run(parts, Context.create()).library();
    }

    @ParameterizedTest
    @CsvSource({"1, true, false, 0.97", "2, true, false, 0.97", "1, false, false, 0.9", "1, true, true, 0.6"})
    void theFirstHalvesOfBooksNameTheLanguageOfTheSecond(int gram, boolean vowels, boolean sorted, double least)
            throws IOException {
        try (Stream<Path> files = Files.list(Outside.data("text"))) {
            List<Series> books = files.filter(file -> !file.toString().contains("voynich"))
                    .sorted()
                    .map(file -> Datasets.read(file).main())
                    .toList();
            PatternLibrary library = learn(
                    Learner.withWindow(1000).withGram(gram).withVowels(vowels).withSortedLetters(sorted),
                    books.stream().map(book -> book.slice(0, book.size() / 2)).toList(),
                    k -> "book" + k);
            double right = IntStream.range(0, books.size())
                    .flatMap(k -> books.get(k).tail(books.get(k).size() / 2).windows(1000).stream()
                            .mapToInt(piece -> library.nearest(piece) == k ? 1 : 0))
                    .average()
                    .orElseThrow();
            System.out.println("languages, gram " + gram + ", vowels " + vowels + ", sorted " + sorted + ": " + right);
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
                    Learner.withWindow(4097),
                    Arrays.stream(training).mapToObj(segments::get).toList(),
                    k -> set.apply(training[k]));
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
