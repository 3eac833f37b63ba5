package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Window;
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
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javax.swing.JFileChooser;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.assertj.swing.timing.Timeout;

/** Starts the assembled desktop in this JVM, with a class loader that sees nothing of the test's class path, and clicks it. */
final class Workbench {
    static final Timeout PATIENCE = Timeout.timeout(60_000);
    private static final int DATA_COLOUR = 0x0072B2;

    private Workbench() {}

    static Path newUserDirectory() throws IOException {
        return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "userdir");
    }

    static FrameFixture start(Path home, Path userDirectory) throws IOException, ReflectiveOperationException {
        Outside.requireDisplay();
        System.setProperty("netbeans.home", home.resolve("platform").toString());
        System.setProperty("netbeans.dirs", home.resolve("nonstat").toString());
        System.setProperty("netbeans.user", userDirectory.toString());
        // The platform would otherwise take over the streams that the test runner reports through, and forbid its exit.
        System.setProperty("netbeans.logger.noSystem", "true");
        System.setProperty("TopSecurityManager.disable", "true");
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> lib = Files.newDirectoryStream(home.resolve("platform/lib"), "*.jar")) {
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
        FrameFixture window = WindowFinder.findFrame("NbMainWindow")
                .withTimeout(PATIENCE.duration())
                .using(BasicRobot.robotWithCurrentAwtHierarchy());
        GuiActionRunner.execute(() -> window.target().setBounds(0, 0, 1280, 800));
        await(window, "Check stationarity");
        return window;
    }

    static void until(String what, BooleanSupplier holds) {
        Pause.pause(
                new Condition(what) {
                    @Override
                    public boolean test() {
                        return holds.getAsBoolean();
                    }

                    @Override
                    protected String descriptionAddendum() {
                        return showingDialogs().stream()
                                .map(dialog -> ", behind the dialog " + dialog.getTitle())
                                .collect(Collectors.joining());
                    }
                },
                PATIENCE);
    }

    /** Waits until an enabled component of that name shows in any window. */
    static Component await(FrameFixture window, String name) {
        List<Component> found = new ArrayList<>();
        until(
                name,
                () -> found.addAll(window.robot()
                        .finder()
                        .findAll(component ->
                                name.equals(component.getName()) && component.isShowing() && component.isEnabled())));
        return found.get(0);
    }

    static void click(FrameFixture window, String name) {
        Component button = await(window, name);
        window.robot().waitForIdle();
        if (SwingUtilities.getWindowAncestor(button) instanceof Dialog dialog) {
            // With no window manager Java now and then takes a new dialog to be at (0, 0), and the pointer misses it.
            // A move makes Java and the X server agree.
            GuiActionRunner.execute(() -> dialog.setLocation(dialog.getX() + 1, dialog.getY() + 1));
            window.robot().waitForIdle();
        }
        window.robot().click(button);
    }

    /** Closes the dialogs that a failed test has left, which would block the clicks of the next one. */
    static void closeDialogs(FrameFixture window) {
        showingDialogs().forEach(window.robot()::close);
    }

    private static List<Dialog> showingDialogs() {
        return Arrays.stream(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isShowing())
                .map(Dialog.class::cast)
                .toList();
    }

    /** Chooses a menu item without the keyboard or a popup, which need a window manager. */
    static void choose(FrameFixture window, String item) {
        SwingUtilities.invokeLater(
                window.robot().finder().findByName(window.target(), item, JMenuItem.class, false)::doClick);
        window.robot().waitForIdle();
    }

    static void chooseFile(FrameFixture window, Path file) {
        JFileChooser chooser = JFileChooserFinder.findFileChooser()
                .withTimeout(PATIENCE.duration())
                .using(window.robot())
                .target();
        SwingUtilities.invokeLater(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    static void beginStudy(FrameFixture window, String analysis) {
        fill(window, "search", analysis);
        click(window, "New study");
        until(
                "the new study",
                () -> window.robot()
                                .finder()
                                .findAll(component ->
                                        component.getClass().getSimpleName().equals("StudyWindow")
                                                && component.isShowing()
                                                && component.getName().startsWith(analysis))
                                .size()
                        == 1);
    }

    static void fill(FrameFixture window, String field, String text) {
        JTextField target = (JTextField) await(window, field);
        GuiActionRunner.execute(() -> target.setText(text));
    }

    /** Waits for a result whose chart has data drawn in it. */
    static void awaitChart(FrameFixture window) {
        await(window, "findings");
        Component chart = await(window, "chart");
        window.robot().waitForIdle();
        BufferedImage image = new BufferedImage(chart.getWidth(), chart.getHeight(), BufferedImage.TYPE_INT_RGB);
        GuiActionRunner.execute(() -> chart.paint(image.getGraphics()));
        // Bars are a little translucent, so the test is for the hue.
        float hue = Color.RGBtoHSB(0, DATA_COLOUR >> 8, DATA_COLOUR & 0xFF, null)[0];
        assertThat(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .mapToObj(rgb -> Color.RGBtoHSB((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF, null))
                        .filter(hsb -> Math.abs(hsb[0] - hue) < 0.01 && hsb[1] > 0.5)
                        .count())
                .as("pixels of data")
                .isGreaterThan(200);
    }
}
