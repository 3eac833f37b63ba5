package org.nonstat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.DataReader;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extension;
import org.nonstat.api.Parameter;

class PluginCrashTest {
    private static final String PRICES = Run.sample("prices.csv");
    private static final Descriptor FAKE = Fakes.with("fake");

    @TempDir
    Path folder;

    private record Case(String kind, Extension extension, String analysis, String option) {
        static List<Case> all(Supplier<?> behaviour) {
            return List.of(
                    new Case(
                            "reader",
                            new Fakes.Reader(FAKE, () -> DataReader.Match.NO, as(behaviour)),
                            "info",
                            "reader"),
                    new Case("transform", new Fakes.Change(FAKE, as(behaviour)), "histogram", "transform"),
                    new Case("model", new Fakes.Model(FAKE, as(behaviour)), "forecast", "model"),
                    new Case("functional", new Fakes.Measure(FAKE, as(behaviour)), "test", "functional"),
                    new Case("analysis", new Fakes.Study(FAKE, as(behaviour)), "fake", "column"));
        }

        @SuppressWarnings("unchecked") // It throws, or gives null.
        private static <T> Supplier<T> as(Supplier<?> behaviour) {
            return (Supplier<T>) behaviour;
        }

        String value() {
            return kind.equals("analysis") ? "close" : "fake";
        }

        Run run() {
            return Fakes.run(extension, analysis, PRICES, "--to", 600, "--" + option, value(), "--threads", 1);
        }
    }

    static Stream<Case> crashes() {
        return Case.all(Fakes.crash()).stream();
    }

    static Stream<Case> nulls() {
        return Case.all(() -> null).stream();
    }

    @ParameterizedTest
    @MethodSource("crashes")
    void aCrashNamesThePluginAndKeepsItsCause(Case crash) {
        Run run = crash.run();
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err())
                .hasLineCount(1)
                .contains("the " + crash.kind() + " 'fake' of the plugin", "ArithmeticException: out of cheese")
                .doesNotContain("prices.csv");
    }

    @ParameterizedTest
    @MethodSource("nulls")
    void aPluginThatGivesNullIsNamed(Case crash) {
        Run run = crash.run();
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err())
                .contains("the " + crash.kind() + " 'fake' of the plugin")
                .doesNotContain("prices.csv");
    }

    @ParameterizedTest
    @MethodSource("crashes")
    void aCrashInARecipeIsNoFaultOfTheFile(Case crash) throws IOException {
        Path recipe = Files.writeString(
                folder.resolve("recipe.json"),
                "{\"version\": 1, \"steps\": [{\"analysis\": \"%s\", \"options\": {\"to\": 600, \"%s\": \"%s\"}}]}"
                        .formatted(crash.analysis(), crash.option(), crash.value()));
        Run run = Fakes.run(crash.extension(), "run", recipe, PRICES, "--out", folder.resolve("out"), "--threads", 1);
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err())
                .startsWith("nonstat: the " + crash.kind() + " 'fake' of the plugin")
                .contains("ArithmeticException: out of cheese");
    }

    @Test
    void aParameterThatIsReadButNotDeclaredIsThePluginsFault() {
        Parameter<Integer> forgotten = Parameter.integer("k", "", 1, 9);
        Run run = Case.all(() -> Arguments.none().get(forgotten)).get(4).run();
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err()).contains("of the plugin", "does not declare the parameter 'k'");
    }

    @Test
    void aFunctionalsCrashNamesThePath() {
        assertThat(Case.all(Fakes.crash()).get(3).run().err()).containsPattern("path \\d");
    }

    @Test
    void aWritersCrashLeavesNoFile() {
        Path file = folder.resolve("result.fake");
        Run run = Fakes.run(new Fakes.Writer(FAKE, Fakes.crash()), "info", PRICES, "--out", file);
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err()).contains("the writer 'fake' of the plugin", "out of cheese");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anErrorIsACrashToo() {
        Run run = Fakes.run(
                new Fakes.Study(FAKE, () -> {
                    throw new AssertionError("unreachable", new IOException("the root of it"));
                }),
                "fake",
                PRICES);
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err())
                .contains("the analysis 'fake'", "unreachable, caused by java.io.IOException: the root of it");
    }

    @Test
    void aReaderThatCannotJudgeFilesStopsNoOther() throws IOException {
        Extension reader = new Fakes.Reader(FAKE, Fakes.crash(), Fakes.crash());
        Run read = Fakes.run(reader, "info", PRICES);
        assertThat(read.status()).isZero();
        assertThat(read.out()).contains("close");
        assertThat(read.err()).contains("warning:", "the reader 'fake' of the plugin", "out of cheese");

        Run bad = Fakes.run(reader, "info", Files.writeString(folder.resolve("words.csv"), "a,b\nc,d\n"));
        assertThat(bad.status()).isEqualTo(1);
        assertThat(bad.err()).contains("no column of numbers", "out of cheese");

        Run unknown = Fakes.run(
                reader, "info", Files.write(folder.resolve("own.bin"), new byte[] {1, 0, 0, 0, 2, 0, 7, 0, 0, 3}));
        assertThat(unknown.status()).isEqualTo(70);
        assertThat(unknown.err())
                .contains("the reader 'fake' of the plugin", "out of cheese")
                .doesNotContain("own.bin");
    }
}
