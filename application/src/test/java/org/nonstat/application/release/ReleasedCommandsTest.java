package org.nonstat.application.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Extensions;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Recipe;
import org.nonstat.workspace.Workspace;

/** Holds this build to what each release printed and wrote. */
class ReleasedCommandsTest {
    @TestFactory
    List<DynamicTest> everyCommandGivesWhatItGave(@TempDir Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Release release : Release.all().toList()) {
            Commands commands =
                    new Commands(release.folder(), Files.createDirectory(scratch.resolve(release.toString())));
            release.transcript()
                    .forEach((line, facts) -> tests.add(DynamicTest.dynamicTest(
                            release + ": " + line,
                            () -> assertThat(commands.facts(line).breaches(facts))
                                    .as("against %s: %s", release, line)
                                    .isEmpty())));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    @Test
    void theNextReleaseWillBeRecordedWithEveryAnalysis() throws IOException {
        assertThat(Files.readAllLines(Path.of("src/test/release/commands.txt")))
                .map(line -> line.split(" ", 2)[0])
                .containsAll(Extensions.all(Analysis.class).stream()
                        .map(Analysis::id)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("org.nonstat.application.release.Release#all")
    void aWorkspaceAndARecipeLoseNothingWhenSavedAgain(Release release, @TempDir Path folder) throws IOException {
        Files.copy(release.file("prices.csv"), folder.resolve("prices.csv"));
        Path copy = Files.copy(release.file("workspace.nonstat"), folder.resolve("workspace.nonstat"));
        Workspace workspace = Workspace.read(copy);
        assertThat(workspace.items().get(0).condition()).isEqualTo(Item.Condition.INTACT);
        workspace.save(copy);
        Recipe.read(release.file("recipe.json")).save(folder.resolve("recipe.json"));

        for (String name : List.of("workspace.nonstat", "recipe.json")) {
            Map<String, String> released = facts(release.file(name)).lines();
            // The data file was found beside the workspace, and not where it once was.
            released.remove("items[].file");
            assertThat(facts(folder.resolve(name)).breaches(released)).as(name).isEmpty();
        }
    }

    private static Facts facts(Path file) throws IOException {
        Facts facts = new Facts(true);
        facts.addJson("", Files.readString(file));
        return facts;
    }
}
