package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.function.Supplier;
import javax.swing.JPopupMenu;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Glyph;

/** Makes the control that suits a parameter. */
final class Editors {

    private Editors() {}

    static Editor of(Parameter<?> parameter, Supplier<DataHints> hints, Runnable edited) {
        String title = parameter.title();
        return switch (Control.of(parameter)) {
            case FLAG -> new FlagEditor(parameter, edited);
            case CHOICE -> new ChoiceEditor(parameter, edited);
            case DURATION -> new DurationEditor(parameter, hints, edited);
            case RANGE -> new RangeEditor(parameter, edited);
            case PAIR ->
                new PairEditor(
                        parameter,
                        parameter.label().startsWith("FROM") ? "0" : "",
                        name -> parameter.label().startsWith("FROM")
                                ? place(parameter, name, hints, edited)
                                : Entry.ofNumber(parameter, name, edited).withUnit(Entry.unit(parameter)));
            case PLACE -> place(parameter, title, hints, edited);
            case SPINNER ->
                Entry.ofNumber(parameter, title, edited)
                        .withUnit(Entry.unit(parameter))
                        .withSteps();
            case PERCENT, NUMBER ->
                suggesting(parameter, Entry.ofNumber(parameter, title, edited).withUnit(Entry.unit(parameter)));
            case SERIES -> {
                Entry entry = Entry.ofText(parameter, title, edited);
                yield entry.withMenu(Glyph.DOWN, () -> SeriesPicker.of(hints.get(), entry));
            }
            case FILE -> {
                Entry entry = Entry.ofText(parameter, title, edited).wide();
                yield entry.withMenu(Glyph.FOLDER, () -> files(title, hints.get(), entry));
            }
            case MARKS -> {
                Entry entry = Entry.ofText(parameter, title, edited).wide();
                yield entry.withMenu(Glyph.DOWN, () -> marks(title, hints.get(), entry));
            }
            case TEXT -> {
                Entry entry = suggesting(
                        parameter,
                        Entry.ofText(parameter, title, edited)
                                .withUnit(parameter.quantity().unit()));
                boolean lengthy = parameter.label().matches("RULE|FORMULA|NAME=VALUE|.*[,+]…");
                yield lengthy ? entry.wide() : entry;
            }
        };
    }

    private static Entry place(Parameter<?> parameter, String name, Supplier<DataHints> hints, Runnable edited) {
        Entry entry = Entry.ofText(parameter, name, edited)
                .withUnit(text("field.row"), false)
                .spellingChosen(row -> Spelling.place(hints.get().timeline(), row));
        return entry.withMenu(Glyph.CALENDAR, () -> PlacePicker.of(hints.get().timeline(), entry));
    }

    private static Entry suggesting(Parameter<?> parameter, Entry entry) {
        return parameter.suggestions().isEmpty()
                ? entry
                : entry.withMenu(
                        Glyph.DOWN,
                        () -> Controls.menu(parameter.suggestions().stream()
                                .map(value -> Spelling.typed(parameter, value))
                                .map(value -> Controls.action(value, () -> entry.type(value)))
                                .toList()));
    }

    private static void browse(String title, Entry entry) {
        Dialogs.chooseToOpen(title).ifPresent(file -> entry.type(file.toString()));
    }

    private static JPopupMenu files(String title, DataHints hints, Entry entry) {
        JPopupMenu menu = Controls.menu(hints.files().get().stream()
                .map(file -> Controls.action(String.valueOf(file.getFileName()), () -> entry.type(file.toString())))
                .toList());
        menu.add(Controls.action(text("field.marksFile"), () -> browse(title, entry)));
        return menu;
    }

    private static JPopupMenu marks(String title, DataHints hints, Entry entry) {
        JPopupMenu menu = new JPopupMenu();
        if (!hints.annotations().isEmpty()) {
            menu.add(Controls.action(text("field.annotations"), () -> entry.type("annotations")));
        }
        hints.annotations()
                .forEach(label -> menu.add(
                        Controls.action(text("field.annotation", label), () -> entry.type("annotations:" + label))));
        menu.add(Controls.action(text("field.marksFile"), () -> browse(title, entry)));
        return menu;
    }
}
