package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.awt.Dialog;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JTabbedPaneFixture;
import org.assertj.swing.fixture.JTableFixture;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.Test;
import org.nonstat.workspace.Mark;
import org.nonstat.workspace.Workspace;

/** The recording viewer and the strategy workbench, beyond their journeys. */
class ViewsIT extends DesktopSitting {
    private static void answer(String words) {
        JTextField line = bench.find(
                JTextField.class, "the question", field -> SwingUtilities.getWindowAncestor(field) instanceof Dialog);
        GuiActionRunner.execute(() -> line.setText(words));
        bench.click("OK");
    }

    private static void picture(String name) {
        bench.awaitCharts();
        Screenshots.save(bench.frame(), name);
        Inspection.check(bench);
    }

    @Test
    void thePlaceAndTheZoomSurviveEveryChangeOfChannels() {
        bench.click("eeg.edf");
        bench.clickEvent("eyes closed #2");
        bench.awaitDescription("Traces", "19 of 19 channels, from 0:2");
        String place = bench.description("Traces").replaceFirst(".*channels", "");
        bench.click("Channels");
        bench.robot().click(bench.find("Channels to show"), new Point(30, 8));
        bench.press(KeyEvent.VK_ESCAPE);
        bench.awaitDescription("Traces", "18 of 19 channels" + place);
        bench.click("Montage");
        bench.menu("Bipolar, longitudinal");
        bench.awaitDescription("Traces", "18 of 18 channels" + place);
        picture("traces-bipolar");
    }

    @Test
    void aMarkIsSavedWithTheWorkspaceExportedAndUndone() throws IOException {
        bench.click("eeg.edf");
        bench.awaitDescription("Traces", "19 of 19");
        bench.awaitCharts();
        bench.focus(bench.find("Traces"));
        bench.press(KeyEvent.VK_PAGE_DOWN);
        bench.press(KeyEvent.VK_ENTER);
        bench.menu("Name It as an Event…");
        answer("<html>my page");
        bench.clickEvent("<html>my page");
        picture("traces-marked");
        bench.click("Export the events");
        bench.menu("My Marks as BIDS Events…");
        Path events = folder.resolve("own_events.tsv");
        bench.chooseFile(events);
        bench.until("the events", () -> Files.exists(events));
        assertThat(events).hasContent("onset\tduration\ttrial_type\n10\t10\t<html>my page\n");
        Path saved = folder.resolve("marked.nonstat");
        bench.menu("File", "Save Workspace As…");
        bench.chooseFile(saved);
        bench.until("the save", () -> bench.frame().getTitle().startsWith("marked.nonstat - "));
        assertThat(Workspace.read(saved).items().get(0).marks())
                .containsExactly(Mark.of("<html>my page", "10s", "20s"));
        bench.menu("Edit", "Undo");
        JList<?> list = (JList<?>) bench.find("Events");
        bench.until("the mark to go", () -> Workbench.rows(list).noneMatch(row -> row.contains("my page")));
    }

    @Test
    void aGrowingFileIsFollowedAndItsAlarmComesOnTheTraces() throws IOException {
        List<String> rows = Files.readAllLines(Path.of(Outside.sample("recording.csv")));
        Path file = Files.write(folder.resolve("growing.csv"), rows.subList(0, 10_503));
        bench.importFile(file);
        bench.click("Analyse");
        bench.menu("Detect departures");
        bench.awaitResult();
        Files.write(file, rows.subList(10_503, 11_003), StandardOpenOption.APPEND);
        bench.clickInTree("growing.csv (file changed)", 2);
        bench.awaitCharts();
        Pause.pause(1000);
        bench.click("Follow");
        bench.awaitDescription("Traces", "to 3:40.0");
        JList<?> events = (JList<?>) bench.find("Events");
        bench.until("the baseline", () -> Workbench.rows(events).anyMatch(row -> row.contains("baseline")));
        String baseline =
                GuiActionRunner.execute(() -> Workbench.rows(events).findFirst().orElseThrow());
        Files.write(file, rows.subList(11_003, 12_403), StandardOpenOption.APPEND);
        bench.awaitDescription("Traces", "to 4:08.0");
        // The disturbance begins at 240 s.
        bench.until(
                "the alarm",
                () -> Screen.showing()
                        .filter(one -> Screen.name(one).equals("Events"))
                        .anyMatch(list -> Workbench.rows((JList<?>) list)
                                .anyMatch(row -> row.matches("4:0[0-7]\\.\\d +alarm.*"))));
        bench.clickEvent(baseline);
        bench.clickEvent("4:0");
        picture("traces-followed");
    }

    @Test
    void aSlowFileIsFollowedWholeAndAnAlarmIsToldBehindAnotherTab() throws IOException {
        Random random = new Random(3);
        List<String> rows = IntStream.range(0, 2400)
                .mapToObj(k -> k + "," + random.nextGaussian() + "," + (random.nextGaussian() + (k >= 2200 ? 10 : 0)))
                .toList();
        Path file = Files.write(
                Files.writeString(folder.resolve("slow.csv"), "seconds,a,b\n"),
                rows.subList(0, 2000),
                StandardOpenOption.APPEND);
        bench.importFile(file);
        bench.click("Follow");
        bench.begin("Detect", "Detect departures");
        bench.awaitResult();
        bench.clickInTree("slow.csv", 2);
        Files.write(file, rows.subList(2000, 2100), StandardOpenOption.APPEND);
        bench.clickInTree("slow.csv (file changed)", 2);
        Pause.pause(1500);
        bench.awaitDescription("Traces", "from 0:00 to 35:00");
        bench.clickInTree("Detect departures", 2);
        Files.write(file, rows.subList(2100, 2400), StandardOpenOption.APPEND);
        bench.awaitText("Alarm in slow.csv at 36:4");
    }

