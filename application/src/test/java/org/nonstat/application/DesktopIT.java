package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.workspace.Workspace;

class DesktopIT extends DesktopSitting {

    private static Path saveAs(String name) {
        Path file = folder.resolve(name + ".nonstat");
        bench.menu("File", "Save Workspace As…");
        bench.chooseFile(file);
        awaitSaved(file);
        return file;
    }

    private static void awaitSaved(Path file) {
        bench.until("the save", () -> bench.frame().getTitle().equals(file.getFileName() + " - Nonstat"));
        bench.awaitFree(bench.find("Save"));
    }

    private static Map<String, String> savedOptions(Path file) {
        bench.control(KeyEvent.VK_S);
        awaitSaved(file);
        return Workspace.read(file).items().get(1).arguments().asText();
    }

    @ParameterizedTest
    @CsvSource({
        "Check stationarity, The returns of close changed their behaviour",
        "Build on it, A changes",
        "Monitor a recording, leaves its baseline"
    })
    void theWelcomePageLeadsToAResult(String start, String finding) {
        bench.click(start + ", on a sample");
        assertThat(bench.awaitResult()).contains(finding);
        Screenshots.save(bench.frame(), "welcome-" + start.replace(' ', '-'));
        if (start.equals("Build on it")) {
            bench.awaitText("From Java");
            bench.click((JComponent) bench.find("Page of help").getComponent(0));
            bench.control(KeyEvent.VK_W);
        }
    }

    @Test
    void theTradersSampleOpensOnItsTrades() {
        bench.click("Try a strategy, on a sample");
        bench.find("Worst Trade");
        bench.awaitText("Return +");
    }

    @Test
    void anUndoFromTheTreeChangesTheFormTheResultAndTheFileAlike() {
        beginOnSample("daily.csv", "Strategies", "Backtest a strategy");
        bench.type("Fee", "1%");
        bench.press(KeyEvent.VK_ENTER);
        String atOne = bench.awaitResult();
        Path file = saveAs("fees");
        bench.type("Fee", "5");
        bench.press(KeyEvent.VK_ENTER);
        assertThat(bench.awaitResult()).isNotEqualTo(atOne);

        bench.clickInTree("Backtest a strategy", 1);
        bench.control(KeyEvent.VK_Z);

        assertThat(savedOptions(file)).containsEntry("fee", "0.01");
        assertThat(bench.value("Fee")).isEqualTo("1");
        assertThat(bench.awaitResult()).isEqualTo(atOne);
    }

    @Test
    void undoInAFieldUndoesOnlyTypingAndRedoBringsAStudyBackWithItsResult() {
        beginOnSample("daily.csv", "Explore", "Draw a histogram");
        String headline = bench.awaitResult();
        bench.type("Bins", "7");
        IntStream.range(0, 4).forEach(k -> bench.control(KeyEvent.VK_Z));
        assertThat(bench.value("Bins")).isEmpty();
        assertThat(bench.tree()).containsExactly("daily.csv", "Draw a histogram");

        bench.clickInTree("Draw a histogram", 1);
        bench.press(KeyEvent.VK_DELETE);
        bench.until("the removal", () -> !bench.texts().contains("Bins"));
        bench.focus(bench.treeView());
        bench.control(KeyEvent.VK_Z);
        bench.clickInTree("Draw a histogram", 2);
        assertThat(bench.awaitResult()).isEqualTo(headline);
    }

    @Test
    void aStaleOrFailedResultSaysSoAndAMistakeStandsAtItsField() {
        beginOnSample("daily.csv", "Strategies", "Backtest a strategy");
        bench.click("Run when I change it");
        bench.type("Fee", "0,2");
        bench.awaitText("Out of date: its settings");
        Screenshots.save(bench.frame(), "study-stale");
        bench.type("Fee", "70");
        bench.awaitText("Give a percentage from 0% to 50%.");
        bench.type("Fee", "");
        bench.type("Long while", "close above");
        bench.press(KeyEvent.VK_ENTER);
        bench.awaitText("The study could not run.");
        bench.find("Set “Long while”");
        Screenshots.save(bench.frame(), "study-failed");
        Inspection.check(bench);
        assertThat(GuiActionRunner.execute(() -> Screen.showing()
                        .filter(one -> Screen.name(one).equals("Export"))
                        .map(Component::isEnabled)
                        .toList()))
                .containsExactly(false);
    }

    @Test
    void aLongRunIsStopped() {
        beginOnSample("prices.csv", "Stationarity", "Measure stationarity");
        bench.type("Shuffled copies", "1000000");
        bench.press(KeyEvent.VK_ENTER);
        bench.click("Stop");
        bench.awaitText("Out of date");
    }

