package org.nonstat.desktop.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.nonstat.api.Context;
import org.nonstat.api.Result;
import org.nonstat.desktop.store.Outcome;
import org.nonstat.desktop.store.ResultShelf;
import org.nonstat.desktop.store.Signatures;
import org.nonstat.desktop.ui.Worker;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Studies;
import org.nonstat.workspace.Workspace;

/** The state of one study: which result it has, whether that still matches its form and its files, and its run. */
final class StudyModel {

    enum State {
        /** It has no result. */
        EMPTY,
        RUNNING,
        CURRENT,
        /** The result is of other settings. */
        STALE,
        /** The result is of a file that has changed since. */
        OUTDATED,
        FAILED
    }

    private final String id;
    private final WorkspaceModel workspace;
    private final Studies studies;
    private final ResultShelf shelf;
    private final Worker worker;
    private final Runnable changed;
    private String settings = "";
    private String files = "";
    private Optional<Outcome> outcome = Optional.empty();
    private Optional<Throwable> failure = Optional.empty();
    private Optional<Context> running = Optional.empty();

    /** Counts the runs, so that the end of one that was given up is not taken for the end of a later one. */
    private int runs;

    StudyModel(
            String id, WorkspaceModel workspace, Studies studies, ResultShelf shelf, Worker worker, Runnable changed) {
        this.id = id;
        this.workspace = workspace;
        this.studies = studies;
        this.shelf = shelf;
        this.worker = worker;
        this.changed = changed;
    }

    State state() {
        if (running.isPresent() || failure.isPresent()) {
            return running.isPresent() ? State.RUNNING : State.FAILED;
        }
        return outcome.map(last -> !last.settings().equals(settings)
                        ? State.STALE
                        : files.isEmpty() || last.files().equals(files) ? State.CURRENT : State.OUTDATED)
                .orElse(State.EMPTY);
    }

    Optional<Outcome> outcome() {
        return outcome;
    }

    Optional<Throwable> failure() {
        return failure;
    }

    /** Looks for a result that was kept, and then goes on. */
    void load(Runnable then) {
        follow();
        String wanted = settings;
        Optional<Path> file = workspace.file();
        worker.start(
                "",
                (task, fraction) -> {},
                context -> shelf.find(id, wanted, file),
                found -> {
                    if (outcome.isEmpty()) {
                        outcome = found;
                        lookAtFiles();
                        changed.run();
                    }
                    then.run();
                },
                failed -> then.run());
    }

    /** Takes note of a change of the workspace. Returns whether the study's settings are other than they were. */
    boolean follow() {
        String now = workspace
                .find(id)
                .map(study -> Signatures.ofSettings(workspace.workspace(), study))
                .orElse(settings);
        if (now.equals(settings)) {
            return false;
        }
        settings = now;
        files = "";
        failure = Optional.empty();
        shelf.recall(id, now).ifPresent(known -> {
            outcome = Optional.of(known);
            shelf.put(id, known);
            lookAtFiles();
        });
        stop();
        return true;
    }

    void lookAtFiles() {
        Workspace now = workspace.workspace();
        Optional<Outcome> before = outcome;
        String asked = settings;
        now.find(id)
                .ifPresent(study -> worker.start(
                        "",
                        (task, fraction) -> {},
                        context -> Signatures.ofFiles(now, study),
                        found -> {
                            if (asked.equals(settings) && before.equals(outcome) && !found.equals(files)) {
                                files = found;
                                changed.run();
                            }
                        },
                        failed -> {}));
    }

    void run(Context.Progress progress, Consumer<Result> audience) {
        Workspace now = workspace.workspace();
        Item study = now.find(id).orElseThrow();
        String asked = settings;
        running.ifPresent(Context::cancel);
        int run = ++runs;
        failure = Optional.empty();
        workspace.history().seal();
        running = Optional.of(worker.start(
                study.name(),
                progress,
                context -> {
                    String read = Signatures.ofFiles(now, study);
                    studies.forget(now, study);
                    long begun = System.nanoTime();
                    Result result = studies.result(now, study, context.withAudience(audience));
                    return Outcome.of(asked, read, result, (System.nanoTime() - begun) / 1_000_000);
                },
                made -> end(run, () -> {
                    outcome = Optional.of(made);
                    files = made.files();
                    shelf.put(id, made);
                    workspace.record(asked, made.result().findings());
                }),
                failed -> end(
                        run,
                        () -> failure =
                                Optional.of(failed).filter(cause -> !(cause instanceof CancellationException)))));
        changed.run();
    }

    private void end(int run, Runnable take) {
        if (run == runs) {
            running = Optional.empty();
            take.run();
            changed.run();
        }
    }

    void stop() {
        running.ifPresent(context -> {
            context.cancel();
            runs++;
        });
        running = Optional.empty();
        changed.run();
    }
}
