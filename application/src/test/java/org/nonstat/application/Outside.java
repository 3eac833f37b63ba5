package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTError;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** What some tests need from outside the source tree. Without it they are skipped, or fail under -Dnonstat.strict. */
final class Outside {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Outside() {}

    static String sample(String name) {
        return ROOT.resolve("samples").resolve(name).toString();
    }

    /** A file of real data, in the folder that -Dnonstat.data names. */
    static Path data(String name) {
        String folder = System.getProperty("nonstat.data", "");
        require(
                !folder.isEmpty() && Files.isDirectory(ROOT.resolve(folder)),
                "the real-data tests need -Dnonstat.data=FOLDER");
        return ROOT.resolve(folder).resolve(name);
    }

    static void requireDisplay() {
        boolean usable;
        try {
            usable = !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError e) {
            usable = false;
        }
        require(usable, "the window tests need a display");
    }

    static void requireScreen(int width, int height) {
        requireDisplay();
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        require(
                screen.width >= width && screen.height >= height,
                "this test needs a screen of " + width + " by " + height);
    }

    private static void require(boolean present, String need) {
        if (!present) {
            assertThat(Boolean.getBoolean("nonstat.strict"))
                    .as("strict, and " + need)
                    .isFalse();
            System.out.println("Skipped: " + need + ".");
            Assumptions.abort(need);
        }
    }
}
