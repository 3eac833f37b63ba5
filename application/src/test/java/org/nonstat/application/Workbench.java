package org.nonstat.application;

import static org.assertj.core.api.Assertions.within;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.JComboBoxFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.assertj.swing.timing.Timeout;

/**
 * Starts the assembled desktop in this JVM, with a class loader that sees nothing of the test's class path, and clicks it.
 * It finds each control by its accessible name, as a screen reader's user would.
 */
final class Workbench {

    static final Timeout PATIENCE = Timeout.timeout(90_000);

    private final Robot robot;
    private final Frame frame;

    private Workbench(Robot robot, Frame frame) {
        this.robot = robot;
        this.frame = frame;
    }

    static Path newUserDirectory() throws IOException {
        return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "userdir");
    }

    static Workbench start(Path home, Path userDirectory) throws IOException, ReflectiveOperationException {
        Outside.requireDisplay();
        sizeTheWindow(userDirectory);
        System.setProperty("netbeans.home", home.resolve("platform").toString());
        System.setProperty("netbeans.dirs", home.resolve("nonstat").toString());
        System.setProperty("netbeans.user", userDirectory.toString());
        System.setProperty("plugin.manager.check.interval", "NEVER");
        System.setProperty("plugin.manager.check.updates", "false");
        System.setProperty("awt.useSystemAAFontSettings", "on");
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
        Robot robot = BasicRobot.robotWithCurrentAwtHierarchy();
        robot.settings().delayBetweenEvents(20);
        Frame frame = WindowFinder.findFrame("NbMainWindow")
                .withTimeout(PATIENCE.duration())
                .using(robot)
                .target();

        Workbench bench = new Workbench(robot, frame);
        bench.find("Search for a study");
        robot.waitForIdle();
        return bench;
    }

    /** Makes a first start as on a screen of 1280 by 720. A later resize would leave the tree as wide as it was. */
    private static void sizeTheWindow(Path userDirectory) throws IOException {
        Path file = Files.createDirectories(userDirectory.resolve("config/Windows2Local"))
                .resolve("WindowManager.wswmgr");
        if (!Files.exists(file)) {
            try (InputStream in = Workbench.class.getResourceAsStream("/WindowManager.wswmgr")) {
                Files.copy(in, file);
            }
        }
    }

    Robot robot() {
        return robot;
    }

    Frame frame() {
        return frame;
    }

    /** Waits for something that is looked at on the event thread. If it never comes, the screen is saved and told. */
    void until(String what, BooleanSupplier holds) {
        Pause.pause(
                new Condition(what) {
                    @Override
                    public boolean test() {
                        Pause.pause(30);
                        return GuiActionRunner.execute(holds::getAsBoolean);
                    }

                    @Override
                    protected String descriptionAddendum() {
                        Screenshots.save(frame, "failure-" + what.replaceAll("\\W+", "-"));
                        return ", while the screen says " + texts();
                    }
                },
                Timeout.timeout(Long.getLong("nonstat.patience", PATIENCE.duration())));
    }

    static Stream<Component> within(Component root) {
        return !root.isShowing()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(root),
                        root instanceof Container parent
                                ? Arrays.stream(parent.getComponents()).flatMap(Workbench::within)
                                : Stream.empty());
    }

    /** What shows in any window, the latest window first. Call it on the event thread. */
    static Stream<Component> showing() {
        List<Window> windows = new ArrayList<>(List.of(Window.getWindows()));
        Collections.reverse(windows);
        return windows.stream().flatMap(Workbench::within);
    }

    static String name(Component component) {
        return component.getAccessibleContext() == null
                ? ""
                : Objects.requireNonNullElse(component.getAccessibleContext().getAccessibleName(), "");
    }

    <C> C find(Class<C> type, String what, Predicate<C> wanted) {
        List<C> found = new ArrayList<>();
        until(
                what,
                () -> found.addAll(showing()
                        .filter(Component::isEnabled)
                        .filter(type::isInstance)
                        .map(type::cast)
                        .filter(wanted)
                        .toList()));
        return found.get(0);
    }

    /** Waits for an enabled control of a name. */
    JComponent find(String name) {
        return find(
                JComponent.class,
                name,
                one -> name(one).equals(name) && !(one instanceof JLabel) && !isA(one, "TopComponent"));
    }

    static boolean isA(Component component, String simpleName) {
        return Stream.<Class<?>>iterate(component.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getSimpleName().equals(simpleName));
    }

    /** The texts of all labels and buttons that show. */
    List<String> texts() {
        return GuiActionRunner.execute(() -> showing()
                .map(one -> one instanceof JLabel label
                        ? label.getText()
                        : one instanceof AbstractButton button ? button.getText() : null)
                .filter(words -> words != null && !words.isBlank())
                .toList());
    }

    void awaitText(String part) {
        until(part, () -> texts().stream().anyMatch(words -> words.contains(part)));
    }

    void click(String name) {
        click(find(name));
    }

    void click(JComponent target) {
        reveal(target);
        robot.click(target);
    }

    /** Waits until no progress bar blocks the window, and no dialog that is closing does. */
    void awaitFree(JComponent target) {
        Window own = SwingUtilities.getWindowAncestor(target);
        until(
                "the window to be free",
                () -> !((JFrame) frame).getGlassPane().isVisible()
                        && (own != frame || showing().noneMatch(Dialog.class::isInstance)));
        // With no window manager nothing hands the focus back, and a menu that opens before it is back closes again.
        until("the window to have the focus", () -> {
            if (own == frame && !frame.isFocused()) {
                frame.requestFocus();
            }
            return own != frame || frame.isFocused();
        });
        robot.waitForIdle();
    }

    void reveal(JComponent target) {
        awaitFree(target);
        GuiActionRunner.execute(() -> {
            JComponent whole =
                    target instanceof JTable ? (JComponent) target.getParent().getParent() : target;
            whole.scrollRectToVisible(new Rectangle(0, -16, whole.getWidth(), whole.getHeight() + 32));
            // With no window manager Java now and then takes a new dialog to be at (0, 0), and the pointer misses it.
            // A move makes Java and the X server agree.
            if (SwingUtilities.getWindowAncestor(target) instanceof Dialog dialog) {
                dialog.setLocation(dialog.getX() + 1, dialog.getY() + 1);
            }
        });
        robot.waitForIdle();
    }

    /** Clicks through the menu bar and its menus. */
    void menu(String... path) {
        for (String title : path) {
            click(find(
                    JMenuItem.class,
                    title,
                    item -> item.getText() != null && item.getText().startsWith(title)));
        }
    }

    /** Clicks into a field, and types over what it holds. */
    void type(String field, String words) {
        JComponent box = find(field);
        reveal(box);
        robot.click(box, new Point(12, box.getHeight() / 2));
        focus(box);
        GuiActionRunner.execute(((JTextField) box)::selectAll);
        if (words.isEmpty()) {
            press(KeyEvent.VK_BACK_SPACE);
        }
        robot.enterText(words);
    }

    void focus(JComponent target) {
        until("the focus", () -> {
            target.requestFocus();
            return target.isFocusOwner();
        });
    }

    String value(String field) {
        JTextField box = (JTextField) find(field);
        return GuiActionRunner.execute(() -> box.getText());
    }

    void select(String field, String choice) {
        JComboBox<?> box = find(JComboBox.class, field, one -> name(one).equals(field));
        reveal(box);
        new JComboBoxFixture(robot, box).selectItem(choice);
    }

    void press(int key) {
        robot.pressAndReleaseKey(key);
    }

    void control(int key) {
        robot.pressKeyWhileRunning(KeyEvent.VK_CONTROL, () -> press(key));
    }

    void chooseFile(Path file) {
        JFileChooser chooser = find(JFileChooser.class, "a file chooser", any -> true);
        SwingUtilities.invokeLater(() -> {
            chooser.setSelectedFiles(new File[] {file.toFile()});
            chooser.approveSelection();
        });
        until("the chooser to close", () -> !chooser.isShowing());
    }

    void importFile(Path file) {
        click("Import");
        chooseFile(file);
        click(importButton());
        find("Views of the data");
    }

    JButton importButton() {
        return find(
                JButton.class,
                "the preview",
                button -> name(button).equals("Import") && SwingUtilities.getWindowAncestor(button) instanceof Dialog);
    }

    /** Starts a study from the toolbar. */
    void begin(String category, String title) {
        click(category);
        menu(title);
        awaitWindow(title);
    }

    void awaitWindow(String title) {
        find(
                JComponent.class,
                title,
                one -> isA(one, "TopComponent") && name(one).startsWith(title));
    }

    /** Waits for a current result, and returns its headline. */
    String awaitResult() {
        until(
                "a current result",
                () -> showing().anyMatch(one -> name(one).equals("Export") && one.isEnabled())
                        && showing().noneMatch(one -> name(one).equals("Stop")));
        awaitCharts();
        return find(JPanel.class, "the page", page -> name(page).equals("Result"))
                .getAccessibleContext()
                .getAccessibleDescription();
    }

    /** Waits until every chart that is in view has been drawn. */
    void awaitCharts() {
        robot.waitForIdle();
        until(
                "the charts",
                () -> showing()
                        .noneMatch(one -> one instanceof JComponent chart
                                && Boolean.TRUE.equals(chart.getClientProperty("nonstat.busy"))
                                && !chart.getVisibleRect().isEmpty()));
        robot.waitForIdle();
    }

    JTree treeView() {
        return find(JTree.class, "the tree", tree -> name(tree).equals("Data and studies"));
    }

    List<String> tree() {
        JTree tree = treeView();
        return GuiActionRunner.execute(() -> IntStream.range(0, tree.getRowCount())
                .mapToObj(row -> tree.getPathForRow(row).getLastPathComponent().toString())
                .toList());
    }

    void clickInTree(String item, int times) {
        until(
                item + " in the tree",
                () -> showing()
                        .filter(JTree.class::isInstance)
                        .map(JTree.class::cast)
                        .anyMatch(tree -> tree.getRowCount() > 0
                                && tree.getNextMatch(item, 0, javax.swing.text.Position.Bias.Forward) != null));
        JTree tree = treeView();
        int row = tree().indexOf(item);
        Rectangle place = GuiActionRunner.execute(() -> {
            tree.scrollRowToVisible(row);
            return tree.getRowBounds(row).intersection(tree.getVisibleRect());
        });
        robot.click(tree, new Point(place.x + 8, (int) place.getCenterY()), MouseButton.LEFT_BUTTON, times);
    }

    /** Closes the dialogs and menus that a failed test has left, which would block the clicks of the next one. */
    void closeDialogs() {
        GuiActionRunner.execute(() -> MenuSelectionManager.defaultManager().clearSelectedPath());
        Arrays.stream(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isShowing())
                .forEach(robot::close);
    }
}
