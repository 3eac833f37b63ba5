package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JSplitPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;

/** Starts every analysis from the toolbar on the sample of its example, and runs it from its form. */
class EveryAnalysisIT {

    /** What an analysis cannot do without, by the titles of the fields. */
    private static final Map<String, Map<String, String>> TYPED = Map.of(
            "filter", Map.of("Band to keep, from", "1", "Band to keep, to", "10"),
            "correlate", Map.of("Series", "A,B"),
            "cut", Map.of("From", "60s", "To", "120s"),
            "bars", Map.of("Period", "4h"),
            "evaluate", Map.of("Past moments", "20"));

    private static Workbench bench;

    @BeforeAll
    static void start() throws Exception {
        bench = Workbench.start(Launcher.HOME, Workbench.newUserDirectory());
    }

    @AfterEach
    void closeDialogs() {
        bench.closeDialogs();
    }

    static Stream<String> analyses() {
        return Extensions.all(Analysis.class).stream().map(Analysis::id);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void itRunsFromItsForm(String id) {
        Descriptor analysis = Extensions.get(Analysis.class, id).descriptor();
        String sample = analysis.example().replaceFirst("samples/(\\S+).*", "$1");
        bench.menu("Window", "Welcome");
        bench.click(sample);
        bench.awaitWindow(sample);
        bench.begin(analysis.category().title(), analysis.title());
        bench.until("the form", () -> Inspection.fieldsShown() > 0);
        assertThat(Inspection.fieldsShown()).isLessThanOrEqualTo(8);
        TYPED.getOrDefault(id, Map.of()).forEach(bench::type);
        if (id.equals("recognize")) {
            bench.awaitText("This needs a value.");
            bench.click("Choose for “Library” (Alt+Down)");
            bench.menu("From a File…");
            bench.chooseFile(Path.of(Outside.sample("library.json")));
        }
        bench.focus(bench.find(
                JTextField.class,
                "a field",
                field -> SwingUtilities.getAncestorOfClass(JSplitPane.class, field) != null));
        bench.press(KeyEvent.VK_ENTER);

        assertThat(bench.awaitResult()).endsWith(".");
        Screenshots.save(bench.frame(), "analysis-" + id);
        if (bench.texts().contains("Details")) {
            bench.click("Details");
            bench.awaitCharts();
        }
        Inspection.check(bench);
        assertThat(bench.texts()).noneMatch(words -> words.contains("cannot be drawn"));
        bench.control(KeyEvent.VK_W);
    }
}
