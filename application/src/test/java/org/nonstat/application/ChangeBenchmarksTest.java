package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ChangePoints;

/**
 * Change points against the marks of the annotators of the Turing Change Point Dataset (van den Burg and Williams 2020), and
 * the true changes of the Time Series Segmentation Benchmark (Ermshaus, Schäfer and Leser 2023).
 */
class ChangeBenchmarksTest {
    private static double covering(List<Integer> marks, List<Integer> found, int size) {
        int[] a = bounds(marks, size);
        int[] b = bounds(found, size);
        return IntStream.range(1, a.length)
                        .mapToDouble(i -> (a[i] - a[i - 1])
                                * IntStream.range(1, b.length)
                                        .mapToDouble(j -> (Math.min(a[i], b[j]) - Math.max(a[i - 1], b[j - 1]))
                                                / (double) (Math.max(a[i], b[j]) - Math.min(a[i - 1], b[j - 1])))
                                        .max()
                                        .orElseThrow())
                        .sum()
                / size;
    }

    private static int[] bounds(List<Integer> changes, int size) {
        return IntStream.concat(IntStream.of(0, size), changes.stream().mapToInt(i -> i))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Index 0 is in every set, and matches itself. */
    private static double matches(Collection<Integer> marks, List<Integer> found) {
        List<Integer> free = new ArrayList<>(found);
        return 1
                + new TreeSet<>(marks)
                        .stream()
                                .filter(mark -> free.stream()
                                        .filter(index -> Math.abs(index - mark) <= 5)
                                        .min(Comparator.comparingInt(index -> Math.abs(index - mark)))
                                        .map(free::remove)
                                        .isPresent())
                                .count();
    }

    private static double[] scores(List<List<Integer>> annotators, List<Integer> found, int size) {
        double precision = matches(annotators.stream().flatMap(List::stream).toList(), found) / (found.size() + 1);
        double recall = annotators.stream()
                .mapToDouble(marks -> matches(marks, found) / (marks.size() + 1))
                .average()
                .orElseThrow();
        return new double[] {
            annotators.stream()
                    .mapToDouble(marks -> covering(marks, found, size))
                    .average()
                    .orElseThrow(),
            2 * precision * recall / (precision + recall)
        };
    }

    @Test
    void theScoresMatchTheirWorkedExamples() {
        assertThat(scores(List.of(List.of(), List.of(10), List.of(40)), List.of(10), 45)[0])
                .isCloseTo(0.795414, within(1e-6));
        assertThat(scores(List.of(List.of(), List.of(10), List.of(50)), List.of(10), 60)[1])
                .isCloseTo(0.909091, within(1e-6));
    }

    /** The covering and F1 of each series by name, and then those of finding no change. A series has one list of marks, or one for each annotator. */
    private static SortedMap<String, double[]> scored(String marks, String files) throws IOException {
        return new TreeMap<>(Run.parse(Files.readString(Outside.data(marks))).properties().parallelStream()
                .filter(entry -> !entry.getKey().matches("quality.*|uk_coal.*"))
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> {
                    Series series = Datasets.read(Outside.data(files.replace("*", entry.getKey())))
                            .main();
                    List<List<Integer>> annotators = (entry.getValue().isObject()
                                    ? entry.getValue().valueStream()
                                    : Stream.of(entry.getValue()))
                            .map(list -> list.valueStream().map(JsonNode::asInt).toList())
                            .toList();
                    List<Integer> found = ChangePoints.ofAllKinds().find(series, Context.create()).stream()
                            .map(Change::index)
                            .toList();
                    return Stream.of(found, List.<Integer>of())
                            .flatMapToDouble(changes -> Arrays.stream(scores(annotators, changes, series.size())))
                            .toArray();
                })));
    }

    /** The mean of one score over every so-manyth series, counted so that the last of each run is taken. */
    private static double mean(SortedMap<String, double[]> scored, int score, int every) {
        List<double[]> all = List.copyOf(scored.values());
        return IntStream.range(0, all.size())
                .filter(k -> k % every == every - 1)
                .mapToDouble(k -> all.get(k)[score])
                .average()
                .orElseThrow();
    }

    /** Binary segmentation has 0.672 and 0.700 as published. Every second series was held back from tuning. */
    @Test
    void theTuringSeriesAreCutBetterThanByThePeers() throws IOException {
        SortedMap<String, double[]> all = scored("changepoint/annotations.json", "changepoint/*.csv");
        System.out.println("Turing: " + mean(all, 0, 1) + " and " + mean(all, 1, 1) + "; held back " + mean(all, 0, 2)
                + " and " + mean(all, 1, 2) + ", where no change has " + mean(all, 2, 2) + " and " + mean(all, 3, 2));
        assertThat(all).hasSize(13);
        assertThat(mean(all, 0, 1)).isGreaterThanOrEqualTo(0.72);
        assertThat(mean(all, 1, 1)).isGreaterThanOrEqualTo(0.76);
    }

    /** ClaSP has 0.848 as published. Every fourth series was held back from tuning. */
    @Test
    void theShapesAreCutAsWellAsByTheBestPeer() throws IOException {
        SortedMap<String, double[]> all = scored("segmentation/changes.json", "segmentation/*.txt");
        System.out.println("Segmentation: " + mean(all, 0, 1) + "; held back " + mean(all, 0, 4)
                + ", where no change has " + mean(all, 2, 4));
        assertThat(all).hasSize(38);
        assertThat(mean(all, 0, 1)).isGreaterThanOrEqualTo(0.84);
    }

    @Test
    void theNileChangesOnceAndEventsAreSetBesideChance() {
        JsonNode result =
                Run.json("changepoints", Outside.data("changepoint/nile.csv"), "--events", "30,80", "--lead", 5);
        assertThat(Run.column(result, "changes", "index")).containsExactly(28);
        assertThat(Run.column(result, "precursors", "event")).containsExactly(30);
        assertThat(result.at("/summary/beforeEventsByChance").asDouble()).isCloseTo(0.1, within(1e-12));
    }
}
