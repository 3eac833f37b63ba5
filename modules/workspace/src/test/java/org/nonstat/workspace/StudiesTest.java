package org.nonstat.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Result;

class StudiesTest {
    @TempDir
    Path folder;

    private Workspace workspace = Workspace.empty();
    private final Studies studies = new Studies();

    private Item data(String name, String text, Arguments reading) throws IOException {
        return add(Item.data(Files.writeString(folder.resolve(name), text), reading));
    }

    private Item study(String analysis, Arguments arguments, Item... inputs) {
        return add(Item.study(
                analysis, analysis, Arrays.stream(inputs).map(Item::id).toList(), arguments, 1));
    }

    private Item add(Item item) {
        workspace = workspace.with(item);
        return item;
    }

    private static Arguments option(String name, String value) {
        return Arguments.none().with(name, value);
    }

    private Result result(Item study) {
        return studies.result(workspace, study, Context.create());
    }

    @Test
    void aStudyTakesWhatTheOneBeforeItDerived() throws IOException {
        Item steps = study("convert", option("transform", "diff"), data("x.csv", "x\n1\n2\n4\n8\n", Arguments.none()));
        Item again = study("convert", option("transform", "diff"), steps);
        assertThat(studies.dataset(workspace, again, Context.create()).main().toArray())
                .containsExactly(1, 2);
        assertThat(workspace.under(steps.id())).containsExactly(again);
        assertThat(workspace.under("")).hasSize(1);

        Item ofNothing = study("convert", Arguments.none(), study("describe", Arguments.none(), steps));
        assertThatThrownBy(() -> result(ofNothing)).hasMessageContaining("'describe' makes no data");
    }

    @Test
    void aResultIsRememberedUntilWhatItRestsOnChanges() throws IOException {
        Item data = data("x.csv", "x\n1\n2\n", Arguments.none());
        Item study = study("convert", Arguments.none(), data);
        Result first = result(study);
        assertThat(result(study.named("renamed"))).isSameAs(first);
        assertThat(result(study.with(Arguments.none(), 2))).isNotSameAs(first);
        studies.forget(workspace, data);
        assertThat(result(study)).isNotSameAs(first);
        Files.writeString(data.file(), "x\n1\n2\n3\n");
        assertThat(result(study).derived().orElseThrow().main().size()).isEqualTo(3);
    }

    @Test
    void theCommandHasEveryStepAndTheReadingThatTookEffect() throws IOException {
        Item data = data("x.csv", "x\n1\n2\n4\n", option("rate", "2"));
        Item scaled = study("normalise", option("rate", "9"), data);
        Item last = add(study("convert", Arguments.none(), scaled).with(Arguments.none(), 5));
        assertThat(result(last).command())
                .startsWith("nonstat normalise ")
                .endsWith(" --rate 2 --format csv | nonstat convert - --seed 5");
    }

    @Test
    void inputsThatDifferInTheirMakingGoThroughFiles() throws IOException {
        Item plain = data("a.csv", "x\n1\n2\n", Arguments.none());
        Item reversed = data("b c.txt", "x\n3\n4\n", option("header", "1"));
        assertThat(workspace.command(study("join", Arguments.none(), plain, plain)))
                .startsWith("nonstat join ")
                .doesNotContain("&&");
        assertThat(workspace.command(study("join", Arguments.none(), plain, reversed)))
                .startsWith("steps=$(mktemp -d) && mkdir \"$steps\"/1 && nonstat convert ")
                .contains("--header 1 --format csv > \"$steps\"/1/'b c.csv' && nonstat join ")
                .endsWith(" \"$steps\"/1/'b c.csv'");
    }

    @Test
    void aStepThatCountsRowsAfterACutIsRepeatedByAWorkspace() throws IOException {
        Item cut = study("cut", option("from", "2"), data("x.csv", "x\n5\n6\n7\n8\n9\n", Arguments.none()));
        String command = result(study("cut", option("from", "3"), cut)).command();
        assertThat(command).matches("printf %s '.*' \\| nonstat workspace - --study step2");

        Workspace spelt = Workspace.read(Files.writeString(folder.resolve("w.nonstat"), command.split("'", -1)[1]));
        assertThat(new Studies()
                        .dataset(spelt, spelt.find("step2").orElseThrow(), Context.create())
                        .main()
                        .toArray())
                .containsExactly(8, 9);
    }

    @Test
    void aFolderIsKnownAgainByItsFiles() throws IOException {
        Path pieces = Files.createDirectory(folder.resolve("pieces"));
        Item data = Item.data(pieces, Arguments.none()).withFindings(List.of("Kept."));
        assertThat(data.condition()).isEqualTo(Item.Condition.INTACT);
        assertThat(data.findings()).containsExactly("Kept.");
        Files.writeString(pieces.resolve("more.csv"), "1\n");
        assertThat(data.condition()).isEqualTo(Item.Condition.CHANGED);
    }
}
