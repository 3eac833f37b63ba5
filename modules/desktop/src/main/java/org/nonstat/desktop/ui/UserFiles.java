package org.nonstat.desktop.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.prefs.Preferences;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.NbPreferences;

/** What the desktop keeps in the user directory. */
public final class UserFiles {

    private static final String RECENT = "recent";
    private static final int MOST_RECENT = 6;

    private UserFiles() {}

    public static Preferences preferences() {
        return NbPreferences.forModule(UserFiles.class);
    }

    public static Path path(String name) {
        return org.openide.modules.Places.getUserDirectory().toPath().resolve(name);
    }

    /** Returns the files of a folder, which need not exist. */
    public static List<Path> in(Path folder) {
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .map(File::toPath)
                .sorted()
                .toList();
    }

    /** Returns a name that no file of a folder has yet, and makes the folder. */
    public static Path fresh(Path folder, String name, String extension) {
        folder.toFile().mkdirs();
        String stem = name.replaceFirst("\\.\\w{1,7}$", "").replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> folder.resolve(stem + (count == 1 ? "" : "-" + count) + "." + extension))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    public static int threads() {
        return preferences().getInt("threads", Runtime.getRuntime().availableProcessors());
    }

    public static void setThreads(int count) {
        preferences().putInt("threads", count);
    }

    public static List<Path> recent() {
        return preferences().get(RECENT, "").lines().map(Path::of).toList();
    }

    public static void remember(Path file) {
        preferences()
                .put(
                        RECENT,
                        Stream.concat(Stream.of(file.toAbsolutePath()), recent().stream())
                                .distinct()
                                .limit(MOST_RECENT)
                                .map(Path::toString)
                                .collect(Collectors.joining("\n")));
    }
}
