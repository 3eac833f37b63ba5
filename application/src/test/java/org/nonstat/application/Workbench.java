package org.nonstat.application;

import java.awt.Component;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Pause;

/** Starts the assembled desktop in this JVM, with a class loader that sees nothing of the test's class path. */
final class Workbench {
    static final org.assertj.swing.timing.Timeout PATIENCE = org.assertj.swing.timing.Timeout.timeout(90_000);

    private Workbench() {}

    static FrameFixture start() throws IOException, ReflectiveOperationException {
        Outside.requireDisplay();
        System.setProperty("netbeans.home", Launcher.HOME.resolve("platform").toString());
        System.setProperty("netbeans.dirs", Launcher.HOME.resolve("nonstat").toString());
        System.setProperty(
                "netbeans.user",
                Files.createTempDirectory(Path.of("target").toAbsolutePath(), "userdir")
                        .toString());
        // The platform would otherwise take over the streams that the test runner reports through, and forbid its exit.

        System.setProperty("netbeans.logger.noSystem", "true");
        System.setProperty("TopSecurityManager.disable", "true");
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> lib = Files.newDirectoryStream(Launcher.HOME.resolve("platform/lib"), "*.jar")) {
            for (Path jar : lib) {
                jars.add(jar.toUri().toURL());
            }
        }
        ClassLoader platform = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(platform);
        platform.loadClass("org.netbeans.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) new String[] {"--branding", "nonstat", "--nosplash"});
        Thread.currentThread().setContextClassLoader(own);
        return WindowFinder.findFrame("NbMainWindow")
                .withTimeout(PATIENCE.duration())
                .using(BasicRobot.robotWithCurrentAwtHierarchy());
    }

    /** Waits until a component of that name shows in the window. */
    static Component await(FrameFixture window, String name) {
        List<Component> found = new ArrayList<>();
        Pause.pause(
                new org.assertj.swing.timing.Condition("a component named " + name) {
                    @Override
                    public boolean test() {
                        return found.addAll(window.robot()
                                .finder()
                                .findAll(
                                        window.target(),
                                        component -> name.equals(component.getName()) && component.isShowing()));
                    }
                },
                PATIENCE);
        return found.get(0);
    }

    /** Fills a field without the keyboard, which has no focus on a display with no window manager. */
    static void fill(FrameFixture window, String field, String text) {
        javax.swing.text.JTextComponent target = window.textBox(field).target();
        GuiActionRunner.execute(() -> target.setText(text));
    }

    /** The number of pixels of a colour in what a component paints. */
    static long pixels(Component component, int rgb) {
        BufferedImage image =
                new BufferedImage(component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_RGB);
        GuiActionRunner.execute(() -> component.paint(image.getGraphics()));
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> (pixel & 0xFFFFFF) == rgb)
                .count();
    }
}
