package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestMethodOrder(MethodOrderer.MethodName.class)
class DesktopIT {
    private static FrameFixture window;

    @BeforeAll
    static void start() throws Exception {
        window = Workbench.start(Launcher.HOME, Workbench.newUserDirectory());
    }

    @AfterEach
    void closeDialogs() {
        Workbench.closeDialogs(window);
    }

    @ParameterizedTest
    @CsvSource({
        "Check stationarity, The returns of close changed their behaviour",
        "Test a strategy, buy-and-hold",
        "Monitor a recording, leaves its baseline"
    })
    void aJourneyReachesItsChart(String journey, String finding) {
        Workbench.choose(window, "Welcome");
        Workbench.click(window, journey);
        Workbench.awaitChart(window);
        assertThat(window.textBox("findings").text()).contains(finding);
    }

    @Test
    void anImportedFileIsEditedAndTheEditUndone() throws IOException {
        Path file = Files.writeString(Workbench.newUserDirectory().resolve("own.csv"), "x\n1.5\n2.5\n3.5\n");
        Workbench.choose(window, "Import Data…");
        Workbench.chooseFile(window, file);
        Workbench.click(window, "Import");
        Workbench.await(window, "faces");
        window.tabbedPane("faces").selectTab("Table");
        JTable cells = window.table("cells").target();
        window.table("cells").selectCell(TableCell.row(0).column(1));
        Workbench.click(window, "Delete rows");
        GuiActionRunner.execute(() -> cells.setValueAt("7", 0, 1));
        assertThat(Arrays.stream(window.table("cells").contents()).map(row -> row[1]))
                .containsExactly("7", "3.5", "");
        Workbench.choose(window, "Undo");
        Workbench.choose(window, "Undo");
        assertThat(Arrays.stream(window.table("cells").contents()).map(row -> row[1]))
                .containsExactly("1.5", "2.5", "3.5", "");
        assertThat(file).hasContent("x\n1.5\n2.5\n3.5\n");
    }

    @Test
    void mistakesShowAtTheirFieldAndARunIsCancelled() {
        Workbench.choose(window, "Welcome");
        Workbench.click(window, "prices.csv");
        Workbench.await(window, "faces");
        Workbench.beginStudy(window, "stationarity");
        Workbench.fill(window, "window", "100,oops");
        Workbench.click(window, "Run");
        assertThat(((JTextArea) Workbench.await(window, "mistake in window")).getText())
                .contains("is not a value for --window");
        Workbench.fill(window, "window", "100:1000:10");
        Workbench.fill(window, "permutations", "1000000");
        Workbench.click(window, "Run");
        Workbench.click(window, "Cancel");
        window.button("Run").requireEnabled(Workbench.PATIENCE);
        window.textBox("mistake").requireText("Cancelled.");
    }
}
