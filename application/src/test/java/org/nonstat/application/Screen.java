package org.nonstat.application;

import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.assertj.swing.timing.Timeout;

/** Reads the desktop, and finds each control by its accessible name, as the user of a screen reader would. */
class Screen {

    static final Timeout PATIENCE = Timeout.timeout(90_000);

    private final Frame frame;

    Screen(Frame frame) {
        this.frame = frame;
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
                                ? Arrays.stream(parent.getComponents()).flatMap(Screen::within)
                                : Stream.empty());
    }

    /** What shows in any window, the latest window first. Call it on the event thread. */
    static Stream<Component> showing() {
        List<Window> windows = new ArrayList<>(List.of(Window.getWindows()));
        Collections.reverse(windows);
        return windows.stream().flatMap(Screen::within);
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
                one -> name(one).equals(name)
                        && !(one instanceof JLabel)
                        && !isA(one, "TopComponent")
                        && !(one.getParent() instanceof JTabbedPane && one.getClass() == JPanel.class));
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

    /** What a control that shows says of itself, or an empty string. */
    String description(String control) {
        return GuiActionRunner.execute(() -> showing()
                .filter(one -> name(one).equals(control) && one.isFocusable())
                .map(one -> one.getAccessibleContext().getAccessibleDescription())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(""));
    }

    void awaitDescription(String control, String part) {
        until(part, () -> description(control).contains(part));
    }

    void awaitText(String part) {
        until(part, () -> texts().stream().anyMatch(words -> words.contains(part)));
    }
}
