package org.nonstat.patterns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Labels;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.Strategy.Side;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Synthetic;

class ShapesTest {
    private static final int STAY = 2000;
    private static final int SIZE = 8 * STAY;
    private static final int WINDOW = 250;
    private static final Context CONTEXT = Context.create();
    private static final Learner SHAPES = Learner.withWindow(WINDOW).withShapes(true);
    private static final StateLabels TURNS =
            StateLabels.of(Labels.of("state", SIZE, row -> "ab".substring(turn(row), turn(row) + 1)));

    private static int turn(int row) {
        return row / STAY % 2;
    }

    /** Two states by turns. But for "louder", their values have one distribution. */
    private static Series series(String kind, long seed) {
        double[] white = Synthetic.normal(SIZE, seed);
        double[] slow = Synthetic.normal(SIZE, seed + 1000);
        IntStream.range(1, SIZE).forEach(i -> slow[i] = 0.8 * slow[i - 1] + 0.6 * slow[i]);
        double[] phases = new SplittableRandom(seed).doubles(SIZE).toArray();
        double[] x = new double[SIZE];
        Arrays.setAll(x, i -> switch (kind) {
            case "memory" -> turn(i) == 0 ? white[i] : slow[i];
            case "sine" -> Math.sin(2 * Math.PI * (turn(i) == 0 ? phases[i] : i / 23.7));
            case "louder" -> white[i] * (1 + turn(i));
            case "white" -> white[i];
            default -> slow[i];
        });
        return Series.of("x", x);
    }

    /** The share of the windows of fresh data that are nearest to the state of their turn. */
    private static double agreement(PatternLibrary library, String kind) {
        List<Series> windows = series(kind, 2).windows(WINDOW);
        return IntStream.range(0, windows.size())
                        .filter(k -> library.nearest(windows.get(k)) == turn(k * WINDOW))
                        .count()
                / (double) windows.size();
    }

