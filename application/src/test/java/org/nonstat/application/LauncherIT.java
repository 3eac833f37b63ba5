package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void theReadmesFirstCommandWritesAReport() throws Exception {
        Path odd = Files.copy(Path.of(Outside.sample("prices.csv")), folder.resolve("my prices $1.csv"));
        Run run = Launcher.run(folder, "256m", "report", odd.getFileName());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("report.html")).content().contains("nonstat report 'my prices $1.csv'");
    }

    @Test
    void aYearOfMinutePricesFitsIn512Megabytes() throws Exception {
        Run run = Launcher.run(folder, "512m", "report", Outside.data("market/HISTDATA_COM_ASCII_SPXUSD_M12018.zip"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("report.html")).content().contains("310,380 values");
    }

    @Test
    void theExitStatusReachesTheShell() throws Exception {
        assertThat(Launcher.run(folder, "64m", "info", "nowhere.csv").status()).isEqualTo(1);
        assertThat(Launcher.run(folder, "64m", "info", "--bogus").status()).isEqualTo(2);
    }
}
