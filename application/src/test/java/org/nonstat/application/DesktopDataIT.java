package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JTabbedPaneFixture;
import org.assertj.swing.fixture.JTableFixture;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.Test;
import org.nonstat.testkit.EdfFile;

class DesktopDataIT extends DesktopSitting {

    @Test
    void theImportOffersOnlyTheOptionsOfTheFilesOwnKind() throws IOException {
        bench.click("Import");
        bench.chooseFile(new EdfFile(10).signal("Fp1", 100, i -> i % 17).save(folder.resolve("night.edf")));
        bench.importButton();
        assertThat(bench.texts()).doesNotContain("Cell separator", "Sheet", "Sampling rate");
        Screenshots.save(bench.frame(), "import-edf");
        JButton accept = bench.importButton();
        bench.until(
                "Enter to mean Import",
                () -> SwingUtilities.getWindowAncestor(accept).getMostRecentFocusOwner() == accept);
        bench.closeDialogs();

        bench.click("Import");
        bench.chooseFile(Files.writeString(folder.resolve("bare.csv"), "a;b\n1;2\n3;4\n"));
        bench.importButton();
        assertThat(bench.texts()).contains("Cell separator", "Sampling rate").doesNotContain("Sheet");
    }

    @Test
    void anImportedFileIsEditedAndTheEditUndone() throws IOException {
        Path file = Files.writeString(folder.resolve("own.csv"), "x\n1.5\n2.5\n3.5\n");
        bench.importFile(file);
        new JTabbedPaneFixture(bench.robot(), (JTabbedPane) bench.find("Views of the data")).selectTab("Table");
        JTableFixture cells = new JTableFixture(bench.robot(), (JTable) bench.find("Cells"))
                .selectCell(TableCell.row(0).column(1));
        bench.click("Delete Rows");
        cells.cell(TableCell.row(0).column(1)).click();
        bench.robot().enterText("7\n");
        bench.awaitWindow("own.csv *");
        assertThat(Arrays.stream(cells.contents()).map(row -> row[1])).containsExactly("7", "3.5", "");
        Inspection.check(bench);

        bench.menu("Edit", "Undo");
        bench.menu("Edit", "Undo");
        assertThat(Arrays.stream(cells.contents()).map(row -> row[1])).containsExactly("1.5", "2.5", "3.5", "");
        assertThat(file).hasContent("x\n1.5\n2.5\n3.5\n");
    }

    @Test
    void aFileThatChangesOutsideOutdatesItsStudyAndIsNotWrittenOverUnasked() throws IOException {
        Path file = Files.writeString(folder.resolve("outside.csv"), "x\n1\n2\n6\n");
        bench.importFile(file);
        bench.begin("Explore", "Summary statistics");
        assertThat(bench.awaitResult()).contains("mean of 3");
        Files.writeString(file, "x\n1\n2\n6\n11\n");
        bench.awaitText("Out of date: a file has changed");
        bench.click("Run it now");
        assertThat(bench.awaitResult()).contains("mean of 5");

        bench.clickInTree("outside.csv (file changed)", 2);
        bench.awaitText("Series 1 of 1");
        bench.until(
                "the new rows",
                () -> Screen.showing()
                        .filter(JTabbedPane.class::isInstance)
                        .map(JTabbedPane.class::cast)
                        .anyMatch(tabs -> {
                            tabs.setSelectedIndex(tabs.indexOfTab("Table"));
                            return Screen.within(tabs)
                                    .anyMatch(one -> one instanceof JTable cells && cells.getRowCount() == 5);
                        }));
        bench.click("Save Table");
        bench.awaitText("has been changed by another program");
    }

    @Test
    void aRenamedStudyIsComparedWithItsCopyAndAnExcerptShowsAllItsRows() {
        beginOnSample("daily.csv", "Strategies", "Backtest a strategy");
        bench.select("Strategy", "Moving-average cross");
        bench.awaitText("Moving-average cross returns");
        int trades = Integer.parseInt(bench.awaitResult().replaceFirst(".* in (\\d+) trades.*", "$1"));
        bench.click("Show all " + trades + " rows");
        bench.find(JTable.class, "all trades", table -> table.getRowCount() == trades);
        bench.menu("Study", "Duplicate");
        bench.awaitWindow("Backtest a strategy 2");
        bench.type("Fee", "1\n");
        bench.awaitResult();
        bench.menu("Edit", "Rename…");
        JTextField name = bench.find(
                JTextField.class, "the name", field -> field.getText().equals("Backtest a strategy 2"));
        GuiActionRunner.execute(() -> name.setText("Dear"));
        bench.click("OK");
        bench.clickInTree("Dear", 1);
        bench.robot().pressKeyWhileRunning(KeyEvent.VK_CONTROL, () -> bench.clickInTree("Backtest a strategy", 1));
        bench.menu("Study", "Compare Two Studies");

        assertThat(new JTableFixture(bench.robot(), (JTable) bench.find("Settings")).contents())
                .hasDimensions(1, 3)
                .matches(rows -> rows[0][0].equals("Fee"));
        bench.awaitCharts();
        Screenshots.save(bench.frame(), "comparison");
        Inspection.check(bench);
    }

    @Test
    void aGrowingFileIsFollowedUntilItIsStopped() throws IOException {
        List<String> rows = Files.readAllLines(Path.of(Outside.sample("recording.csv")));
        Path file = Files.write(folder.resolve("live.csv"), rows.subList(0, 11_000));
        bench.importFile(file);
        bench.begin("Detect", "Detect departures");
        bench.awaitResult();
        bench.type("Calm baseline, to", "200 s");
        bench.click("Follow as it grows");
        JList<?> alarms = (JList<?>) bench.find("Alarms as they come");
        int before = alarms.getModel().getSize();
        Files.write(file, rows.subList(11_000, 14_000), StandardOpenOption.APPEND);
        bench.until("an alarm", () -> alarms.getModel().getSize() > before);
        Pause.pause(1000);
        Screenshots.save(bench.frame(), "live");
        bench.click("Stop");
        bench.find("Run it now");
    }
}
