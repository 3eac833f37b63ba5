package org.nonstat.desktop.store;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.util.RequestProcessor;

/**
 * The latest results of the studies. Each is written to a folder of the user's as it comes, against a crash, and is copied
 * beside the workspace when that is saved. Nothing depends on one being there.
 */
public final class ResultShelf {

    private static final String EXTENSION = ".result";
    private static final int MOST_REMEMBERED = 40;
    private static final int WRITE_AFTER_MILLISECONDS = 1500;

    private final Path folder;
    private final RequestProcessor writer = new RequestProcessor("nonstat-results");
    private final RequestProcessor.Task writing = writer.create(this::writeWaiting);
    private final Map<String, Outcome> waiting = new ConcurrentHashMap<>();
    private final Map<List<String>, SoftReference<Outcome>> recent = new LinkedHashMap<>();

    public ResultShelf(Path folder) {
        this.folder = folder;
    }

    /** Returns the folder that stands beside a workspace. */
    public static Path beside(Path workspace) {
        return workspace.resolveSibling(workspace.getFileName() + "-results");
    }

    /** An id comes from a file, so it is no safe name for one. */
    private static Path file(Path in, String study) {
        return in.resolve(Signatures.digest(Stream.of(study)) + EXTENSION);
    }

    /** Makes an outcome the latest of its study. */
    public void put(String study, Outcome outcome) {
        remember(study, outcome);
        waiting.put(study, outcome);
        writing.schedule(WRITE_AFTER_MILLISECONDS);
    }

    private synchronized void remember(String study, Outcome outcome) {
        List<String> key = List.of(study, outcome.settings());
        recent.remove(key);
        recent.put(key, new SoftReference<>(outcome));
        if (recent.size() > MOST_REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    /** Returns the outcome of some settings if it is still in memory, as it is after an undo. */
    public synchronized Optional<Outcome> recall(String study, String settings) {
        return Optional.ofNullable(recent.get(List.of(study, settings))).map(SoftReference::get);
    }

    /** Returns the outcome of some settings, or else the latest of others. It may read a file. */
    public Optional<Outcome> find(String study, String settings, Optional<Path> workspace) {
        return recall(study, settings).or(() -> {
            flush();
            Optional<Outcome> read = best(study, settings, workspace).flatMap(ResultFile::read);
            read.ifPresent(outcome -> remember(study, outcome));
            return read;
        });
    }

    private Optional<Path> best(String study, String settings, Optional<Path> workspace) {
        List<Path> kept = Stream.concat(Stream.of(folder), workspace.map(ResultShelf::beside).stream())
                .map(in -> file(in, study))
                .filter(Files::isRegularFile)
                .toList();
        return kept.stream()
                .filter(file -> ResultFile.settings(file).equals(settings))
                .findFirst()
                .or(() -> kept.stream().findFirst());
    }

    private void writeWaiting() {
        for (String study : List.copyOf(waiting.keySet())) {
            Optional.ofNullable(waiting.remove(study))
                    .ifPresent(outcome -> ResultFile.write(outcome, file(folder, study)));
        }
    }

    /** Waits until all that was put is on disk. */
    public void flush() {
        writer.post(this::writeWaiting).waitFinished();
    }

    /** Puts the results of a workspace's studies beside its file, from here or from beside the file that it had before. */
    public void copyBeside(Workspace workspace, Path target, Optional<Path> before) throws IOException {
        flush();
        for (Item study : workspace.items()) {
            Optional<Path> source = best(study.id(), Signatures.ofSettings(workspace, study), before);
            if (source.isPresent()) {
                Files.copy(
                        source.get(),
                        file(Files.createDirectories(beside(target)), study.id()),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        prune(beside(target), workspace);
    }

    /** Deletes the user's copies of the results of other workspaces. */
    public void keepOnly(Workspace workspace) {
        flush();
        prune(folder, workspace);
    }

    private static void prune(Path in, Workspace workspace) {
        Set<Path> wanted =
                workspace.items().stream().map(item -> file(in, item.id())).collect(Collectors.toSet());
        UserFiles.in(in).stream()
                .filter(file -> file.toString().endsWith(EXTENSION) && !wanted.contains(file))
                .forEach(file -> file.toFile().delete());
    }
}
