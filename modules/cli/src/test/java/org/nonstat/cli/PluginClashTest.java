package org.nonstat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extension;
import org.nonstat.api.Extensions;
import org.nonstat.api.Parameter;

class PluginClashTest {
    private static final String PRICES = Run.sample("prices.csv");

    private static List<String> problems(Extension... extensions) {
        return Fakes.installed(List.of(extensions), Extensions::problems);
    }

    /** The completion script is made from the options of every command, and picocli refuses any that is there twice. */
    private static void assertEveryCommandIsAsItWas(Extension extension) {
        assertThat(Fakes.run(extension, "completion")).isEqualTo(Run.of("completion"));
    }

    private static Stream<String> optionsOf(String... commands) {
        return Arrays.stream(commands)
                .flatMap(id -> AnalysisCommand.options(Extensions.get(Analysis.class, id)).spec().options().stream())
                .map(option -> option.longestName().substring(2))
                .distinct();
    }

    @Test
    void noNameOfAnyOptionLetsAPluginBreakACommand() {
        String[] commands =
                Extensions.all(Analysis.class).stream().map(Analysis::id).toArray(String[]::new);
        List<String> names = optionsOf(commands).toList();
        assertThat(names).contains("step", "table", "window", "details", "encoding");
        for (String name : names) {
            Descriptor descriptor = Fakes.with("fake", name);
            for (Extension fake :
                    List.of(new Fakes.Reader(descriptor), new Fakes.Model(descriptor), new Fakes.Study(descriptor))) {
                assertThat(Fakes.installed(
                                List.of(fake),
                                () -> optionsOf(Extensions.all(Analysis.class).stream()
                                                .map(Analysis::id)
                                                .toArray(String[]::new))
                                        .toList()))
                        .as("%s with %s", fake, name)
                        .containsAll(names);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reader   | step      | --step of the analysis 'stationarity'
            reader   | table     | --table of every command
            reader   | end-law   | --end-law of the analysis
            reader   | rate      | --rate of every command
            model    | paths     | --paths of the analysis
            model    | fee       | --fee of the analysis
            model    | separator | --separator of the reader 'delimited'
            model    | seed      | --seed of every command
            analysis | column    | --column of every command
            analysis | out       | --out of every command
            analysis | help      | --help of every command
            analysis | sheet     | --sheet of the reader 'xlsx'
            """)
    void aClashIsNamedAndTheExtensionLeftOut(String kind, String parameter, String other) {
        Descriptor descriptor = Fakes.with("fake", parameter);
        Extension fake = Map.of(
                        "reader", new Fakes.Reader(descriptor),
                        "model", new Fakes.Model(descriptor),
                        "analysis", new Fakes.Study(descriptor))
                .get(kind);
        assertThat(problems(fake)).singleElement().asString().contains("The " + kind + " 'fake' of the plugin", other);
        assertEveryCommandIsAsItWas(fake);
    }

    @Test
    void namesThatMeetInNoCommandAreFree() {
        assertThat(problems(
                        new Fakes.Reader(Fakes.with("reader", "encoding", "dialect")),
                        new Fakes.Reader(Fakes.with("other", "dialect")),
                        new Fakes.Model(Fakes.with("model", "bins", "replay-from")),
                        new Fakes.Study(Fakes.with("study", "window", "step", "details")),
                        new Fakes.Measure(Fakes.with("measure", "table", "step"), () -> 1.0)))
                .isEmpty();
    }

    @Test
    void noAnalysisTakesTheNameOfACommand() {
        for (String id : Stream.concat(Overview.commands().stream().map(Descriptor::id), Stream.of("help", "open"))
                .toList()) {
            assertThat(problems(new Fakes.Study(Fakes.with(id))))
                    .singleElement()
                    .asString()
                    .contains("the id '" + id + "' is in use");
        }
        assertEveryCommandIsAsItWas(new Fakes.Study(Fakes.with("run")));
    }

    @Test
    void ofTwoPluginsTheFirstStays() {
        Extension reader = new Fakes.Reader(Fakes.with("first", "mode"));
        Extension flagged = new Fakes.Reader(Fakes.with("second").with(Parameter.flag("mode", "")));
        for (Extension other : List.of(
                flagged,
                new Fakes.Model(Fakes.with("second", "mode")),
                new Fakes.Study(Fakes.with("second", "mode")))) {
            assertThat(problems(reader, other))
                    .singleElement()
                    .asString()
                    .containsSubsequence("'second'", "is left out", "--mode of the reader 'first' of the plugin");
        }
        assertThat(problems(reader, new Fakes.Reader(Fakes.with("first"))))
                .singleElement()
                .asString()
                .contains("in use by the reader 'first' of the plugin");
    }

    @Test
    void aDescriptorThatCannotWorkIsNamed() {
        Extension model = new Fakes.Model(
                Fakes.with("fake").with(Parameter.integer("depth", "", 1, 9).orElse("many")));
        assertThat(problems(
                        new Fakes.Study(Fakes.with("twice", "lag", "lag")),
                        new Fakes.Model(Fakes.with("wrong")
                                .with(Parameter.integer("lags", "", 1, 9).orElse("many"))),
                        new Fakes.Reader(null)))
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("Fakes$Reader", "NullPointerException"),
                        problem -> assertThat(problem).contains("'lags' does not take its own default"),
                        problem -> assertThat(problem).contains("'lag' is declared twice"));
        assertThat(Fakes.run(model, "forecast", PRICES, "--window", 100).status())
                .isZero();
    }

    @Test
    void listShowsEveryExtensionHoweverMany() {
        List<Fakes.Study> many = IntStream.range(0, 200)
                .mapToObj(k -> new Fakes.Study(Fakes.with("fake" + k)))
                .toList();
        assertThat(Fakes.installed(many, () -> Run.of("list")).out())
                .contains(many.stream().map(fake -> " " + fake.id() + " ").toList())
                .contains("ma-cross");
    }
}
