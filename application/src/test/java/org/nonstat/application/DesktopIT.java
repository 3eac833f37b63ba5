package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Arrays;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.fixture.FrameFixture;
import org.junit.jupiter.api.Test;

class DesktopIT {
    private static final int DATA_COLOUR = 0x0072B2;

    @Test
    void opensASampleRunsAnAnalysisAndShowsItsChart() throws Exception {
        FrameFixture window = Workbench.start();
        assertThat(window.target().getTitle()).startsWith("Nonstat");
        Workbench.await(window, "open");
        window.button("open").click();
        JFileChooserFinder.findFileChooser()
                .withTimeout(Workbench.PATIENCE.duration())
                .using(window.robot())
                .selectFile(new File(Outside.sample("prices.csv")))
                .approve();

        Workbench.await(window, "analysis");
        window.comboBox("analysis").selectItem("stationarity");
        Workbench.fill(window, "window", "100,300,oops");
        window.button("run").click();
        window.button("run").requireEnabled(Workbench.PATIENCE);
        assertThat(window.textBox("mistake").text()).contains("is not a value for --window");

        Workbench.fill(window, "window", "100,300,1000");
        window.button("run").click();
        assertThat(Workbench.pixels(Workbench.await(window, "chart"), DATA_COLOUR))
                .isGreaterThan(200);
        assertThat(window.textBox("findings").text()).contains("is non-stationary", "3 of 3 windows");
        window.tabbedPane("views").selectTab("Table: levels");
        assertThat(Arrays.stream(window.table("levels").contents()).map(row -> row[1] + " " + row[2]))
                .containsExactly("100 118", "300 38", "1000 10");
    }
}
