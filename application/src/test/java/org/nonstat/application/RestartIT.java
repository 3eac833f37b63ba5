package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JTree;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.Test;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

class RestartIT {
    /** The first sitting: a journey, a save, and a further study that a crash leaves unsaved. */
    public static void main(String[] folder) {
        int status = 1;
        try {
            Path userDirectory = Path.of(folder[0]);
            FrameFixture window = Workbench.start(Launcher.HOME, userDirectory);
            Workbench.click(window, "Check stationarity");
            Workbench.awaitChart(window);
            Workbench.choose(window, "Save Workspace As…");
            Workbench.chooseFile(window, userDirectory.resolve("mine.nonstat"));
            Workbench.until("the save", () -> window.target().getTitle().startsWith("mine.nonstat - "));
            Workbench.beginStudy(window, "histogram");
            Workbench.until("the recovery file", () -> Files.exists(userDirectory.resolve("recovery.nonstat")));
            Pause.pause(3000);
            status = 0;
        } catch (Exception | AssertionError e) {
            e.printStackTrace();
        }
        Runtime.getRuntime().halt(status);
    }

    @Test
    void savedAndUnsavedWorkAreBothThereAfterARestart() throws Exception {
        Outside.requireDisplay();
        Path userDirectory = Workbench.newUserDirectory();
        Run first = Launcher.execute(
                userDirectory,
                Path.of("").toAbsolutePath(),
                Map.of(),
                Stream.of(
                                Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")),
                                java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().stream(),
                                Stream.of(
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        getClass().getName(),
                                        userDirectory))
                        .flatMap(words -> words)
                        .toArray());
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(Workspace.read(userDirectory.resolve("mine.nonstat")).items())
                .extracting(Item::name)
                .containsExactly("prices.csv", "stationarity");

        FrameFixture window = Workbench.start(Launcher.HOME, userDirectory);
        Workbench.until("the workspace", () -> window.target().getTitle().startsWith("mine.nonstat *"));
        Workbench.until("its tree", () -> window.tree("items").target().getRowCount() > 0);
        JTree tree = window.tree("items").target();
        GuiActionRunner.execute(() -> tree.expandRow(0));
        Workbench.until("its studies", () -> window.tree("items").target().getRowCount() == 3);
        window.tree("items").doubleClickRow(1);
        Workbench.awaitChart(window);
        assertThat(window.textBox("findings").text()).contains("The returns of close changed their behaviour");
    }
}
