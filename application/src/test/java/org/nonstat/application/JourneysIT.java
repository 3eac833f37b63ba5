package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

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

/** Three journeys from a first start, in light and at 200% in dark. Their pictures go to target/screenshots. */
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
        Outside.requireScreen(1280 * scale, 720 * scale);
        Path user = Workbench.newUserDirectory();
        Files.writeString(
                Files.createDirectories(user.resolve("config/Preferences")).resolve("laf.properties"),
                "laf=com.formdev.flatlaf." + lookAndFeel);
        for (String sitting : List.of("first", "second")) {
            Sitting.run(Journeys.class, user, List.of("-Dsun.java2d.uiScale=" + scale), sitting, user, theme, plugin)
                    .lines()
                    .filter(line -> line.startsWith("watchdog"))
                    .forEach(line -> System.out.println(line.replaceFirst(":", ", " + theme + ":")));
        }
        assertThat(user.resolve("var/log/messages.log")).content().doesNotContain("SEVERE", "at org.nonstat.desktop");
    }
}
