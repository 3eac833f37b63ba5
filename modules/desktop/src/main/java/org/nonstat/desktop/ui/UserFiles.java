package org.nonstat.desktop.ui;

import static org.nonstat.desktop.ui.Texts.text;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.prefs.Preferences;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Context;
import org.nonstat.api.Product;
import org.nonstat.output.Outputs;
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
        String stem = stem(name).replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> folder.resolve(stem + (count == 1 ? "" : "-" + count) + "." + extension))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    /** Returns a file's name without its extension. */
    public static String stem(String name) {
        return name.replaceFirst("\\.\\w{1,7}$", "");
    }

    /** What is written to a file. */
    public interface Content {
        void write(OutputStream out) throws IOException;
    }

    /** Saves a file in the background, whole or not at all, and says so in the status bar. */
    public static void save(Path file, Content content) {
        Background.run(
                text("file.saving", String.valueOf(file.getFileName())),
                context -> {
                    Outputs.save(
                            new Product() {
                                @Override
                                public List<String> extensions() {
                                    return List.of(String.valueOf(file.getFileName())
                                            .replaceFirst(".*\\.", "")
                                            .toLowerCase(Locale.ROOT));
                                }

                                @Override
                                public void write(String extension, OutputStream out, Context ignored)
                                        throws IOException {
                                    content.write(out);
                                }
                            },
                            file,
                            context);
                    return file;
                },
                saved -> Dialogs.status(text("file.saved", saved.toString())));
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
