package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.patterns.Learner;
import org.nonstat.patterns.PatternLibrary;
import org.nonstat.patterns.StateLabels;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Synthetic;

/** Shapes and annotations on real EEG. The figures that it prints are those of docs/patterns.md. */
class RealShapesTest {
    private static final int SEGMENT = 4097;
    private static final int SEIZURE = 4;

    /** How many segments of each set, A to E, are taken for each, in five folds. */
    private static int[][] confusion(Dataset bonn, boolean shapes) {
        List<Series> segments = bonn.main().windows(SEGMENT);
        IntFunction<String> set = k -> bonn.labels().get(0).get(k * SEGMENT).substring(0, 1);
        int[][] confusion = new int[5][5];
        for (int fold = 0; fold < 5; fold++) {
            int held = fold;
            int[] training = IntStream.range(0, segments.size())
                    .filter(k -> k % 5 != held)
                    .toArray();
            PatternLibrary library = Learner.withWindow(SEGMENT)
                    .withShapes(shapes)
                    .byLabels(Arrays.stream(training)
                            .mapToObj(k -> StateLabels.named(set.apply(k)))
                            .toArray(StateLabels[]::new))
                    .run(Arrays.stream(training).mapToObj(segments::get).toList(), Context.create())
                    .library();
            for (int k = fold; k < segments.size(); k += 5) {
                String found = library.names().get(library.nearest(segments.get(k)));
                confusion[set.apply(k).charAt(0) - 'A'][found.charAt(0) - 'A']++;
            }
        }
        System.out.println("Bonn, shapes " + shapes + ": " + Arrays.deepToString(confusion));
        return confusion;
    }

    private static int right(int[][] confusion) {
        return IntStream.range(0, 5).map(set -> confusion[set][set]).sum();
    }

    @Test
    void shapesTellTheFiveSetsOfBonnApartBetterThanValuesAlone() {
        Dataset bonn = Datasets.read(Outside.data("eeg/bonn.zip"));
        int[][] shapes = confusion(bonn, true);
        assertThat(right(shapes)).isGreaterThan(right(confusion(bonn, false)));
        int falseSeizures =
                IntStream.range(0, SEIZURE).map(set -> shapes[set][SEIZURE]).sum();
        assertThat(shapes[SEIZURE][SEIZURE] - falseSeizures)
                .as("the gain over always saying no")
                .isGreaterThan(50);
    }

    @Test
    void everyAnnotationOfAMotorTaskBecomesAState() {
        JsonNode learnt =
                Run.json("learn", Outside.data("eeg/eegmmi_64ch_annotations.edf"), "--by", "labels", "--shapes");
        assertThat(learnt.at("/tables/patterns").findValuesAsText("name")).containsExactly("T0", "T1", "T2");
    }

    @Test
    void aHypnogramNamesTheStagesOfAnotherRecording() {
        Path hypnogram = Outside.data("eeg/SC4001EC-Hypnogram.edf");
        Timeline day = Timeline.regular(
                86_400, Clock.LOCAL, Datasets.read(hypnogram).events().get(0).time(), 1);
        Dataset night =
                Jobs.dataset(Dataset.Kind.RECORDING, Series.of("EEG", Values.wrap(Synthetic.normal(86_400, 1)), day));
        Arguments arguments =
                Arguments.none().with("marks", hypnogram.toString()).with("window", "30s");
        Result learnt = Job.of(Extensions.get(Analysis.class, "learn"), night, arguments)
                .run(Context.create());
        assertThat(Jobs.texts(learnt.table("patterns"), "name"))
                .map(name -> name.replace("Sleep stage ", ""))
                .containsExactly("W", "1", "2", "3", "4", "R");
        assertThat(learnt.warnings()).anyMatch(warning -> warning.contains("'Sleep stage ?' is in no state"));
    }
}
