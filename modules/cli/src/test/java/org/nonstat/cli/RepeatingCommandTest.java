package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Source;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Recipe;
import org.nonstat.workspace.Studies;
import org.nonstat.workspace.Workspace;

/** The command under a result is run in a shell, and must give the same figures and tables. */
@DisabledOnOs(OS.WINDOWS)
class RepeatingCommandTest {
    @TempDir
    Path folder;

    private Workspace workspace = Workspace.empty();

    /** Options come as NAME=VALUE. */
    private static Arguments arguments(String... options) {
        return Arguments.none()
                .with(Arrays.stream(options)
                        .map(option -> option.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    /** Minute prices with a jump at row 300, in a file that is read wrongly without "skip=1" and "date-order=mdy". */
    private Item data(String name, int seed, String... reading) throws IOException {
        Random random = new Random(seed);
        String rows = IntStream.range(0, 600)
                .mapToObj(t -> String.format(
                        Locale.ROOT,
                        "01/02/2024 %02d:%02d,%d%n",
                        t / 60,
                        t % 60,
                        (t < 300 ? 1000 : 1100) + random.nextInt(50)))
                .collect(Collectors.joining());
        return add(Item.data(Files.writeString(folder.resolve(name), "1,1\ntime,close\n" + rows), arguments(reading)));
    }

    private Item study(String analysis, List<Item> inputs, long seed, String... options) {
        return add(Item.study(analysis, analysis, inputs.stream().map(Item::id).toList(), arguments(options), seed));
    }

    private Item add(Item item) {
        workspace = workspace.with(item);
        return item;
    }

    private String assertRepeats(Result result) throws Exception {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        Extensions.get(ResultWriter.class, "json").write(result, json);
        Run run = Run.inShell(folder, result.command() + " --format json");
        assertThat(run.status()).as("%s%n%s", result.command(), run.err()).isZero();
        for (String part : List.of("summary", "tables")) {
            assertThat(Run.parse(run.out()).get(part))
                    .as(result.command())
                    .isEqualTo(Run.parse(json.toString(UTF_8)).get(part));
        }
        return result.command();
    }

    private String assertRepeats(Item study) throws Exception {
        return assertRepeats(new Studies().result(workspace, study, Context.create()));
    }

    @Test
    void aChainIsAPipeWithItsReadingAndItsSeed() throws Exception {
        Item bars = study("bars", List.of(data("it's a $file.csv", 1, "skip=1", "date-order=mdy")), 1, "period=2min");
        Item paths = study("generate", List.of(bars), 7, "window=50", "paths=10");
        String command = assertRepeats(paths);
        assertThat(command).contains("--format csv | nonstat generate -").isEqualTo(workspace.command(paths));

        workspace.save(folder.resolve("w.nonstat"));
        assertThat(Run.of("workspace", folder.resolve("w.nonstat"), "--study", "generate", "--details")
                        .out())
                .contains(command);
        assertThat(Run.of("workspace", folder.resolve("w.nonstat"), "--study", "generate")
                        .out())
                .doesNotContain(command);
        assertThat(Run.of("workspace", folder.resolve("w.nonstat")).out()).contains("intact", "bars");
    }

    @Test
    void severalInputsMayEachHaveStepsAndReadingOfTheirOwn() throws Exception {
        Item calm = study("bars", List.of(data("calm one.csv", 1, "skip=1")), 1, "period=2min");
        Item wild = study("bars", List.of(data("wild.txt", 2, "skip=1", "date-order=mdy")), 1, "period=3min");
        assertRepeats(study("learn", List.of(calm, wild), 1, "by=file", "window=20"));
        assertRepeats(study(
                "join",
                List.of(data("a.csv", 3, "skip=1"), data("b.csv", 4, "skip=1", "order=reversed"), calm),
                1,
                "column=close"));
    }

    @Test
    void rowsKeepTheirNumbersThroughACut() throws Exception {
        Item cut = study("cut", List.of(data("it's.csv", 1, "skip=1")), 1, "from=100");
        assertRepeats(study("changepoints", List.of(study("normalise", List.of(cut), 1)), 1, "transform=none"));
        assertRepeats(study("describe", List.of(cut), 1, "from=250"));
    }

    @Test
    void everyStepOfARecipeIsRepeated() throws Exception {
        Path recipe = Files.writeString(folder.resolve("recipe.json"), """
                {"version": 1, "reading": {"skip": 1}, "steps": [
                  {"analysis": "describe", "options": {"date-order": "mdy"}},
                  {"analysis": "bars", "options": {"period": "2min"}},
                  {"analysis": "histogram"},
                  {"analysis": "test", "seed": 5, "options": {"window": 50, "paths": 10, "long": "close > sma(n)", "set": {"n": 5}}}]}""");
        List<Result> results =
                Recipe.read(recipe).run(Source.of(data("p.csv", 1).file()), Context.create());
        for (Result result : results) {
            assertRepeats(result);
        }
        assertThat(results.get(3).command()).contains("nonstat bars").doesNotContain("describe", "histogram");
    }
}
