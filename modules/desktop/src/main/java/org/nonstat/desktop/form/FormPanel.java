package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Fold;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.output.Cells;

/** A form. It keeps no value of its own: it shows the arguments that it is given, and reports what an edit makes of them. */
public final class FormPanel {

    private final FormModel model;
    private final BiConsumer<Field, Arguments> edited;
    private final Stack whole = new Stack(Theme.TIGHT + 1);
    private final Map<List<Object>, FieldRow> rows = new HashMap<>();
    private final Map<String, Fold> folds = new HashMap<>();
    private final Map<String, Paragraph> headings = new HashMap<>();

    /** The groups that the user has opened or closed, by their titles. */
    private final Map<String, Boolean> toggled;

    private Arguments arguments = Arguments.none();
    private List<Field> fields = List.of();
    private DataHints hints = DataHints.NONE;
    private Map<String, ?> chosen = Map.of();
    private Map<String, String> blamed = Map.of();

    public FormPanel(FormModel model, Map<String, Boolean> toggled, BiConsumer<Field, Arguments> edited) {
        this.model = model;
        this.toggled = toggled;
        this.edited = edited;
    }

    public Stack component() {
        return whole;
    }

    /** Returns the control of the first field. */
    public Optional<JComponent> first() {
        return fields.stream().findFirst().map(field -> row(field).editor().input());
    }

    public void offer(DataHints fromData) {
        hints = fromData;
        show(arguments);
    }

    /** Tells, in the fields that are empty, what was chosen for them. */
    public void suggest(Map<String, ?> byName) {
        chosen = byName;
        show(arguments);
    }

    public void show(Arguments now) {
        arguments = now;
        fields = model.fields(now);
        List<Component> parts = new ArrayList<>();
        for (Group group : Group.of(fields)) {
            boolean open = toggled.getOrDefault(group.title(), group.open())
                    || group.fields().stream().anyMatch(field -> !mistake(field).isEmpty());
            // A group that has opened for a mistake stays open while that is mended.
            // Nor does one that holds a value fold itself when fields are added above it.
            if (open
                    && (!group.open()
                            || group.fields().stream()
                                    .anyMatch(field -> !field.value(now).isEmpty()))) {
                toggled.put(group.title(), true);
            }
            Fold fold = folds.computeIfAbsent(
                    group.title(),
                    title -> new Fold(title, 1, opened -> {
                        toggled.put(title, opened);
                        show(arguments);
                    }));
            long given = group.fields().stream()
                    .filter(field -> !field.value(now).isEmpty())
                    .count();
            fold.setOpen(open);
            fold.setNote(open || given == 0 ? "" : text("form.given", Words.count(given)));
            parts.add(fold);
            if (open) {
                addRows(group, parts);
            }
        }
        whole.hold(parts);
    }

    private void addRows(Group group, List<Component> parts) {
        boolean mixed = group.fields().stream().map(Field::group).distinct().count() > 1;
        for (Field field : group.fields()) {
            Paragraph heading = headings.computeIfAbsent(
                    field.group(), title -> Paragraph.quiet(title).in(Theme.font(Font.BOLD, 0.92)));
            if (mixed && !parts.contains(heading)) {
                parts.add(heading);
            }
            FieldRow row = row(field);
            row.show(field.value(arguments));
            Object value =
                    field.holder().isEmpty() && field.value(arguments).isEmpty() ? chosen.get(field.key()) : null;
            row.editor().chosen(value == null ? "" : Cells.text(value));
            row.blame(mistake(field));
            parts.add(row.component());
        }
    }

    private FieldRow row(Field field) {
        Parameter<?> parameter = field.parameter();
        return rows.computeIfAbsent(
                List.of(field.key(), field.title(), parameter.label(), parameter.defaultText(), parameter.choices()),
                key -> new FieldRow(
                        field,
                        model.words(arguments).of(parameter.help()),
                        () -> hints,
                        value -> find(field.key())
                                .ifPresent(current -> edited.accept(current, model.edit(arguments, current, value))),
                        edit -> edited.accept(field, model.begun(edit.apply(arguments)))));
    }

    private String mistake(Field field) {
        return field.mistake(arguments).orElse(blamed.getOrDefault(field.key(), ""));
    }

    /** Finds a field by its key or, among the settings, by its name. The name of the settings leads to the first of them. */
    public Optional<Field> find(String name) {
        return fields.stream()
                .filter(field -> field.key().equals(name))
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> field.holder().equals(name)
                                || field.parameter().name().equals(name))
                        .findFirst());
    }

    /** Returns the first field whose value is wrong in itself. */
    public Optional<Field> firstMistaken() {
        return fields.stream()
                .filter(field -> field.mistake(arguments).isPresent())
                .findFirst();
    }

    /** Shows a failure at the field that it is about, or with none takes the last one away. Returns that field. */
    public Optional<Field> blame(Optional<Throwable> failure) {
        Optional<Field> field = failure.filter(NonstatException.class::isInstance)
                .map(NonstatException.class::cast)
                .flatMap(mistake -> mistake.parameter()
                        .or(() -> FieldWords.mentioned(mistake.getMessage()).stream()
                                .findFirst()
                                .filter(name -> mistake.isUsage())))
                .flatMap(this::find);
        Map<String, String> now =
                field.map(at -> Map.of(at.key(), explain(failure.get()))).orElse(Map.of());
        if (!now.equals(blamed)) {
            blamed = now;
            show(arguments);
        }
        return field;
    }

    /** Returns whether a failure is only that a field has no value yet. */
    public static boolean isMissing(Throwable failure) {
        return String.valueOf(failure.getMessage())
                .replaceFirst("^--[a-z-]+", "")
                .startsWith(" is missing");
    }

    private String explain(Throwable failure) {
        return isMissing(failure)
                ? text("field.missing")
                : model.words(arguments).explain(failure);
    }

    /** Opens a field's group, and puts the cursor in it. */
    public void goTo(Field field) {
        Group.of(fields).stream()
                .filter(group ->
                        group.fields().stream().anyMatch(one -> one.key().equals(field.key())))
                .forEach(group -> toggled.put(group.title(), true));
        show(arguments);
        FieldRow row = row(field);
        SwingUtilities.invokeLater(() -> {
            row.component()
                    .scrollRectToVisible(
                            new Rectangle(0, -Theme.MARGIN, 1, row.component().getHeight() + 2 * Theme.MARGIN));
            row.editor().input().requestFocusInWindow();
        });
    }
}
