package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Six journeys from a first start, in light and at 200% in dark. Their pictures go to target/screenshots. */
@DisabledOnOs(OS.WINDOWS)
class JourneysIT {

    private static Path plugin;

    @BeforeAll
    static void buildTheExamplePlugin(@TempDir(cleanup = CleanupMode.NEVER) Path scratch) throws Exception {
        Outside.requireDisplay();
        Outsider outsider = new Outsider(scratch);
        Path project = outsider.example("plugin");
        outsider.maven(project, "package", "-DskipTests");
        plugin = Files.copy(
                project.resolve("target/tally-1.0.nbm"),
                Launcher.HOME.resolveSibling("tally-1.0.nbm"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    @ParameterizedTest
    @CsvSource({"light, 1, FlatLightLaf", "dark, 2, FlatDarkLaf"})
    void aCatalogueIsStudiedAPluginIsUsedAndAllComesBack(String theme, int scale, String lookAndFeel) throws Exception {
        Path user = firstStart(scale, lookAndFeel);
        for (String sitting : List.of("first", "second")) {
            sit(Journeys.class, user, scale, theme, sitting, plugin);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, market/mt5_EURUSD_H1.csv, 20",
        "2, eeg/seizure_19ch_100Hz.csv, 12",
        "3, eeg/eegmmi_64ch_annotations.edf, 12"
    })
    void aNewUserGetsThereInFewClicks(String journey, String file, int most) throws Exception {
        Path data = Outside.data(file);
        for (String told : List.of(
                sit(FirstJourneys.class, firstStart(1, "FlatLightLaf"), 1, "light", journey, data),
                sit(FirstJourneys.class, firstStart(2, "FlatDarkLaf"), 2, "dark", journey, data))) {
            int clicks = Integer.parseInt(told.replaceFirst("(?s).*clicks (\\d+).*", "$1"));
            System.out.println("watchdog: journey " + journey + " takes " + clicks + " clicks");
            assertThat(clicks).isBetween(6, most);
        }
    }

    private static Path firstStart(int scale, String lookAndFeel) throws IOException {
        Outside.requireScreen(1280 * scale, 720 * scale);
        Path user = Workbench.newUserDirectory();
        Files.writeString(
                Files.createDirectories(user.resolve("config/Preferences")).resolve("laf.properties"),
                "laf=com.formdev.flatlaf." + lookAndFeel);
        return user;
    }

    private static String sit(Class<?> main, Path user, int scale, String theme, String what, Path file)
            throws Exception {
        String told = Sitting.run(main, user, List.of("-Dsun.java2d.uiScale=" + scale), what, user, theme, file);
        told.lines()
                .filter(line -> line.startsWith("watchdog"))
                .forEach(line -> System.out.println(line.replaceFirst(":", ", " + theme + ":")));
        assertThat(user.resolve("var/log/messages.log")).content().doesNotContain("SEVERE", "at org.nonstat.");
        return told;
    }
}
