package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dialog;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JTabbedPaneFixture;
import org.assertj.swing.timing.Pause;
import org.nonstat.api.Words;

/** The two sittings of {@link JourneysIT}: a catalogue, a plugin and the exit, and then the return. */
final class Journeys {

    private Workbench bench;
    private Watchdog watchdog;
    private Path folder;
    private String look;

    public static void main(String[] words) {
        Sitting.crashAfter(() -> {
            Journeys journeys = new Journeys();
            journeys.folder = Path.of(words[1]);
            journeys.look = words[2];
            journeys.bench = Workbench.start(Launcher.HOME, journeys.folder);
            journeys.watchdog = new Watchdog(journeys.bench.robot());
            if (words[0].equals("first")) {
                journeys.findAChange();
                journeys.installAPlugin(Path.of(words[3]));
                journeys.useThePlugin();
                journeys.quit();
            } else {
                journeys.findAllAsItWas();
            }
        });
    }

    private void picture(int journey, String name) {
        bench.awaitCharts();
        watchdog.step("");
        Pause.pause(300);
        Screenshots.save(bench.frame(), "journey-" + journey + "-" + name + "-" + look);
        Inspection.check(bench);
    }

    /** The real catalogue, or else magnitudes of our own that rise by 1 for some hours on the day of the Tōhoku earthquake. */
    private Path catalogue() throws IOException {
        Path real = Outside.ROOT
                .resolve(System.getProperty("nonstat.data", ""))
                .resolve("seismic/usgs_japan_2000_2026.csv");
        Random random = new Random(4);
        return Files.exists(real)
                ? real
                : Files.writeString(
                        folder.resolve("catalogue.csv"),
                        IntStream.range(0, 2000)
                                .mapToObj(k -> String.format(
                                        Locale.ROOT,
                                        "%s,36,141,30,%.1f%n",
                                        Instant.parse("2011-03-11T12:00:00Z").plusSeconds(600L * (k - 1000)),
                                        4.5 - 0.4 * Math.log(random.nextDouble()) + (k >= 1000 && k < 1060 ? 1 : 0)))
                                .collect(Collectors.joining("", "time,latitude,longitude,depth,mag\n", "")));
    }

    private void findAChange() throws IOException {
        picture(4, "1-welcome");
        Path file = catalogue();
        watchdog.step("4 choose the file");
        bench.click("Import");
        bench.chooseFile(file);
        watchdog.step("4 import it");
        JButton accept = bench.importButton();
        bench.awaitText("The main series is mag.");
        picture(4, "2-import");
        watchdog.step("4 see the data");
        bench.click(accept);
        bench.find("Views of the data");
        picture(4, "3-data");
        watchdog.step("4 search");
        bench.type("Search for a study", "change");
        bench.find("Studies that were found");
        picture(4, "4-search");
        watchdog.step("4 run the study");
        bench.press(KeyEvent.VK_ENTER);
        bench.awaitWindow("Find change points");
        String headline = bench.awaitResult();
        assertThat(headline).contains("mag changes", "2011-03-11");
        picture(4, "5-result");
        watchdog.step("4 go from the table to the chart");
        JTable changes = (JTable) bench.find("Changes");
        bench.reveal(changes);
        picture(4, "6-table");
        watchdog.step("4 go from the table to the chart");
        bench.robot().click(changes, new Point(40, 8));
        JComponent chart = bench.find(
                JComponent.class,
                "the chart",
                one -> Screen.isA(one, "ChartView") && one.getVisibleRect().height == one.getHeight());
        bench.robot().moveMouse(chart, chart.getWidth() / 4, chart.getHeight() / 2);
        picture(4, "7-chart");
        watchdog.step("4 export the page");
        bench.click("Export");
        bench.find("This Page as HTML…");
        picture(4, "8-export");
        watchdog.step("4 export the page");
        bench.menu("This Page as HTML…");
        Path page = folder.resolve("changes.html");
        bench.chooseFile(page);
        bench.until("the page", () -> Files.exists(page));
        assertThat(page).content().contains("mag changes", "2011-03-11", "data:image/png");
    }

