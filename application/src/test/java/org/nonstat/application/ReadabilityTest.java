package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extension;
import org.nonstat.api.Extensions;
import org.nonstat.api.Figure;
import org.nonstat.api.Functional;
import org.nonstat.api.Job;
import org.nonstat.api.Layer;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Source;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.output.Outputs;

/** What every built-in description and result owes to a person who reads it. */
class ReadabilityTest {
    private static final Pattern JARGON = Pattern.compile("(?i)main job|(?<![-\\w])(functionals?|laws?)\\b(?!-)");

    private static final Map<String, Pattern> RAW = Map.of(
            "an ISO duration", Pattern.compile("\\bPT-?\\d"),
            "an ISO time", Pattern.compile("\\d\\dT\\d\\d:"),
            "E notation", Pattern.compile("\\d[eE][-+]?\\d"),
            "a camelCase key", Pattern.compile("\\b[a-z]{2,}[A-Z][a-z]+|\\b[a-z]Value"),
            "six significant digits",
                    Pattern.compile("(?<![\\d.,:])(0\\.0*[1-9]\\d{5}|(?=[1-9][\\d,]*\\.\\d)(\\d[,.]?){6})"),
            "a Java value", Pattern.compile("\\b(NaN|Infinity|null)\\b"),
            "jargon", JARGON);

    static Stream<String> analyses() {
        return Extensions.all(Analysis.class).stream().map(Analysis::id);
    }

