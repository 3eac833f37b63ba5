package org.nonstat.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Analysis;

@DisabledOnOs(OS.WINDOWS)
@TestMethodOrder(MethodOrderer.MethodName.class)
class PluginIT {
    private static final String PRICES = Outside.sample("prices.csv");

    @TempDir(cleanup = CleanupMode.NEVER)
    static Path folder;

    private static Path home;
    private static Outsider outsider;

    @BeforeAll
    static void buildAndInstallThePlugins() throws Exception {
        home = Launcher.unzip(folder);
        outsider = new Outsider(folder);
        for (Path project : List.of(outsider.example("plugin"), outsider.generate("fresh"))) {
            outsider.maven(project, "package");
            Run run = nonstat(
                    Map.of(),
                    "plugins",
                    "install",
                    project.resolve("target").toFile().listFiles((parent, name) -> name.endsWith(".nbm"))[0]);
            assertThat(run.status()).as(run.err()).isZero();
        }
    }

    private static Run nonstat(Map<String, String> variables, Object... words) throws Exception {
        return Launcher.run(home, folder, variables, words);
    }

    @Test
    void aPluginWorksOnTheCommandLine() throws Exception {
        Files.writeString(folder.resolve("log.tally"), "TALLY\n|||\n|\n||\n");
        assertThat(nonstat(Map.of(), "runs", "log.tally").out()).contains("2 runs");
        assertThat(nonstat(Map.of(), "test", PRICES, "--functional", "time-above-start", "--window", 200)
                        .out())
                .contains("Time above start averages");
        assertThat(nonstat(Map.of(), "test", PRICES, "--functional", "streak", "--set", "rises=3", "--window", 200)
                        .out())
                .contains("Streak", "buy-and-hold");
        assertThat(nonstat(Map.of(), "backtest", Outside.sample("daily.csv"), "--functional", "inside-bar")
                        .out())
                .contains("Inside bar returns", "the next open");
        assertThat(nonstat(Map.of(), "fresh", PRICES).out()).contains("rises");
    }

    @Test
    void aPluginWorksByClick() throws Exception {
        Workbench bench = Workbench.start(home, folder);
        bench.click("prices.csv");
        bench.find("Views of the data");
        for (String analysis : List.of("Count runs", "Count rises")) {
            bench.type("Search for a study", analysis.toLowerCase(Locale.ROOT) + "\n");
            bench.awaitWindow(analysis);
            assertThat(bench.awaitResult()).containsPattern("runs|rises");
        }
    }

    @Test
    void badPluginsAreNamedAndTheRestWorks() throws Exception {
        Path jars = Files.createDirectory(folder.resolve("more"));
        Files.writeString(jars.resolve("torn.jar"), "not a jar");
        jar(jars.resolve("future.jar"), "OpenIDE-Module-Module-Dependencies: org.nonstat.api > 9.0\n", "");
        jar(jars.resolve("hollow.jar"), "", "org.example.Absent");
        Path source = Files.writeString(
                folder.resolve("Twin.java"),
                "import org.nonstat.api.*; public class Twin implements Analysis {"
                        + " public Descriptor descriptor() { return Descriptor.of(\"info\", \"\"); } public Result run(Input i, Arguments a, Context c) { return null; } }");
        ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
        jar(jars.resolve("twin.jar"), "", "Twin");
        Run run = nonstat(Map.of("NONSTAT_PLUGINS", jars.toString()), "info", PRICES);
        assertThat(run.out()).contains("close");
        assertThat(run.err())
                .hasLineCount(4)
                .contains("torn.jar", "needs Nonstat 9.0", "hollow.jar", "'info' is in use");
    }

    private static void jar(Path file, String manifest, String analysis) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(
                Files.newOutputStream(file),
                new Manifest(new ByteArrayInputStream(("Manifest-Version: 1.0\n" + manifest).getBytes(UTF_8))))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/" + Analysis.class.getName()));
            jar.write(analysis.getBytes(UTF_8));
            if (Files.exists(folder.resolve(analysis + ".class"))) {
                jar.putNextEntry(new ZipEntry(analysis + ".class"));
                Files.copy(folder.resolve(analysis + ".class"), jar);
            }
        }
    }

    @Test
    void theLibraryExamplesRunInAPlainProject() throws Exception {
        assertThat(outsider.maven(
                        outsider.example("library"),
                        "compile",
                        "exec:java",
                        "-Dexec.args=" + PRICES + " " + Outside.sample("recording.csv")))
                .containsPattern("level 0\\.\\d+")
                // The sample's channels A and B are disturbed from row 12,000 on.
                .containsPattern("alarm at row 12\\d{3} in \\[A, B]")
                .containsPattern("optimum: fast (5|10|20), slow (40|60|80|100), stop 0\\.0[12]")
                .containsPattern("state2 holds \\d+%");
    }

    @Test
    void unwantedPluginsAreRemoved() throws Exception {
        assertThat(nonstat(Map.of(), "plugins", "list").out()).contains("2 plugins", "com.example.fresh");
        assertThat(nonstat(Map.of(), "plugins", "remove", "com.example.fresh").status())
                .isZero();
        assertThat(nonstat(Map.of(), "fresh", PRICES).err()).contains("there is no command");
    }
}