    private void installAPlugin(Path file) {
        watchdog.step("5 the platform's Plugins window");
        bench.menu("Tools", "Plugins");

        tab("Downloaded");
        bench.click(button("Add Plugins"));
        bench.chooseFile(file);
        JButton install = button("Install");
        picture(5, "1-downloaded");
        watchdog.step("5 the platform's Plugins window");
        bench.click(install);
        bench.click(button("Next"));
        bench.click(
                bench.find(JCheckBox.class, "the licence", box -> box.getText().contains("accept")));
        bench.click(bench.find(JButton.class, "Install", one -> "Install".equals(one.getText()) && one != install));
        bench.click(button("Continue"));
        bench.click(button("Finish"));

        tab("Installed (1)");
        JTable installed = bench.find(
                JTable.class,
                "the installed plugins",
                table -> cells(table).anyMatch(cell -> cell.contains("Example plugin")));
        assertThat(GuiActionRunner.execute(() -> cells(installed)
                        .filter(cell -> cell.matches(".*(Nonstat|plugin).*"))
                        .toList()))
                .containsExactly("Example plugin");
        picture(5, "2-installed");
        bench.click(button("Close"));
    }

    private void tab(String title) {
        JTabbedPane tabs = bench.find(
                JTabbedPane.class, title, one -> one.indexOfTab(title) >= 0 && one.isEnabledAt(one.indexOfTab(title)));
        bench.reveal(tabs);
        new JTabbedPaneFixture(bench.robot(), tabs).selectTab(title);
    }

    private static Stream<String> cells(JTable table) {
        return IntStream.range(0, table.getRowCount() * table.getColumnCount())
                .mapToObj(
                        k -> String.valueOf(table.getValueAt(k / table.getColumnCount(), k % table.getColumnCount())));
    }

    private JButton button(String text) {
        return bench.find(
                JButton.class,
                text,
                one -> one.getText() != null
                        && one.getText().startsWith(text)
                        && SwingUtilities.getWindowAncestor(one) instanceof Dialog);
    }

    private void useThePlugin() throws IOException {
        watchdog.step("5 use its action");
        bench.menu("Window", "Welcome");
        bench.click("daily.csv");
        bench.awaitWindow("daily.csv");
        bench.find("Views of the data");
        bench.menu("Tools");
        bench.find("Show the Size of the File");
        picture(5, "3-action");
        watchdog.step("5 use its action");
        bench.menu("Show the Size of the File");
        bench.awaitText("The file has " + Words.count(Files.size(Path.of(Outside.sample("daily.csv")))) + " bytes.");
        watchdog.step("5 use its analysis");
        bench.menu("Window", "Welcome");
        bench.menu("Window", "Close Window");
        bench.clickInTree("daily.csv", 2);
        bench.menu("Window", "Close Window");
        bench.clickInTree("daily.csv", 1);
        bench.begin("Explore", "Count runs");
        assertThat(bench.awaitResult()).startsWith("The series moves in");
        assertThat(bench.texts())
                .containsSubsequence("Moves", "Smallest move", "Table", "Runs to list")
                .containsSubsequence("Does it turn as often as chance would?", "Which runs are the longest?");
        picture(5, "4-analysis");
        watchdog.step("5 use its strategy");
        bench.begin("Strategies", "Backtest a strategy");
        bench.awaitResult();
        bench.select("Strategy", "Streak");
        bench.type("Rises", "3");
        bench.type("Fee", "0.01%");
        bench.press(KeyEvent.VK_ENTER);
        bench.until(
                "the fee",
                () -> bench.texts().stream()
                        .noneMatch(words -> words.contains("No costs were charged") || words.contains("earlier one")));
        assertThat(bench.awaitResult()).startsWith("Streak");
        picture(5, "5-strategy");
        watchdog.step("5 use its view");
        JTabbedPaneFixture views = new JTabbedPaneFixture(
                        bench.robot(), (JTabbedPane) bench.find("Views of the result"))
                .selectTab("Tally");
        assertThat(((JTextArea) bench.find("Tally of the trades")).getText()).contains("trades", "|||||");
        picture(5, "6-view");
        views.selectTab("Result");
    }