    private static void assertPlain(String text) {
        RAW.forEach((what, pattern) -> assertThat(
                        text.lines().filter(line -> pattern.matcher(line).find()))
                .as(what)
                .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PT4M4.78S",
                "2018-03-01T09:30",
                "5.6E-10",
                "meanError",
                "mean 0.00159519",
                "2,506.85",
                "NaN",
                "the law"
            })
    void theChecksSeeWhatTheyLookFor(String raw) {
        assertThatThrownBy(() -> assertPlain(raw)).isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void theDescriptionIsInTheUsersWords(String id) {
        Descriptor descriptor = Extensions.get(Analysis.class, id).descriptor();
        assertThat(descriptor.title()).isNotEqualTo(Words.title(id));
        assertThat(descriptor.category()).isNotEqualTo(Descriptor.Category.OTHER);
        assertThat(descriptor.keywords()).isNotEmpty();
        assertThat(descriptor.parameters().stream().filter(parameter -> !parameter.isAdvanced()))
                .hasSizeLessThanOrEqualTo(8);
        String help = Run.of(id, "--help").out();
        assertThat(help + descriptor.parameters().stream().map(Parameter::title).toList())
                .doesNotContainPattern(JARGON);
        assertThat(help.substring(help.indexOf("(advanced):")).lines().filter(line -> line.matches("\\S.*:")))
                .allMatch(heading -> heading.endsWith("(advanced):"));
    }

    @Test
    void commandsAreListedByCategory() {
        assertThat(Run.of("--help").out())
                .containsSubsequence(
                        "Explore:",
                        "  report",
                        "Stationarity:",
                        "  scan",
                        "Strategies:",
                        "  optimize",
                        "Prepare:",
                        "  bars",
                        "Other:",
                        "  plugins")
                .doesNotContainPattern(JARGON);
        assertThat(Run.of("list").out().replaceAll("(?m)^  functional ", "")).doesNotContainPattern(JARGON);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void theHelpSaysHowToReadTheResultAndWhatComesNext(String id) {
        Descriptor descriptor = Extensions.get(Analysis.class, id).descriptor();
        assertThat(descriptor.reading().split("\\. ", -1)).hasSizeBetween(2, 4);
        assertThat(descriptor.reading()).endsWith(".").doesNotContain("--");
        assertThat(descriptor.formulas()).allSatisfy((formula, legend) -> {
            assertThat(formula).hasSizeLessThanOrEqualTo(38);
            assertThat(legend).endsWith(".").doesNotContain("--");
        });
        assertThat(descriptor.nextSteps())
                .hasSizeBetween(1, 3)
                .doesNotContain(id)
                .isSubsetOf(analyses().toList());
        assertThat(Run.of(id, "--help").out()).containsIgnoringWhitespaces(descriptor.reading());
    }

    @Test
    void whatAFieldOffersIsShortAndIsTaken() {
        List<Parameter<?>> all = Stream.of(Analysis.class, Functional.class, DataReader.class)
                .<Extension>flatMap(kind -> Extensions.all(kind).stream())
                .flatMap(extension -> extension.descriptor().parameters().stream())
                .toList();
        assertThat(all)
                .anyMatch(parameter -> !parameter.suggestions().isEmpty())
                .allSatisfy(parameter -> {
                    assertThat(parameter.emptyText()).hasSizeLessThanOrEqualTo(16);
                    assertThatNoException()
                            .isThrownBy(() -> parameter.suggestions().forEach(parameter::parse));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "backtest, trades, 2",
        "walk-forward, folds, 2",
        "split, periods, 1",
        "detect, alarms, 2",
        "detect, events, 1",
        "recognize, windows, 2"
    })
    void aRowKnowsItsPlaceOnAChart(String id, String name, int places) {
        Result result = example(Extensions.get(Analysis.class, id));
        Table table = result.table(name);
        assertThat(IntStream.range(0, table.columns().size())
                        .mapToObj(column -> table.variable(column).quantity())
                        .filter(quantity -> quantity.kind() == Quantity.Kind.PLACE)
                        .flatMap(quantity -> quantity.timeline().stream()))
                .hasSize(places)
                .allMatch(timeline -> result.charts().stream()
                        .anyMatch(chart ->
                                chart.x().label().equals(Axis.of(timeline).label())));
    }

    /** The example of its help, run as a library user would. */
    private static Result example(Analysis analysis) {
        List<String> words = Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(analysis.descriptor().example())
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .map(word ->
                        word.startsWith("samples/") ? Outside.ROOT.resolve(word).toString() : word)
                .toList();
        List<Source> files = words.stream()
                .takeWhile(word -> !word.startsWith("--"))
                .map(name -> Source.of(Path.of(name)))
                .toList();
        Map<String, String> options = new LinkedHashMap<>();
        for (int i = files.size(); i < words.size(); i++) {
            String name = words.get(i).substring(2);
            options.merge(
                    name,
                    i + 1 == words.size() || words.get(i + 1).startsWith("--") ? "true" : words.get(++i),
                    (a, b) -> a + ";" + b);
        }
        options.keySet().removeAll(Set.of("out", "chart", "format", "details"));
        return Job.of(analysis, files, Arguments.none().with(options)).run(Context.create());
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void theResultAnswersFirstAndExplainsEveryNumber(String id) {
        Result result = example(Extensions.get(Analysis.class, id));
        assertThat(result.headline()).matches("\\S.{15,220}\\.");
        assertThat(result.keyFigures()).isNotEmpty();
        assertThat(result.sections()).allMatch(section -> !section.title().isEmpty());
        assertThat(Stream.concat(
                        Stream.concat(result.keyFigures().stream(), result.figures().stream())
                                .map(Figure::variable),
                        result.tables().stream()
                                .flatMap(table -> IntStream.range(
                                                0, table.columns().size())
                                        .mapToObj(table::variable))))
                .allMatch(variable -> variable.meaning().endsWith("."));
        assertThat(Outputs.text(result, false).lines())
                .hasSizeLessThan(40 - result.warnings().size())
                .allMatch(line -> line.length() <= 110);
        String details = Outputs.text(result, true);
        assertPlain(details.substring(0, details.indexOf("To repeat this")));
        assertPlain(String.join("\n", result.warnings()));
        for (Chart chart : result.charts()) {
            assertPlain(
                    String.join("\n", chart.title(), chart.caption(), chart.x().label()));
            chart.panels()
                    .forEach(panel -> assertPlain(panel.y().label()
                            + panel.layers().stream().map(Layer::name).toList()));
        }
    }
}
