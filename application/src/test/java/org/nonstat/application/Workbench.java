package org.nonstat.application;

import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.JComboBoxFixture;

/** Clicks and types in the desktop. */
final class Workbench extends Screen {

    private final Robot robot;

    private Workbench(Robot robot, Frame frame) {
        super(frame);
        this.robot = robot;
    }

    static Path newUserDirectory() throws IOException {
        return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "userdir");
    }

    static Workbench start(Path home, Path userDirectory) throws IOException, ReflectiveOperationException {
        Outside.requireDisplay();
        Platform.start(home, userDirectory);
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

    Robot robot() {
        return robot;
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
                () -> !((JFrame) frame()).getGlassPane().isVisible()
                        && (own != frame() || showing().noneMatch(Dialog.class::isInstance)));
        // With no window manager nothing hands the focus back, and a menu that opens before it is back closes again.
        until("the window to have the focus", () -> {
            if (own == frame() && !frame().isFocused()) {
                frame().requestFocus();
            }
            return own != frame() || frame().isFocused();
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
        GuiActionRunner.execute(((JTextComponent) box)::selectAll);
        if (words.isEmpty()) {
            press(KeyEvent.VK_BACK_SPACE);
        }
        robot.enterText(words);
    }

    /** Drags across a control, between two shares of its width. */
    void drag(JComponent target, double from, double to) {
        awaitCharts();
        robot.pressMouse(target, new Point((int) (from * target.getWidth()), target.getHeight() / 2));
        for (int step = 1; step <= 4; step++) {
            robot.moveMouse(
                    target, (int) ((from + (to - from) * step / 4) * target.getWidth()), target.getHeight() / 2);
        }
        robot.releaseMouseButtons();
    }

    /** What the rows of a list read. Call it on the event thread. */
    static <E> Stream<String> rows(JList<E> list) {
        return IntStream.range(0, list.getModel().getSize())
                .mapToObj(row -> ((JLabel) list.getCellRenderer()
                                .getListCellRendererComponent(
                                        list, list.getModel().getElementAt(row), row, false, false))
                        .getText());
    }

    /** Clicks the first row of the list of events that has some words. */
    void clickEvent(String words) {
        JList<?> list = find(
                JList.class,
                words,
                one -> name(one).equals("Events") && rows((JList<?>) one).anyMatch(row -> row.contains(words)));
        awaitFree(list);
        awaitCharts();
        robot.click(list, GuiActionRunner.execute(() -> {
            int row = (int) rows(list).takeWhile(text -> !text.contains(words)).count();
            list.ensureIndexIsVisible(row);
            return new Point(60, list.indexToLocation(row).y + 6);
        }));
    }

    void focus(JComponent target) {
        until("the focus", () -> {
            target.requestFocus();
            return target.isFocusOwner();
        });
    }

    String value(String field) {
        JTextComponent box = (JTextComponent) find(field);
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
