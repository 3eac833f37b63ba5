package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Context;
import org.nonstat.api.Source;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Recipe;
import org.nonstat.workspace.Workspace;

/** The samples are version 1 of the recipe and of the workspace. */
class BatchTest {
    @TempDir
    Path folder;

    @Test
    void aRecipeGoesOnPastABadFileAndResumes() throws IOException {
        Path one = Files.copy(Path.of(Run.sample("prices.csv")), folder.resolve("p.csv"));
        Path bad =
                Files.writeString(Files.createDirectory(folder.resolve("other")).resolve("p.csv"), "");
        Object[] words = {"run", Run.sample("recipe.json"), bad, one, "--out", folder.resolve("out"), "--format", "json"
        };
        Run first = Run.of(words);
        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err()).hasLineCount(1).contains("is empty");
        assertThat(Files.readAllLines(folder.resolve("out/summary.csv")))
                .hasSize(3)
                .first()
                .asString()
                .contains("stationarity.level");

        Files.copy(one, bad, StandardCopyOption.REPLACE_EXISTING);
        JsonNode second = Run.parse(Run.of(words).out());
        assertThat(second.at("/summary/doneEarlier").asInt()).isEqualTo(1);
        Run bars = Run.of("bars", one, "--period", "4h", "--format", "csv");
        double level = Run.parse(Run.withInput(
                                new ByteArrayInputStream(bars.out().getBytes(UTF_8)),
                                "stationarity",
                                "-",
                                "--window",
                                100,
                                "--format",
                                "json")
                        .out())
                .at("/summary/level")
                .asDouble();
        assertThat(Run.column(second, "files", "stationarity.level")).containsExactly(level, level);
    }

    @Test
    void aWrongRecipeIsRefusedBeforeAnyFile() throws IOException {
        Path recipe = Files.writeString(
                folder.resolve("r.json"),
                Files.readString(Path.of(Run.sample("recipe.json"))).replace("window", "windw"));
        assertThat(Run.of("run", recipe, "x.csv", "--out", folder.resolve("out"))
                        .err())
                .contains("windw");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aStudyOfAWorkspaceIsItsRecipeAndItsCommand() {
        Workspace workspace = Workspace.read(Path.of(Run.sample("workspace.nonstat")));
        Item study = workspace.items().get(2);
        Recipe.of(workspace, study).save(folder.resolve("r.json"));
        assertThat(Recipe.read(folder.resolve("r.json"))
                        .run(Source.of(Path.of(Run.sample("prices.csv"))), Context.create())
                        .get(1)
                        .summary()
                        .get("level"))
                .isEqualTo(Run.json("workspace", Run.sample("workspace.nonstat"), "--study", "stationarity")
                        .at("/summary/level")
                        .asDouble());
        assertThat(workspace.command(study))
                .endsWith("prices.csv --period 4h --format csv | nonstat stationarity - --window 100");
        assertThat(workspace.items().get(0).condition()).isEqualTo(Item.Condition.INTACT);
    }
}