    @Test
    void theNextStepsCarryTheSettingsAndAHeatMapTellsItsCells() {
        beginOnSample("daily.csv", "Strategies", "Backtest a strategy");
        bench.select("Strategy", "Moving-average cross");
        bench.type("Fast average", "10");
        bench.type("Fee", "0.01");
        bench.press(KeyEvent.VK_ENTER);
        for (String next : List.of("Test a strategy", "Optimise a strategy")) {
            bench.awaitResult();
            bench.click(next);
            bench.awaitWindow(next);
            assertThat(bench.value("Fee")).isEqualTo("0.01");
        }
        bench.awaitResult();
        assertThat(Stream.of("from", "to", "by").map(end -> bench.value("Fast average, " + end)))
                .containsExactly("5", "25", "5");
        JComponent map = bench.find("Mean over deviation, by setting");
        bench.reveal(map);
        bench.awaitCharts();
        bench.robot().moveMouse(map, map.getWidth() * 9 / 20, map.getHeight() * 2 / 5);
        bench.until(
                "the cell",
                () -> map.getAccessibleContext()
                        .getAccessibleDescription()
                        .matches("fast: 15; slow: \\d+; mean over deviation: -?0\\.\\d+"));
        String best = bench.awaitResult().replaceFirst(".*fast=(\\d+).*", "$1");
        bench.click("Stress-test a strategy");
        bench.awaitWindow("Stress-test a strategy");
        bench.awaitResult();
        assertThat(List.of(bench.value("Fast average, from"), bench.value("Fast average, to")))
                .containsExactly(best, "");
    }

    @Test
    void whatIsLearntIsRecognised() {
        beginOnSample("prices.csv", "Regimes", "Learn states");
        bench.click("Recognise states");
        bench.awaitWindow("Recognise states");
        assertThat(bench.awaitResult()).contains("state");
    }

    @Test
    void aStudyIsMadeAndReadByTheKeyboardAlone() {
        bench.click("recording.csv");
        bench.find("Views of the data");
        bench.control(KeyEvent.VK_K);
        bench.robot().enterText("histogram\n");
        bench.awaitWindow("Draw a histogram");
        bench.awaitResult();
        for (int tabs = 0; !focused().equals("Bins"); tabs++) {
            assertThat(tabs).isLessThan(4);
            bench.press(KeyEvent.VK_TAB);
        }
        bench.robot().enterText("11");
        bench.press(KeyEvent.VK_UP);
        bench.press(KeyEvent.VK_ENTER);
        bench.awaitText("12 bins");
        bench.awaitResult();
        bench.press(KeyEvent.VK_F6);
        for (int tabs = 0; !Screen.isA(owner(), "ChartView"); tabs++) {
            assertThat(tabs).isLessThan(9);
            bench.press(KeyEvent.VK_TAB);
        }
        bench.awaitCharts();
        bench.press(KeyEvent.VK_RIGHT);
        assertThat(owner().getAccessibleContext().getAccessibleDescription()).matches("A: -?[\\d.]+( to .*)?;.*");
    }

    private static Component owner() {
        return KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
    }

    private static String focused() {
        return GuiActionRunner.execute(() -> Screen.name(owner()));
    }

    @Test
    void aWorkspaceOfTheReleaseOpensAndOneThatIsSavedBringsItsTabsAndResults() {
        bench.menu("File", "Open Workspace…");
        bench.chooseFile(Path.of(Outside.sample("workspace.nonstat")));
        bench.clickInTree("stationarity", 2);
        bench.click("Run it now");
        String headline = bench.awaitResult();
        Path file = saveAs("copy");
        assertThat(folder.resolve("copy.nonstat-results")).isDirectoryContaining("glob:**.result");

        beginAnew();
        bench.menu("File", "Open Workspace…");
        bench.chooseFile(file);
        assertThat(bench.awaitResult()).isEqualTo(headline);
    }

    @Test
    void theHelpOnKeysListsEachOnItsOwn() {
        bench.menu("Help", "Key");
        bench.until("the keys", () -> bench.texts().containsAll(List.of("Ctrl+K", "Ctrl+Space", "Ctrl+Tab")));
        bench.click((JComponent) bench.find("Page of help").getComponent(0));
        bench.control(KeyEvent.VK_W);
    }

    @Test
    void theAboutBoxNamesTheVersionAndTheLibraries() {
        bench.menu("Help", "About Nonstat");
        assertThat(((JTextArea) bench.find("Licence and libraries")).getText())
                .contains("Apache License 2.0", "JFreeChart");
        assertThat(bench.texts()).anyMatch(words -> words.matches("Version \\d+\\.\\d+.*"));
        Screenshots.save(bench.frame(), "about");
        Inspection.check(bench);
    }
}
