package org.nonstat.desktop.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.desktop.store.ResultShelf;
import org.nonstat.desktop.study.StudyModel.State;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.desktop.ui.Worker;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Studies;
import org.nonstat.workspace.Workspace;

class StudyModelTest {

    @TempDir
    Path folder;

    private final WorkspaceModel workspace = new WorkspaceModel();
    private final Deque<Runnable> queued = new ArrayDeque<>();
    private ResultShelf shelf;
    private Item data;
    private Item study;
    private StudyModel model;

    /** Does nothing until the test lets it, so that a run can be overtaken. */
    private final Worker worker = new Worker() {
        @Override
        public <T> Context start(
                String title,
                Context.Progress progress,
                Function<Context, T> work,
                Consumer<T> done,
                Consumer<Throwable> failed) {
            queued.add(() -> {
                try {
                    done.accept(work.apply(Context.create()));
                } catch (NonstatException e) {
                    failed.accept(e);
                }
            });
            return Context.create();
        }
    };

    @BeforeEach
    void runAStudy() throws IOException {
        shelf = new ResultShelf(folder.resolve("kept"));
        data = Item.data(Files.writeString(folder.resolve("x.csv"), "x\n1\n2\n4\n8\n9\n3\n"), Arguments.none());
        study = Item.study(
                "h", "histogram", List.of(data.id()), Arguments.none().with("bins", "2"), 1);
        workspace.change("", all -> all.with(data));
        workspace.change("", all -> all.with(study));
        model = opened(workspace, shelf);
        assertThat(model.state()).isEqualTo(State.EMPTY);
        run();
    }

    @AfterEach
    void finishWriting() {
        shelf.flush();
    }

    private StudyModel opened(WorkspaceModel in, ResultShelf results) {
        StudyModel made = new StudyModel(study.id(), in, new Studies(), results, worker, () -> {});
        in.changes().addChangeListener(event -> made.follow());
        made.load(() -> {});
        finish();
        return made;
    }

    private void finish() {
        while (!queued.isEmpty()) {
            queued.remove().run();
        }
    }

    private void run() {
        model.run((task, fraction) -> {}, news -> {});
        finish();
    }

    private void set(String name, String value) {
        workspace.edit(
                name,
                study.id(),
                workspace.workspace().with(study.with(study.arguments().with(name, value), 1)));
    }

    private List<String> savedFindings() {
        return workspace.toSave().find(study.id()).orElseThrow().findings();
    }

    @Test
    void anEditMakesTheResultStaleAndItsUndoCurrentWithoutARun() {
        set("bins", "3");
        assertThat(model.state()).isEqualTo(State.STALE);
        assertThat(savedFindings()).isEmpty();
        run();
        assertThat(savedFindings().get(0)).contains("3 bins");

        workspace.history().undo();
        assertThat(model.state()).isEqualTo(State.CURRENT);
        assertThat(model.outcome().orElseThrow().result().headline())
                .contains("2 bins")
                .isEqualTo(savedFindings().get(0));
    }

    @Test
    void aRunThatAnEditOvertookIsNotTaken() {
        set("bins", "3");
        model.run((task, fraction) -> {}, news -> {});
        set("bins", "4");
        finish();
        assertThat(model.state()).isEqualTo(State.STALE);
        assertThat(model.outcome().orElseThrow().result().headline()).contains("2 bins");
    }

    @Test
    void aFailureIsNeverCurrentAndEndsWithTheNextEdit() {
        set("column", "absent");
        run();
        assertThat(model.state()).isEqualTo(State.FAILED);
        set("column", "x");
        assertThat(model.state()).isEqualTo(State.STALE);
    }

    @Test
    void aChangeOfTheFileOrOfHowItIsReadOutdatesTheResult() throws IOException {
        Files.writeString(data.file(), "x\n1\n2\n4\n8\n9\n5\n");
        model.lookAtFiles();
        finish();
        assertThat(model.state()).isEqualTo(State.OUTDATED);
        run();
        assertThat(model.state()).isEqualTo(State.CURRENT);
        workspace.update("", data.id(), old -> old.with(Arguments.none().with("rate", "5"), 1));
        assertThat(model.state()).isEqualTo(State.STALE);
    }

    @Test
    void redoBringsAStudyBackWithItsResult() {
        workspace.history().undo();
        assertThat(workspace.find(study.id())).isEmpty();
        workspace.history().redo();
        assertThat(opened(workspace, shelf).state()).isEqualTo(State.CURRENT);
        assertThat(savedFindings()).isNotEmpty();
    }

    @Test
    void resultsMoveWithTheirWorkspaceWhichAlsoOpensWithoutThem() throws IOException {
        Path file = folder.resolve("w.nonstat");
        workspace.toSave().save(file);
        shelf.copyBeside(workspace.toSave(), file, Optional.empty());
        Path moved = Files.createDirectory(folder.resolve("elsewhere"));
        for (String name : List.of("w.nonstat", "w.nonstat-results", "x.csv")) {
            Files.move(folder.resolve(name), moved.resolve(name));
        }
        WorkspaceModel reopened = new WorkspaceModel();
        Workspace read = Workspace.read(moved.resolve("w.nonstat"));
        reopened.load(Optional.of(moved.resolve("w.nonstat")), read, read);
        assertThat(reopened.isModified()).isFalse();
        assertThat(opened(reopened, new ResultShelf(moved.resolve("none"))).state())
                .isEqualTo(State.CURRENT);

        Files.writeString(UserFiles.in(moved.resolve("w.nonstat-results")).get(0), "damaged");
        assertThat(opened(reopened, new ResultShelf(moved.resolve("none"))).state())
                .isEqualTo(State.EMPTY);
    }
}
