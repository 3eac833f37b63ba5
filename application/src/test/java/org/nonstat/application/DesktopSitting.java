package org.nonstat.application;

import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** One desktop for all the tests of a class. */
abstract class DesktopSitting {

    static Workbench bench;
    static Path folder;

    @BeforeAll
    static void start() throws Exception {
        folder = Workbench.newUserDirectory();
        bench = Workbench.start(Launcher.HOME, folder);
    }

    /** Each test has a workspace of its own. */
    @BeforeEach
    void beginAnew() {
        bench.closeDialogs();
        bench.menu("File", "New Workspace");
        bench.until("a new workspace", () -> {
            Screen.showing()
                    .filter(one -> Screen.name(one).equals("Discard"))
                    .findFirst()
                    .ifPresent(discard -> SwingUtilities.invokeLater(((JButton) discard)::doClick));
            return bench.texts().stream().anyMatch(words -> words.startsWith("Your data and their studies"))
                    && bench.frame().getTitle().equals("Nonstat");
        });
        bench.menu("Window", "Welcome");
    }

    static void beginOnSample(String sample, String category, String title) {
        bench.click(sample);
        bench.awaitWindow(sample);
        bench.begin(category, title);
        bench.awaitResult();
    }
}
