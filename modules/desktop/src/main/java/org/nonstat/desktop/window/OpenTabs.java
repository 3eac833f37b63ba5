package org.nonstat.desktop.window;

import java.awt.Component;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The items whose windows are open, as a list that outlives a crash, and that is saved beside a workspace. */
public final class OpenTabs {

    private static final String FILE = "tabs.txt";
    private static final RequestProcessor WRITER = new RequestProcessor("nonstat-tabs");

    private OpenTabs() {}

    /** Each line is a face and an id, in the order of the tabs. The tab in front is named once more at the end. */
    static List<String> now() {
        WindowManager windows = WindowManager.getDefault();
        List<ItemWindow> open = windows.getModes().stream()
                .flatMap(mode -> Arrays.stream(windows.getOpenedTopComponents(mode)))
                .filter(ItemWindow.class::isInstance)
                .map(ItemWindow.class::cast)
                .filter(window -> window.face() != Face.COMPARISON)
                .toList();
        return Stream.concat(open.stream(), open.stream().filter(Component::isShowing))
                .map(window -> window.face() + " " + window.id())
                .toList();
    }

    static void write(List<String> tabs, Path folder) {
        try {
            if (!tabs.isEmpty() || Files.isDirectory(folder)) {
                Files.write(Files.createDirectories(folder).resolve(FILE), tabs);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> read(Path folder) {
        try {
            return Files.readAllLines(folder.resolve(FILE));
        } catch (IOException e) {
            return List.of();
        }
    }

    static void show(List<String> tabs) {
        for (int i = 0; i < tabs.size(); i++) {
            for (Face face : List.of(Face.STUDY, Face.DATA, Face.SHARED)) {
                String id = tabs.get(i).replaceFirst("^" + face + " ", "");
                if (WorkspaceController.get()
                        .model()
                        .find(id)
                        .filter(item -> face == Face.of(item) || (face == Face.DATA && !item.isShared()))
                        .isPresent()) {
                    ItemWindow window = face.window(id);
                    window.open();
                    if (tabs.indexOf(tabs.get(i)) < i) {
                        window.requestActive();
                    }
                }
            }
        }
    }

    /** Opens the tabs that the platform forgot in a crash, and from then on keeps the list. */
    public static void restore() {
        Path folder = UserFiles.path("results");
        Background.run("", context -> read(folder), tabs -> {
            if (!now().containsAll(tabs)) {
                show(tabs);
            }
            TopComponent.getRegistry().addPropertyChangeListener(event -> {
                if (WindowManager.getDefault().getMainWindow().isShowing()) {
                    List<String> open = now();
                    WRITER.execute(() -> write(open, folder));
                }
            });
        });
    }
}
