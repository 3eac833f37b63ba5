package org.nonstat.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.lookup.ServiceProvider;

class InputTest {
    private static final Parameter<Double> FEE =
            Parameter.number("fee", "", 0, 1).orElse("0.0005");
    private static final Parameter<Boolean> LOUD = Parameter.flag("loud", "");

    private static final Dataset DATA = Dataset.builder("my file.csv", Dataset.Kind.TABLE)
            .series(List.of(
                    Series.of("n", 0, 1, 2, 3, 4).withRole(Series.Role.ROW_NUMBER),
                    Series.of("Close", 1, 2, Double.NaN, 7, 11),
                    Series.of("flat", 5, 5, 5, Double.NaN, 5)))
            .main(1)
            .labels(List.of(Labels.of("state", 5, row -> "s" + row)))
            .events(List.of(Event.of(2, 0, "mark")))
            .warning("It is odd.")
            .build();

    @Test
    void anAnalysisMayChooseItsOwnTransform() {
        Input input = new Input(
                () -> List.of(DATA),
                arrivals -> {},
                Intake.ONE_SERIES,
                Arguments.none().with("transform", "steps").with("to", "4"));
        Selection raw = input.untransformed(0);
        assertThat(raw.series().toArray()).containsExactly(1, 2, 7);
        Selection doubled = raw.with(
                one -> one.with(Values.computed(one.size(), i -> 2 * one.get(i)), one.timeline()), new Steps());
        assertThat(doubled.series().toArray()).containsExactly(2, 10);
        assertThat(doubled.continuation().toArray()).containsExactly(22);
    }

    /** Differences, so that a transform uses up a row. */
    @ServiceProvider(service = Transform.class)
    public static final class Steps implements Transform {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("steps", "Differences").with(LOUD);
        }

        @Override
        public Series apply(Series series) {
            int size = Math.max(0, series.size() - 1);
            return series.with(
                    Values.computed(size, i -> series.get(i + 1) - series.get(i)),
                    series.timeline().slice(series.size() - size, series.size()));
        }