    private static String json(PatternLibrary library) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        library.product().write("json", out, CONTEXT);
        return out.toString(UTF_8);
    }

    private static String version2() throws IOException {
        try (InputStream in = ShapesTest.class.getResourceAsStream("version2.json")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"memory", "sine", "louder"})
    void statesAreToldApartByLabelsAndByClustering(String kind) {
        Learning labelled = SHAPES.byLabels(TURNS).run(series(kind, 1), CONTEXT);
        assertThat(agreement(labelled.library(), kind)).isGreaterThan(0.95);
        assertThat(labelled.accuracy()).isGreaterThan(0.95);
        PatternLibrary clustered = SHAPES.run(series(kind, 1), CONTEXT).library();
        assertThat(clustered.names()).hasSize(2);
        assertThat(Math.abs(agreement(clustered, kind) - 0.5)).isGreaterThan(0.45);
    }

    @Test
    void valuesAloneAreBlindToMemory() {
        Learning learnt = Learner.withWindow(WINDOW).byLabels(TURNS).run(series("memory", 1), CONTEXT);
        assertThat(agreement(learnt.library(), "memory")).isLessThan(0.75);
    }

    @ParameterizedTest
    @ValueSource(strings = {"white", "slow"})
    void oneStateStaysOne(String kind) {
        assertThat(SHAPES.run(series(kind, 1), CONTEXT).states()).hasSize(1);
        assertThat(SHAPES.byLabels(TURNS).run(series(kind, 1), CONTEXT).accuracy())
                .isBetween(0.25, 0.75);
    }

    @Test
    void aTraderAndARecogniserSeeTheSameStatesFromThePastAlone(@TempDir Path folder) throws IOException {
        PatternLibrary library = SHAPES.withScaling(true)
                .byLabels(TURNS)
                .run(series("sine", 1), CONTEXT)
                .library();
        Series fresh = series("sine", 2).slice(0, 2 * STAY);
        Strategy.Trader trader = ((Strategy) Extensions.get(Functional.class, "state-trader"))
                .start(Arguments.none()
                        .with(
                                "library",
                                Files.writeString(folder.resolve("l.json"), json(library))
                                        .toString())
                        .with("long", "a")
                        .with("short", "b"));
        List<Side> sides = fresh.values().stream().mapToObj(trader::next).toList();
        Recognition seen = Recognizer.of(library).run(fresh, CONTEXT);
        assertThat(seen.windows())
                .allMatch(window -> sides.get(window.end() - 1)
                        == window.state()
                                .map(name -> name.equals("a") ? Side.LONG : Side.SHORT)
                                .orElse(Side.FLAT))
                .anyMatch(window -> window.destination().orElse("").equals("b"));
        assertThat(List.of(sides.get(STAY - 1), sides.get(2 * STAY - 1))).containsExactly(Side.LONG, Side.SHORT);
    }

    @Test
    void aLibraryOfVersion2WrittenByHandIsRead() throws IOException {
        PatternLibrary library = States.library(version2());
        assertThat(library.bins()).hasSize(6).endsWith("shape 4 of width 3");
        assertThat(library.nearest(Series.of("x", -3, -2, -1, 1, 2, 3, 2, 1, -1, -2)))
                .isEqualTo(0);
        assertThat(library.nearest(Series.of("x", -3, 3, -2, 2, -1, 1, -2, 2))).isEqualTo(1);
        assertThat(library.nearest(Series.of("x", 1, 3, 1, 3, 1, 3))).isEqualTo(2);
        assertThatThrownBy(() -> library.nearest(Series.of("x", 1, 2))).hasMessageContaining("fragments of 3");
    }

    @Test
    void noFragmentSpansAGap() throws IOException {
        // Zigzags alone, unless a fragment were to join the 1 before the gap with the 2 after it into a ramp.
        Timeline broken = Timeline.interrupted(12, Clock.ELAPSED, 1, new int[] {0, 6}, new long[] {0, Clock.DAY});
        Series x = Series.of("x", Values.of(-1, 1, -1, 1, -1, 1, 2, -2, 2, -2, 2, -2), broken);
        assertThat(Recognizer.of(States.library(version2()))
                        .withWindow(6)
                        .run(x, CONTEXT)
                        .last()
                        .distance())
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void everyEditKeepsTheCodebooks() throws IOException {
        PatternLibrary learnt =
                SHAPES.byClustering(3).run(series("memory", 1), CONTEXT).library();
        PatternLibrary edited = learnt.withState(0, "one", 0)
                .withTransition(0, 1, 0.5)
                .merged(0, 1)
                .without(1);
        String books = json(learnt).replaceFirst("(?s).*(\"codebooks\".*)\"patterns\".*", "$1");
        assertThat(books).contains("\"width\" : 32");
        assertThat(json(edited)).contains("\"version\" : 2", books);
        assertThat(json(States.library(json(learnt)))).isEqualTo(json(learnt));
        assertThat(json(States.library(States.THREE)))
                .contains("\"version\" : 1")
                .doesNotContain("codebooks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "version": 2       | "version": 3                | version 3, and this Nonstat reads up to version 2
        "version": 2       | "version": 1                | 2 in a library that has codebooks
        "edges": [0],      | ''                          | edges is missing
        "edges": [0],      | "letters": {},              | letters is wrong
        [-1.2, 0, 1.2]     | [-1.2, 0]                   | codebooks[0].shapes[0]
        "floor": 0.05      | "floor": -1                 | codebooks[0].floor
        [0, 0.5, 0, 0,     | [0, 0.2, 0.3, 0,            | items 1 to 2 sum to 0.5
        """)
    void aWrongLibraryIsRefusedWithItsField(String right, String wrong, String named) {
        assertThatThrownBy(() -> States.read(version2().replace(right, wrong))).hasMessageContaining(named);
    }

    @Test
    void theAnalysesShowShapesOrSayWhyNot() throws IOException {
        Dataset data = Jobs.dataset(Dataset.Kind.TABLE, series("memory", 1));
        Result learnt = Jobs.run("learn", "window=250 shapes=true marks=a=0:2000,b=2000:4000", data);
        assertThat(learnt.headline()).contains("held-out", "chance gives 50%");
        assertThat(learnt.charts().get(1).panels()).hasSize(3);
        Dataset library = States.read(version2());
        assertThat(Jobs.run("resolve", "samples=100", library).summary().get("shortestWindow"))
                .isNotNull();
        assertThatThrownBy(() -> Jobs.run("resolve", "window=2,40", library)).hasMessageContaining("3 values or more");
        assertThatThrownBy(() -> Jobs.run("simulate", "", library)).hasMessageContaining("without --shapes");
        assertThatThrownBy(() -> Jobs.run("learn", "window=20 shapes=true", data))
                .hasMessageContaining("32 values");
        assertThatThrownBy(() -> SHAPES.run(States.text("abc", 5000, 1), CONTEXT))
                .hasMessageContaining("no shapes");
    }
}