    /** The tabs, every text, and where each of our windows stands. */
    private List<String> screen() {
        return GuiActionRunner.execute(() -> Stream.of(
                        Screen.showing()
                                .filter(one -> Screen.isA(one, "TabDisplayer"))
                                .flatMap(tabs -> IntStream.range(
                                                0, tabs.getAccessibleContext().getAccessibleChildrenCount())
                                        .mapToObj(k -> "tab "
                                                + tabs.getAccessibleContext()
                                                        .getAccessibleChild(k)
                                                        .getAccessibleContext()
                                                        .getAccessibleName())),
                        Screen.showing()
                                .filter(one -> Screen.isA(one, "Pane"))
                                .sorted(Comparator.comparing(Screen::name))
                                .flatMap(window -> Stream.concat(
                                        Stream.of(Screen.name(window) + " is about "
                                                + Math.round(window.getWidth() / 40.0) * 40 + " wide"),
                                        Screen.within(window)
                                                .map(one -> one instanceof JTextField field
                                                        ? field.getText()
                                                        : one instanceof JLabel label ? label.getText() : null)
                                                .filter(Objects::nonNull))))
                .flatMap(lines -> lines)
                .toList());
    }

    private List<String> results() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("results"))) {
            return files.filter(file -> file.toString().endsWith(".result"))
                    .sorted()
                    .map(file -> file.getFileName() + " " + file.toFile().lastModified())
                    .toList();
        }
    }

    private void quit() throws IOException {
        Files.write(folder.resolve("tree.txt"), bench.tree());
        watchdog.step("6 open the help");
        bench.clickInTree("Find change points", 2);
        bench.awaitWindow("Find change points");
        bench.press(KeyEvent.VK_F1);
        bench.awaitText("How to read it");
        picture(6, "1-before");
        Files.write(folder.resolve("screen.txt"), screen());
        watchdog.report();
        bench.menu("File");
        SwingUtilities.invokeLater(((JMenuItem) bench.find("Exit"))::doClick);
        Pause.pause(Screen.PATIENCE.duration());
        throw new AssertionError("it did not quit: " + bench.texts());
    }

    private void findAllAsItWas() throws IOException {
        List<String> kept = results();
        watchdog.step("6 come back");
        assertThat(bench.awaitResult()).contains("mag changes");
        picture(6, "2-after");
        assertThat(screen())
                .isEqualTo(Files.readAllLines(folder.resolve("screen.txt")))
                .contains("tab Count runs")
                .doesNotContain("tab Welcome", "tab daily.csv");
        watchdog.step("6 look at the other studies");
        bench.click((JComponent) bench.find("Page of help").getComponent(0));
        bench.control(KeyEvent.VK_W);
        bench.until("the tree", () -> bench.texts().stream().noneMatch("How to read it"::equals));
        assertThat(bench.tree())
                .isEqualTo(Files.readAllLines(folder.resolve("tree.txt")))
                .hasSize(6);
        bench.clickInTree("Backtest a strategy", 2);
        bench.awaitWindow("Backtest a strategy");
        assertThat(bench.awaitResult()).startsWith("Streak");
        assertThat(List.of(bench.value("Rises"), bench.value("Fee"))).containsExactly("3", "0.01");
        picture(6, "3-strategy");
        // A run would have written its result anew by now.
        Pause.pause(3000);
        assertThat(results()).hasSize(3).isEqualTo(kept);
        watchdog.report();
    }
}
