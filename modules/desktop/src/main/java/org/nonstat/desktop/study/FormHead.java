package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Font;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import org.nonstat.desktop.form.Sharing;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Row;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;

/** What stands above a form: what the study does, on which data, and which options it shares, with a menu to share others. */
final class FormHead {
    private final WorkspaceModel model;
    private final String id;
    private final Paragraph words = Paragraph.quiet("");
    private final Paragraph about = Paragraph.quiet("");
    private final Row sharedLine = new Row(Theme.TIGHT);
    private final Stack whole = new Stack(2, about, sharedLine);

    FormHead(WorkspaceModel model, String id) {
        this.model = model;
        this.id = id;
        JButton change = Controls.menuLink(text("shared.change"), this::menu);
        change.setFont(Theme.font(Font.PLAIN, 0.92));
        sharedLine
                .wide(words)
                .natural(Controls.named(change, text("shared.changeName")))
                .atTop()
                .setVisible(false);
    }

    JComponent component() {
        return whole;
    }

    /** The names of a study's data. */
    String data(Item study) {
        return study.inputs().stream()
                .flatMap(input -> model.find(input).stream())
                .map(Item::name)
                .collect(Collectors.joining(", "));
    }

    void refresh(Item study) {
        about.say(text(
                "study.on",
                Installed.analysis(study.analysis())
                        .map(known -> Installed.descriptor(known).summary())
                        .orElse(study.analysis()),
                data(study)));
        sharedLine.setVisible(Sharing.of(study.analysis()).isPresent());
        words.say(model.find(study.shares())
                .map(shared -> {
                    int sharers =
                            Sharing.sharers(model.workspace(), shared.id()).size();
                    // A name that follows a rule must not move the form while that is typed.
                    String name = Tags.cut(
                            shared.name(),
                            Theme.scaled(sharers == 1 ? 170 : 105),
                            words.getFontMetrics(words.getFont()));
                    return sharers == 1 ? text("shared.alone", name) : text("shared.with", name, sharers);
                })
                .orElse(text("shared.none")));
    }

    private JPopupMenu menu() {
        JPopupMenu menu = new JPopupMenu();
        model.find(id)
                .ifPresent(study -> Sharing.of(study.analysis()).ifPresent(sharing -> {
                    String undo = text("undo.field", study.name());
                    model.find(study.shares())
                            .ifPresent(shared -> menu.add(
                                    Controls.action(text("shared.open", shared.name()), () -> Face.open(shared))));
                    menu.add(Controls.action(
                            text("shared.split"), () -> model.change(undo, all -> sharing.withNew(all, study))));
                    model.workspace().shared().stream()
                            .filter(other -> !other.id().equals(study.shares())
                                    && sharing.analyses().contains(other.analysis()))
                            .forEach(other -> menu.add(Controls.action(
                                    text("shared.use", other.name()),
                                    () -> model.change(undo, all -> sharing.switched(all, study, other)))));
                }));
        return menu;
    }
}
