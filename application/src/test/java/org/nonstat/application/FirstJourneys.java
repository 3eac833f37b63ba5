package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTEvent;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JList;
import javax.swing.JTable;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JTableFixture;
import org.assertj.swing.timing.Pause;

/** A trader's and two researchers' ways from a first start, for {@link JourneysIT}. Every press of a button of the mouse is counted. */
final class FirstJourneys {
    /** The test sets the file chooser's choice itself, where a user clicks the file and then Open. */
    private static final int IN_THE_CHOOSER = 2;

    private final AtomicInteger clicks = new AtomicInteger(IN_THE_CHOOSER);
    private Workbench bench;
    private Watchdog watchdog;
    private String journey;
    private String look;

    public static void main(String[] words) {
        Sitting.crashAfter(() -> {
            FirstJourneys walk = new FirstJourneys();
            walk.journey = words[0];
            walk.look = words[2];
            walk.bench = Workbench.start(Launcher.HOME, Path.of(words[1]));
            walk.watchdog = new Watchdog(walk.bench.robot());
            Toolkit.getDefaultToolkit()
                    .addAWTEventListener(
                            event -> walk.clicks.addAndGet(event.getID() == MouseEvent.MOUSE_PRESSED ? 1 : 0),
                            AWTEvent.MOUSE_EVENT_MASK);
            walk.watchdog.step(walk.journey + " import the file");
            walk.bench.click("Import");
            walk.bench.chooseFile(Path.of(words[3]));
            switch (walk.journey) {
                case "1" -> walk.tryACross();
                case "2" -> walk.findASeizure();
                default -> walk.learnFromAnnotations();
            }
            walk.watchdog.report();
            System.out.println("clicks " + walk.clicks);
        });
    }

    /** The step is what the user does next. */
    private void picture(String name, String next) {
        bench.awaitCharts();
        watchdog.step("");
        Pause.pause(300);
        Screenshots.save(bench.frame(), "journey-" + journey + "-" + name + "-" + look);
        Inspection.check(bench);
        watchdog.step(journey + " " + next);
    }

    private void tryACross() {
        bench.click(bench.importButton());
        bench.find("Candles");
        picture("1-candles", "backtest");
        bench.begin("Strategies", "Backtest a strategy");
        bench.awaitResult();
        bench.select("Strategy", "Moving-average cross");
        bench.type("Fee", "0.01\n");
        bench.until(
                "the fee",
                () -> bench.texts().stream().anyMatch(words -> words.startsWith("Moving-average cross returns"))
                        && bench.texts().stream()
                                .noneMatch(words ->
                                        words.contains("No costs were charged") || words.contains("earlier one")));
        assertThat(bench.awaitResult()).contains("in 86 trades");
        picture("2-backtest", "see the trades");
        bench.click("See the trades");
        JTable trades = (JTable) bench.find("Every trade");
        picture("3-trades", "go to the worst");
        bench.click("Worst Trade");
        String[][] rows = new JTableFixture(bench.robot(), trades).contents();
        String[] worst = Arrays.stream(rows)
                .min(Comparator.comparingDouble(row -> Double.parseDouble(row[5].replace("%", ""))))
                .orElseThrow();
        assertThat(rows[GuiActionRunner.execute(trades::getSelectedRow)]).isEqualTo(worst);
        picture("4-worst-trade", "optimise");
        String[] inView = bench.description("Candles").split("From | to ", -1);
        assertThat(List.of(inView[1], worst[0], worst[1], inView[2])).isSorted();
        bench.begin("Strategies", "Optimise a strategy");
        assertThat(bench.awaitResult()).contains("cannot be told from luck");
        assertThat(bench.value("Fee")).isEqualTo("0.01");
        picture("5-luck", "");
    }

    private void findASeizure() {
        bench.importButton();
        bench.type("Sampling rate", "100");
        bench.awaitText("8 min 20 s");
        picture("1-rate", "see the traces");
        bench.click(bench.importButton());
        bench.awaitDescription("Traces", "19 of 19 channels, from 0:00.0 to 0:10.0");
        picture("2-traces", "mark a baseline");
        bench.click("Time on the screen");
        bench.menu("The whole recording");
        bench.awaitDescription("Traces", "to 8:20");
        bench.drag(bench.find("Traces"), 0.02, 0.33);
        bench.find("Make It the Baseline, and Detect");
        picture("3-baseline", "detect");
        bench.menu("Make It the Baseline, and Detect");
        bench.awaitWindow("Detect departures");
        // The documented onset is at 350 s.
        assertThat(bench.awaitResult()).containsPattern("leaves its baseline at 5 min 5\\d");
        picture("4-detect", "go to the alarm");
        JTable alarms = (JTable) bench.find("Alarms");
        bench.reveal(alarms);
        bench.robot().click(alarms, new Point(30, alarms.getHeight() - 8));
        bench.until(
                "the alarm in view",
                () -> bench.description("Traces").matches(".*from 5:[34]\\d\\S* to 6:[012]\\d\\S*"));
        JList<?> events = (JList<?>) bench.find("Events");
        bench.until(
                "the alarm in the list",
                () -> String.valueOf(events.getSelectedValue()).contains("ALARM"));
        picture("5-alarm", "");
    }

    private void learnFromAnnotations() {
        bench.click(bench.importButton());
        bench.awaitText("All events (38)");
        picture("1-traces", "filter");
        assertThat(Integer.parseInt(bench.description("Traces").replaceFirst(" of 64 channels.*", "")))
                .isGreaterThanOrEqualTo(32);
        bench.click("Filter");
        bench.menu("0.5–40 Hz");
        bench.awaitText("Filter 0.5–40 Hz");
        bench.clickEvent("T1 #3");
        // It runs from 27.4 s to 32.5 s.
        bench.awaitDescription("Traces", "from 0:24.9 to 0:34.9");
        picture("2-third-t1", "learn");
        bench.click("Analyse");
        bench.menu("Learn Patterns from the Annotations");
        bench.awaitWindow("Learn states");
        assertThat(bench.awaitResult()).startsWith("Learnt 3 states (T0, T1 and T2)");
        assertThat(bench.tree()).containsExactly("eegmmi_64ch_annotations.edf", "Filtered: 0.5–40 Hz", "Learn states");
        picture("3-learnt", "");
    }
}