        @Override
        public Inverse inverse() {
            return Inverse.SUM;
        }
    }

    /** A number on each line, which a stream passes on two at a time. */
    @ServiceProvider(service = DataReader.class)
    public static final class Lines implements DataReader {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("lines", "A number on each line");
        }

        @Override
        public Match match(Source source) throws IOException {
            return Character.isDigit(source.head()[0]) ? Match.LIKELY : Match.NO;
        }

        @Override
        public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
            try (InputStream in = source.open()) {
                double[] values = new String(in.readAllBytes(), UTF_8)
                        .lines()
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                return Dataset.builder(source.name(), Dataset.Kind.TABLE)
                        .series(List.of(Series.of("x", values)))
                        .build();
            }
        }

        @Override
        public void follow(Source source, Arguments arguments, Context context, Consumer<Dataset> arrivals)
                throws IOException {
            Dataset all = read(source, arguments, context);
            all.main()
                    .windows(2)
                    .forEach(two -> arrivals.accept(all.toBuilder()
                            .series(List.of(Series.of("x", two.toArray())))
                            .build()));
        }
    }

    private record Probe(@Override Intake intake, Consumer<Input> body) implements Analysis {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("probe", "Look at the input").withTitle("Look").with(FEE, LOUD);
        }

        @Override
        public Result run(Input input, Arguments arguments, Context context) {
            body.accept(input);
            return Result.builder().build();
        }
    }

    private static Arguments arguments(String text) {
        return Parameter.settings("set", "").parse(text);
    }

    private static Result run(Intake intake, String options, Consumer<Input> body) {
        return Job.of(new Probe(intake, body), DATA, arguments(options)).run(Context.create());
    }

    @Test
    void theRangeIsCutBeforeTheTransformAndTheRestIsKeptApart() {
        Result result = run(Intake.ONE_SERIES, "to=4; transform=steps; loud=true", input -> {
            Selection selection = input.selection().requireVariation();
            assertThat(selection.series().toArray()).containsExactly(1, 5);
            assertThat(selection.continuation().toArray()).containsExactly(11);
            assertThat(selection.upTo(2).continuation().toArray()).containsExactly(7);
            assertThat(input.aligned(0).values().stream().boxed()).containsExactly(1.0, Double.NaN, 5.0);
            assertThat(selection.dataset().labels().get(0).get(3)).isEqualTo("s3");
        });
        assertThat(result.title()).isEqualTo("Look");
        assertThat(result.warnings()).containsExactly("It is odd.", "Left out 1 missing value of Close.");
        assertThat(result.command())
                .isEqualTo(
                        "nonstat probe 'my file.csv' --column Close --transform steps --to 4 --fee 0.0005 --loud --seed 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            column=flat  | flat is constant at 5
            column=1,2   | takes one series
            column=bid   | Choose from n, Close, flat
            from=4       | too few to analyse
            from=3; to=2 | leave no value of Close
            from=9:30    | the series has no times
            """)
    void aChoiceThatLeavesNothingToStudyIsNamed(String options, String cause) {
        assertThatThrownBy(() -> run(
                        Intake.ONE_SERIES, options, input -> input.selection().requireVariation()))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void channelsLeaveOutTheRowNumbers() {
        List<String> names = new ArrayList<>();
        Consumer<Input> note = input -> IntStream.range(0, input.count())
                .forEach(i -> names.add(input.selection(i).title()));
        assertThat(run(Intake.ALL_CHANNELS, "", note).warnings())
                .anyMatch(text -> text.contains("2 missing values of 2 series"));
        run(Intake.CHOSEN_SERIES.ofIncrements().fromSeveralFiles(), "column=3,close", note);
        assertThat(names).containsExactly("Close", "flat", "flat", "Close");
    }

    @Test
    void aStreamGivesTheValuesAndTimesOfTheWholeFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "1\n2\n4\n8\n16\n32\n");
        List<String> seen = new ArrayList<>();
        Probe follower = new Probe(
                Intake.ONE_SERIES,
                input -> input.follow(rows -> {
                    Series fresh = rows.get(0);
                    IntStream.range(0, fresh.size())
                            .forEach(i -> seen.add(
                                    fresh.get(i) + " " + fresh.timeline().timeText(i)));
                }));
        Job.of(follower, List.of(Source.of(file)), arguments("transform=steps; rate=1"))
                .run(Context.create());
        assertThat(seen).containsExactly("1.0 PT1S", "2.0 PT2S", "4.0 PT3S", "8.0 PT4S", "16.0 PT5S");
        assertThatThrownBy(() -> Job.of(follower, List.of(Source.of(file)), arguments("from=1"))
                        .run(Context.create()))
                .hasMessageContaining("do not apply to a stream");
    }

    @Test
    void aFileIsReadByItsContentOrRefusedByName(@TempDir Path folder) throws IOException {
        Dataset piped = Datasets.read(
                Source.of("-", new ByteArrayInputStream("3\n4\n".getBytes(UTF_8))),
                arguments("rate=50"),
                Context.create());
        assertThat(piped.main().toArray()).containsExactly(3, 4);
        assertThat(piped.guesses()).isEqualTo(Map.of("reader", "lines", "rate", "50"));
        assertThatThrownBy(() -> Datasets.read(folder.resolve("none")))
                .hasMessageContaining("none: there is no such file");
        assertThatThrownBy(() -> Datasets.read(Files.writeString(folder.resolve("empty"), "")))
                .hasMessageContaining("it is empty");
        assertThatThrownBy(() -> Datasets.read(Files.writeString(folder.resolve("odd"), "\0")))
                .hasMessageContaining("no reader knows");
    }

    @Test
    void theParametersOfAChosenExtensionNestUnderIt() {
        assertThat(Parameter.extension("transform", "", Transform.class).nested("steps"))
                .containsExactly(LOUD);
    }

    @Test
    void aCommandHoldsWhatWasGivenAndIsQuotedForAShell() {
        assertThat(Job.command(
                        new Probe(Intake.ONE_SERIES, input -> {}),
                        List.of("-it's"),
                        arguments("fee=0.1; loud=true"),
                        7))
                .isEqualTo("nonstat probe './-it'\\''s' --fee 0.1 --loud --seed 7");
    }
}
