package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JTable;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.Test;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

class RestartIT {

    /** The first sitting: a study that is saved, and then another and an edit of a library that a crash leaves unsaved. */
    public static void main(String[] folder) {
        Sitting.crashAfter(() -> {
            Path user = Path.of(folder[0]);
            Workbench bench = Workbench.start(Launcher.HOME, user);
            bench.click("Check stationarity, on a sample");
            bench.awaitResult();
            bench.menu("File", "Save Workspace As…");
            bench.chooseFile(user.resolve("mine.nonstat"));
            bench.until("the save", () -> bench.frame().getTitle().startsWith("mine.nonstat - "));
            bench.begin("Explore", "Draw a histogram");
            bench.awaitResult();
            bench.menu("Window", "Welcome");
            bench.click("library.json");
            JTable states = (JTable) bench.find("States");
            GuiActionRunner.execute(() -> states.setValueAt("renamed", 0, 0));
            bench.until("the copy of the library", () -> Files.exists(user.resolve("unsaved/library-recovered.json")));
            Pause.pause(3000);
        });
    }

    @Test
    void savedAndUnsavedWorkAreBothThereAfterACrash() throws Exception {
        Outside.requireDisplay();
        Path user = Workbench.newUserDirectory();
        Sitting.run(RestartIT.class, user, List.of(), user);
        assertThat(Workspace.read(user.resolve("mine.nonstat")).items())
                .extracting(Item::name)
                .containsExactly("prices.csv", "Measure stationarity");

        Workbench bench = Workbench.start(Launcher.HOME, user);
        bench.awaitText("there were unsaved edits");
        bench.click("OK");
        bench.awaitWindow("library-recovered.json");
        JTable states = (JTable) bench.find("States");
        assertThat(GuiActionRunner.execute(() -> states.getValueAt(0, 0))).isEqualTo("renamed");
        assertThat(bench.frame().getTitle()).startsWith("mine.nonstat *");
        bench.awaitCharts();
        Screenshots.save(bench.frame(), "library");
        Inspection.check(bench);
        bench.clickInTree("Draw a histogram", 2);
        assertThat(bench.awaitResult()).contains("bins");
        bench.clickInTree("Measure stationarity", 2);
        bench.awaitWindow("Measure stationarity");
        assertThat(bench.awaitResult()).contains("The returns of close changed their behaviour");
    }
}
