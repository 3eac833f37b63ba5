package org.nonstat.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Source;

class RecipeTest {
    @TempDir
    Path folder;

    private Recipe recipe(String steps) throws IOException {
        return Recipe.read(Files.writeString(folder.resolve("r.json"), "{\"version\": 1, \"steps\": [" + steps + "]}"));
    }

    private Path counting(String name, int rows) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(
                folder.resolve(name),
                IntStream.range(0, rows).mapToObj(t -> "" + t * t % 101).toList());
    }

    @Test
    void aRecipeSavedFromAStudyGivesItsResult() throws IOException {
        Path file = Files.writeString(folder.resolve("x.csv"), "9\nx\n1\n2\n4\n");
        Item data = Item.data(file, Arguments.none().with("skip", "1"));
        Item steps = Item.study(
                "steps", "convert", List.of(data.id()), Arguments.none().with("transform", "diff"), 3);
        Recipe.of(Workspace.empty().with(data).with(steps), steps).save(folder.resolve("r.json"));

        Result result = Recipe.read(folder.resolve("r.json"))
                .run(Source.of(file), Context.create())
                .get(0);
        assertThat(result.derived().orElseThrow().main().toArray()).containsExactly(1, 2);
        assertThat(result.command()).endsWith("--transform diff --skip 1 --seed 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                             | at least one step
            {"analysis": 3}                                | steps[0].analysis
            {"analysis": "cut", "options": []}             | steps[0].options
            {"analysis": "cut", "option": {}}              | one of analysis, options, seed
            {"analysis": "cut", "options": {"form": [1, 2]}} | no parameter 'form'
            {"analysis": "absent"}                         | 'absent' is not installed
            {"analysis"                                    | not valid JSON
            """)
    void aWrongRecipeNamesItsFileAndItsMistake(String steps, String cause) {
        assertThatThrownBy(() -> recipe(steps))
                .isInstanceOf(NonstatException.class)
                .hasMessageContainingAll("r.json", cause);
    }

    @Test
    void aBatchKeepsNamesakesApartGoesOnPastABadFileAndResumes() throws IOException {
        Recipe recipe = recipe("""
                {"analysis": "cut", "options": {"from": 10}}, {"analysis": "cut", "options": {"to": 150}},
                {"analysis": "generate", "options": {"window": 20, "paths": 3}}""");
        List<Path> files = List.of(counting("a/x.csv", 200), counting("b/x.csv", 100), folder.resolve("absent.csv"));
        Path out = folder.resolve("out");

        Result first = Batch.run(recipe, files, out, Context.create());
        assertThat(first.headline()).isEqualTo("The recipe is done for 2 of 3 files; 1 failed.");
        assertThat(first.table("files").numbers("1-cut.rows").toArray()).containsExactly(190, 90, Double.NaN);
        assertThat(first.warnings()).singleElement().asString().contains("absent.csv", "no such file");
        assertThat(first.severity(first.warnings().get(0))).isEqualTo(Result.Severity.CAUTION);
        assertThat(out.toFile().listFiles(File::isDirectory))
                .hasSize(2)
                .allSatisfy(
                        own -> assertThat(own.list()).contains("1-cut.json", "2-cut-made.csv", "3-generate-made.csv"));

        counting("b/x.csv", 120);
        Result second = Batch.run(recipe, files.subList(0, 2), out, Context.create());
        assertThat(second.headline()).isEqualTo("The recipe is done for 2 of 2 files, 1 of them in an earlier run.");
        assertThat(second.table("files").numbers("1-cut.rows").toArray()).containsExactly(190, 110);
        assertThat(second.table("files").text(0, 3)).isEqualTo("190");
    }
}
