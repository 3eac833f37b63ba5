package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.example.faulty.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.lookup.Lookups;

class ExtensionsTest {
    private static final Parameter<Integer> STEP = Parameter.integer("step", "", 1, 9);
    private static final Dataset DATA = Dataset.builder("data.csv", Dataset.Kind.TABLE)
            .series(List.of(Series.of("x", 1, 2, 3)))
            .build();

    /** Its package makes it count as one of Nonstat's own. */
    private record Scan(@Override Descriptor descriptor) implements Analysis {
        @Override
        public Result run(Input input, Arguments arguments, Context context) {
            return Result.builder().build();
        }
    }

    private static <T> T with(Supplier<T> work, Extension... plugins) {
        List<Object> installed = new ArrayList<>(List.of(
                new InputTest.Lines(), new Scan(Descriptor.of("scan", "Scan").with(STEP))));
        installed.addAll(List.of(plugins));
        List<T> answer = new ArrayList<>();
        Lookups.executeWith(Lookups.fixed(installed.toArray()), () -> answer.add(work.get()));
        return answer.get(0);
    }

    private static Extension reader(String id, Parameter<?>... parameters) {
        return new Plugins.Reader(Descriptor.of(id, "Read").with(parameters));
    }

    private static Analysis analysis(String id, Supplier<Result> result, Parameter<?>... parameters) {
        return new Plugins.Study(() -> Descriptor.of(id, "Study").with(parameters), result);
    }

    private static String failure(Analysis analysis) {
        return with(
                () -> {
                    try {
                        return Job.of(analysis, DATA, Arguments.none())
                                .run(Context.create())
                                .toString();
                    } catch (RuntimeException e) {
                        return Extensions.explain(e);
                    }
                },
                analysis);
    }

    @ParameterizedTest
    @CsvSource({"step, the analysis 'scan'", "table, every command", "column, every command"})
    void aReaderWhoseOptionIsTakenIsNamedAndLeftOut(String name, String owner) {
        Extension clashing = reader("odd", Parameter.text(name, "X", ""));
        assertThat(with(Extensions::problems, clashing, reader("good")))
                .containsExactly("The reader 'odd' of the plugin org.example.faulty is left out: its parameter '" + name
                        + "' clashes with the option --" + name + " of " + owner + ".");
        assertThat(with(() -> Extensions.all(DataReader.class), clashing, reader("good")))
                .extracting(Extension::id)
                .containsExactly("lines", "good");
    }

    @Test
    void readersShareAnOptionOnlyIfItTakesTheSameValues() {
        Parameter<Integer> depth = Parameter.integer("depth", "", 1, 9).orElse("3");
        assertThat(with(Extensions::problems, reader("a", depth), reader("b", depth)))
                .isEmpty();
        assertThat(with(Extensions::problems, reader("a", depth), reader("b", Parameter.flag("depth", ""))))
                .singleElement()
                .asString()
                .contains("reader 'b'", "takes other values");
    }

    @Test
    void anAnalysisMayNotTakeAnIdOrFailToDescribeItself() {
        Supplier<Result> nothing = () -> Result.builder().build();
        Analysis broken = new Plugins.Study(Plugins::crash, nothing);
        assertThat(with(
                        Extensions::problems,
                        analysis("scan", nothing),
                        analysis("list", nothing),
                        analysis("own", nothing, STEP),
                        broken))
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("in use by the built-in analysis 'scan'"),
                        problem -> assertThat(problem).contains("in use by a command of Nonstat"),
                        problem -> assertThat(problem).contains("it fails with", "out of range"));
    }

    @Test
    void aCrashIsTracedToItsPluginWithItsCause() {
        assertThat(failure(analysis("odd", Plugins::crash)))
                .startsWith("the analysis 'odd' of the plugin org.example.faulty failed at Plugins.java:")
                .endsWith("out of range, caused by java.lang.ArithmeticException: / by zero")
                .doesNotContain("data.csv");
        assertThat(failure(analysis("odd", () -> null))).contains("the analysis 'odd' of the plugin", "returned null");
    }
}
