package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ChangePoints;

/** Change points against those that the annotators of the Turing Change Point Dataset marked (van den Burg and Williams 2020). */
class TuringBenchmarkTest {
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

    @Test
    void theDefaultBeatsNoChange() throws IOException {
        List<double[]> all =
                Run.parse(Files.readString(Outside.data("changepoint/annotations.json"))).properties().stream()
                        .filter(entry -> !entry.getKey().matches("quality.*|uk_coal.*"))
                        .map(entry -> {
                            Series series = Datasets.read(Outside.data("changepoint/" + entry.getKey() + ".csv"))
                                    .main();
                            return scores(
                                    entry.getValue()
                                            .valueStream()
                                            .map(marks -> marks.valueStream()
                                                    .map(JsonNode::asInt)
                                                    .toList())
                                            .toList(),
                                    ChangePoints.ofLevelAndSpread().find(series, Context.create()).stream()
                                            .map(Change::index)
                                            .toList(),
                                    series.size());
                        })
                        .toList();
        double covering = all.stream().mapToDouble(one -> one[0]).average().orElseThrow();
        double f1 = all.stream().mapToDouble(one -> one[1]).average().orElseThrow();
        System.out.println("Covering " + covering + ", F1 " + f1);
        assertThat(all).hasSize(13);
        assertThat(covering).isGreaterThan(0.610);
        assertThat(f1).isGreaterThan(0.689);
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