    @Test
    void theStatesOfAFilteredChannelLieOverTheRecordedOnes() {
        bench.click("eeg.edf");
        bench.awaitDescription("Traces", "19 of 19");
        bench.click("Filter");
        bench.menu("8–13 Hz");
        bench.awaitCharts();
        bench.begin("Regimes", "Learn states");
        assertThat(bench.awaitResult()).contains("eyes open", "eyes closed");
        bench.click("Recognise states");
        bench.awaitWindow("Recognise states");
        bench.awaitResult();
        bench.click("See it on the traces");
        bench.awaitWindow("eeg.edf");
        bench.awaitCharts();
        bench.click("Overlays");
        bench.menu("The file’s annotations");
        JList<?> events = (JList<?>) bench.find("Events");
        bench.until(
                "states alone",
                () -> events.getModel().getSize() > 2
                        && IntStream.range(0, events.getModel().getSize())
                                .allMatch(row -> events.getModel()
                                        .getElementAt(row)
                                        .toString()
                                        .contains("STATE")));
        picture("traces-states");
    }

    @Test
    void aRuleIsCompletedUnderlinedAndGivenItsFields() {
        beginOnSample("trend.csv", "Strategies", "Backtest a strategy");
        bench.click("Start from a template");
        bench.menu("Donchian breakout");
        assertThat(List.of(bench.value("Enter"), bench.value("Leave"))).containsExactly("55", "20");
        bench.type("Long while", "close > em");
        bench.find(
                JList.class,
                "the completions",
                list -> String.valueOf(list.getSelectedValue()).startsWith("ema(20)"));
        bench.press(KeyEvent.VK_ENTER);
        JTextArea rule = (JTextArea) bench.find("Long while");
        bench.until("the completion", () -> rule.getText().equals("close > ema(20)"));
        bench.robot().enterText(" + * 2");
        bench.until(
                "the underline",
                () -> Arrays.stream(rule.getHighlighter().getHighlights())
                        .anyMatch(line -> rule.getText()
                                .substring(line.getStartOffset(), line.getEndOffset())
                                .equals("*")));
        bench.awaitText("a number, a name or ( is missing.");
        picture("rule-mistake");
        bench.type("Long while", "close > sma(n1)");
        bench.type("N1", "30\n");
        bench.until("the result", () -> bench.texts().stream().noneMatch(words -> words.contains("earlier one")));
        assertThat(bench.awaitResult()).startsWith("The rule returns");
    }

    @Test
    void oneStrategyIsSharedACellOpensItsBacktestAndTheWorstFutureItsTrades() {
        beginOnSample("trend.csv", "Strategies", "Optimise a strategy");
        JComponent map = bench.find("Mean over deviation, by setting");
        bench.reveal(map);
        bench.awaitCharts();
        bench.robot().moveMouse(map, map.getWidth() / 5, map.getHeight() / 5);
        bench.awaitDescription("Mean over deviation, by setting", "fast: ");
        String[] cell = bench.description("Mean over deviation, by setting").split("[:;] ", -1);
        bench.robot().click(map, new Point(map.getWidth() / 5, map.getHeight() / 5));
        String backtest = "Backtest: fast=" + cell[1] + ", slow=" + cell[3];
        bench.awaitWindow(backtest);
        bench.find("Worst Trade");
        assertThat(List.of(bench.value("Fast average"), bench.value("Slow average")))
                .containsExactly(cell[1], cell[3]);
        bench.clickInTree("Moving-average cross", 2);
        bench.awaitText("Its studies");
        bench.type("Fee", "0.03");
        picture("strategy-item");
        bench.click("Test a strategy");
        bench.awaitWindow("Test a strategy");
        bench.awaitResult();
        assertThat(bench.tree())
                .containsExactly(
                        "trend.csv", "Moving-average cross", "Optimise a strategy", backtest, "Test a strategy");
        assertThat(bench.texts()).contains("the next open");
        bench.click("See the worst future");
        bench.awaitText("the worst");
        bench.awaitText("Return -");
        picture("strategy-worst-future");
        bench.click("Future to show");
        bench.menu("The best future");
        bench.awaitText("Return +");
        bench.clickInTree(backtest, 2);
        bench.awaitWindow(backtest);

        assertThat(List.of(bench.value("Fee"), bench.value("Fast average"))).containsExactly("0.03", cell[1]);
    }

    @Test
    void columnsAreAddedRenamedAndDeleted() throws IOException {
        Path file = Files.writeString(folder.resolve("columns.csv"), "a,b\n1,2\n3,4\n");
        bench.importFile(file);
        new JTabbedPaneFixture(bench.robot(), (JTabbedPane) bench.find("Views of the data")).selectTab("Table");
        JTableFixture cells = new JTableFixture(bench.robot(), (JTable) bench.find("Cells"));
        bench.click("Columns");
        bench.menu("Add a Column…");
        answer("c");
        bench.awaitFree(cells.target());
        cells.cell(TableCell.row(0).column(3)).click();
        bench.robot().enterText("5\n6\n");
        cells.cell(TableCell.row(0).column(2)).click();
        bench.click("Columns");
        bench.menu("Rename “b”…");
        answer("price, in $");
        bench.awaitFree(cells.target());
        cells.cell(TableCell.row(0).column(1)).click();
        bench.click("Columns");
        bench.menu("Delete “a”");
        bench.click("Save Table");
        bench.click("OK");
        bench.until("the save", () -> contentOf(file.toFile()).contains("price"));
        assertThat(Files.readAllLines(file)).containsExactly("\"price, in $\",c", "2,5", "4,6");
    }
}
