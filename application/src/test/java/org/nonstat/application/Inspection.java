package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.CellRendererPane;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import org.assertj.swing.edt.GuiActionRunner;

/** What must hold of every screen of ours. */
final class Inspection {

    private Inspection() {}

    private static boolean isOurs(Component component) {
        return Stream.iterate(component, Objects::nonNull, Component::getParent)
                .anyMatch(one -> one.getClass().getName().startsWith("org.nonstat."));
    }

    /** Nothing speaks of a command line or is cut off, and whatever takes the focus has a name. */
    static void check(Workbench bench) {
        assertThat(bench.texts())
                .noneMatch(words -> words.matches("(?s).*(?<![\\w-])--[a-z].*|.*'nonstat .*|.*\\b(null|NaN)\\b.*"));
        GuiActionRunner.execute(() -> {
            List<Component> ours = Screen.showing().filter(Inspection::isOurs).toList();
            assertThat(ours.stream()
                            .filter(one -> isControl(one) && Screen.name(one).isBlank()))
                    .as("controls without a name")
                    .isEmpty();
            assertThat(ours.stream().filter(Inspection::isCut).map(Screen::name))
                    .as("what is cut off")
                    .isEmpty();
            assertThat(ours.stream()
                            .filter(JTable.class::isInstance)
                            .map(JTable.class::cast)
                            .flatMap(Inspection::cutCells))
                    .as("cells that are cut off")
                    .isEmpty();
        });
    }

    /** A cell of a result's table has a tool tip only if its text does not fit. */
    private static Stream<String> cutCells(JTable table) {
        int columns = table.getColumnCount();
        return IntStream.range(0, Math.min(12, table.getRowCount()) * columns)
                .mapToObj(k -> ((JComponent) table.prepareRenderer(
                                table.getCellRenderer(k / columns, k % columns), k / columns, k % columns))
                        .getToolTipText())
                .filter(tip -> tip != null && table.getRowCount() <= 60);
    }

    private static boolean isControl(Component one) {
        return Stream.of(
                                AbstractButton.class,
                                JTextField.class,
                                JComboBox.class,
                                JTable.class,
                                JTree.class,
                                JList.class,
                                JSlider.class)
                        .anyMatch(type -> type.isInstance(one))
                && one.isFocusable()
                && !(one.getParent() instanceof JComboBox)
                && !(one.getParent() instanceof JScrollBar);
    }

    private static boolean isCut(Component one) {
        if (!(one instanceof JLabel || one instanceof AbstractButton)
                || Screen.name(one).isEmpty()
                || one.getParent() instanceof CellRendererPane) {
            return false;
        }
        boolean narrow = !Screen.isA(one, "Paragraph") && one.getWidth() < one.getPreferredSize().width;
        return narrow || !new Rectangle(one.getParent().getSize()).contains(one.getBounds());
    }

    /** The fields that a form shows: each has a label, or is a box to tick. */
    static long fieldsShown() {
        return GuiActionRunner.execute(() -> Screen.showing()
                .filter(Inspection::isOurs)
                .filter(one -> one instanceof JLabel label
                        ? label.getLabelFor() != null
                        : one instanceof JCheckBox && !Screen.name(one).startsWith("Run when"))
                .count());
    }
}
