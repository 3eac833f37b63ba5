package org.nonstat.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    Path folder;

    /** The shell spells the name, so the locale of this JVM does not matter. */
    @ParameterizedTest
    @ValueSource(strings = {"C", "ru_RU.UTF-8"})
    void theUnpackedZipRunsTheMainJobOnAnOddName(String locale) throws Exception {
        Files.writeString(
                folder.resolve("job.sh"),
                "cp \"$1\" 'цены $1.csv' && sh \"$2/bin/nonstat\" report 'цены $1.csv'; status=$?; rm цены*; exit $status");
        Run run = Launcher.execute(
                folder,
                folder,
                Map.of("LC_ALL", locale, "NONSTAT_USERDIR", folder.toString()),
                "sh",
                "job.sh",
                Outside.sample("prices.csv"),
                Launcher.unzip(folder));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("nonstat report 'цены $1.csv'");
        assertThat(folder.resolve("my programs/nonstat/NOTICE")).exists();
    }

    @Test
    void anOldJavaIsNamed() throws Exception {
        Path java = Files.writeString(
                Files.createDirectories(folder.resolve("old/bin")).resolve("java"),
                "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n");
        java.toFile().setExecutable(true);
        assertThat(Launcher.run(
                                Launcher.HOME,
                                folder,
                                Map.of("JAVA_HOME", folder.resolve("old").toString()),
                                "list")
                        .err())
                .hasLineCount(1)
                .contains("older than Java 17");
    }

    @Test
    void aYearOfMinutePricesFitsIn512Megabytes() throws Exception {
        Run run = Launcher.run(folder, "512m", "report", Outside.data("market/HISTDATA_COM_ASCII_SPXUSD_M12018.zip"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("report.html")).content().contains("310,381 bars");
    }

    @Test
    void theExitStatusReachesTheShell() throws Exception {
        assertThat(Launcher.run(folder, "64m", "info", "nowhere.csv").status()).isEqualTo(1);
        assertThat(Launcher.run(folder, "64m", "info", "--bogus").status()).isEqualTo(2);
    }
}
