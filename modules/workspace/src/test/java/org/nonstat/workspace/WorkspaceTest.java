package org.nonstat.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;

class WorkspaceTest {
    @TempDir
    Path folder;

    private static Workspace large(Path data) {
        return Workspace.empty()
                .with(Item.data(data, Arguments.none())
                        .withFindings(Collections.nCopies(200_000, "a long finding, so that a save takes a while")));
    }

    /** Saves over and over until it is killed. */
    public static void main(String[] file) {
        Workspace workspace = large(Path.of(file[0]));
        for (int round = 0; round < 10_000; round++) {
            workspace.save(Path.of(file[0]));
        }
    }

    @Test
    @Timeout(120)
    void aSaveThatIsKilledHalfwayLeavesTheOldWorkspaceWhole() throws Exception {
        Path file = folder.resolve("work.nonstat");
        Workspace old = Workspace.empty().with(Item.data(file, Arguments.none()));
        old.save(file);
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        file.toString())
                .start();
        while (saver.isAlive() && folder.toFile().list().length == 1) {
            Thread.onSpinWait();
        }
        saver.destroyForcibly().waitFor();
        assertThat(folder.toFile().list()).as("the draft that the kill left").hasSize(2);
        assertThat(Workspace.read(file)).isEqualTo(old);
    }

    @Test
    void dataThatMovedWithItAreFoundAndOtherChangesNoticed() throws IOException {
        Path before = Files.createDirectory(folder.resolve("before"));
        Workspace.empty()
                .with(Item.data(Files.writeString(before.resolve("x.csv"), "1\n2\n"), Arguments.none()))
                .save(before.resolve("w.nonstat"));
        Path after = Files.move(before, folder.resolve("after"));
        Item data = Workspace.read(after.resolve("w.nonstat")).items().get(0);
        assertThat(data.condition()).isEqualTo(Item.Condition.INTACT);
        Files.writeString(after.resolve("x.csv"), "1\n3\n");
        assertThat(data.condition()).isEqualTo(Item.Condition.CHANGED);
        Files.move(after.resolve("x.csv"), folder.resolve("y.csv"));
        assertThat(data.condition()).isEqualTo(Item.Condition.MISSING);
        assertThat(data.linkedTo(folder.resolve("y.csv")).condition()).isEqualTo(Item.Condition.INTACT);
    }

    @Test
    void whatIsNotUnderstoodIsReportedAndKept() throws IOException {
        String text = """
                {"version": 1, "items": [{"id": "a", "file": "x.csv"}, {"id": "b", "analysis": "absent", "inputs": ["a"], "options": {"odd": "1"}, "note": "mine"}]}""";
        Path file = Files.writeString(folder.resolve("w.nonstat"), text);
        Workspace workspace = Workspace.read(file);
        assertThatThrownBy(
                        () -> new Studies().result(workspace, workspace.items().get(1), Context.create()))
                .hasMessageContaining("'absent' is not installed");
        workspace.save(file);
        assertThat(file).content().contains("mine", "odd");
        assertThat(workspace.without("a").items()).isEmpty();
        Files.writeString(file, text.replace("1, \"items", "2, \"items"));
        assertThatThrownBy(() -> Workspace.read(file)).hasMessageContaining("version 2");
    }
}
