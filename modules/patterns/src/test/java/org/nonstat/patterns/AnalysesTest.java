package org.nonstat.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Labels;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.Strategy.Side;
import org.nonstat.functionals.Strategy.Trader;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Synthetic;

/** What the four analyses tell their reader. */
class AnalysesTest {
    private static final Dataset DATA = Jobs.dataset(Dataset.Kind.TABLE, States.calmAndWild(20_000, 1));
    private static final Dataset THREE = States.read(States.THREE);

    @TempDir
    Path folder;

    private Path saved(Result learnt) throws IOException {
        Path file = folder.resolve("library.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            learnt.product().orElseThrow().write("json", out, Context.create());
        }
        return file;
    }

    private static Dataset book(String name, String pool, long seed) {
        return Dataset.builder(name, Dataset.Kind.TEXT)
                .series(List.of(States.text(pool, 10_000, seed)))
                .build();
    }

    @Test
    void learnSaysHowManyStatesThereAreAndWhetherTheyDiffer() {
        Result two = Jobs.run("learn", "window=400", DATA);
        assertThat(two.headline()).startsWith("Found 2 states").endsWith("one window is enough to tell them apart.");
        assertThat(two.table("patterns").numbers("probability").toArray())
                .containsExactly(new double[] {0.5, 0.5}, within(0.01));

        Result forced = Jobs.run("learn", "window=100 states=2 to=2000", DATA);
        assertThat(forced.headline()).contains("they overlap");
        assertThat(forced.tone()).isEqualTo(Result.Tone.CAUTION);
        assertThat(Jobs.run("learn", "to=2000", DATA).headline()).startsWith("No distinct states");
    }

    @Test
    void statesAreTakenFromMarksOrAColumn() {
        assertThat(Jobs.run("learn", "window=400 marks=calm=0:2000,wild=2000:4000", DATA)
                        .headline())
                .startsWith("Learnt 2 states (calm and wild)");
        Dataset labelled = DATA.toBuilder()
                .labels(List.of(Labels.of("kind", 20_000, row -> States.isWild(row) ? "b" : "a")))
                .build();
        assertThat(Jobs.texts(Jobs.run("learn", "by=labels", labelled).table("patterns"), "name"))
                .containsExactly("a", "b");
        assertThatThrownBy(() -> Jobs.run("learn", "labels=mood", labelled)).hasMessageContaining("no column 'mood'");
    }

    @Test
    void recognizeSaysWhereTheSeriesEnds() throws IOException {
        String library = "library=" + saved(Jobs.run("learn", "window=400", DATA));
        Result result = Jobs.run("recognize", library + " step=100", DATA);
        assertThat(result.headline()).startsWith("The series ends in the state 'state2'");
        Table windows = result.table("windows");
        assertThat(windows.numbers("end").toArray()).startsWith(400, 500).endsWith(20_000);
        assertThat(Jobs.texts(windows, "state").get(18)).isEqualTo("in transition");
        assertThat(Jobs.run("recognize", library + " to=2200", DATA).headline())
                .contains("between states, and seems to be heading for 'state2'");

        Series other = Series.of(
                "x", Arrays.stream(Synthetic.normal(2000, 3)).map(x -> x + 20).toArray());
        assertThat(Jobs.run("recognize", library, Jobs.dataset(Dataset.Kind.TABLE, other))
                        .headline())
                .startsWith("The library fits this series badly: 100%");
    }

    @Test
    void aTextIsLikeTheBookWithItsLetters() throws IOException {
        Path library = saved(
                Jobs.run("learn", "by=file window=500", book("a/north.txt", "aabc", 1), book("south.txt", "abcc", 2)));
        assertThat(Jobs.run("recognize", "library=" + library, book("new.txt", "abcc", 3))
                        .headline())
                .isEqualTo("The text is most like 'south', the nearest pattern in 100% of its windows.");
        assertThatThrownBy(() -> Jobs.run("simulate", "", Datasets.read(library)))
                .hasMessageContaining("make no paths");
    }

    @Test
    void aScriptedPathHasItsStatesInOrder() {
        Result result = Jobs.run("simulate", "script=narrow:3000,100,high:3000 paths=1 labelled=true", THREE);
        Dataset path = result.derived().orElseThrow();
        assertThat(List.of(1500, 3050, 4500).stream().map(path.labels().get(0)::get))
                .containsExactly("narrow", "in transition", "high");
        assertThat(path.main().slice(3101, 6100).values().stream().average().orElseThrow())
                .isCloseTo(1.5, within(0.08));
        assertThat(result.headline()).startsWith("Made 1 path of 6,100 steps by the script");
    }

    @Test
    void randomStaysFollowTheTransitions() {
        Table stays = Jobs.run("simulate", "paths=4 horizon=300000", THREE).table("spells");
        List<String> states = Jobs.texts(stays, "state");
        double after = 0;
        double high = 0;
        for (int i = 1; i < states.size(); i++) {
            if (states.get(i - 1).equals("narrow")) {
                after++;
                high += states.get(i).equals("high") ? 1 : 0;
            }
        }
        assertThat(high / after).isCloseTo(0.8, within(0.07));
    }

    @ParameterizedTest
    @CsvSource({"script=100, names no state", "script=hihg:100, 'hihg'", "'script=low:9000000,high:9000000', limit"})
    void aWrongScriptIsExplained(String options, String said) {
        assertThatThrownBy(() -> Jobs.run("simulate", options, THREE)).hasMessageContaining(said);
    }

    /** One value from shares of 0.8 and 0.2, or the reverse, is given to the wrong pattern a fifth of the time. */
    @Test
    void resolveFindsTheErrorOfAWindow() {
        Dataset two = States.read("""
                {"version": 1, "window": 50, "edges": [0], "patterns": [
                 {"name": "a", "law": {"type": "histogram", "edges": [-1, 0, 1], "shares": [8, 2]}},
                 {"name": "b", "law": {"type": "histogram", "edges": [-1, 0, 1], "shares": [2, 8]}}]}
                """);
        Result result = Jobs.run("resolve", "window=1,3,15 samples=5000", two);
        // Of three values, two or more mislead with the probability 3·0.2²·0.8 + 0.2³.
        assertThat(result.tables().get(0).numbers("error").toArray())
                .containsExactly(new double[] {0.2, 0.104, 0.004}, within(0.012));
        assertThat(result.headline()).contains("15 values keep the error within 5%", "50% by guessing");
        assertThat(Jobs.run("resolve", "window=1", two).tone()).isEqualTo(Result.Tone.CAUTION);
    }

    @Test
    void theNextOfThreeStatesIsNamedBetterThanByTheLikeliestSuccessor() {
        Result result = Jobs.run("resolve", "samples=100", THREE);
        assertThat(result.warnings()).isEmpty();
        assertThat((double) result.keyFigures().get(2).value()).isGreaterThan(0.85);
    }

    @Test
    void aStrategyHoldsTheSideOfTheRecognisedState() throws IOException {
        Strategy strategy = (Strategy) Extensions.get(Functional.class, "state-trader");
        Trader trader = strategy.start(Arguments.none()
                .with("library", saved(Jobs.run("learn", "window=400", DATA)).toString())
                .with("long", "state1")
                .with("short", "state2"));
        List<Side> sides = DATA.main().values().stream().mapToObj(trader::next).toList();
        assertThat(sides.subList(0, 399)).containsOnly(Side.FLAT);
        assertThat(sides.subList(400, 2000)).contains(Side.LONG).doesNotContain(Side.SHORT);
        assertThat(sides.subList(2400, 4000)).contains(Side.SHORT).doesNotContain(Side.LONG);
    }
}
