package org.nonstat.desktop.actions;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.Optional;
import org.nonstat.api.DataReader;
import org.nonstat.api.Functional;
import org.nonstat.desktop.help.AboutBox;
import org.nonstat.desktop.help.HelpWindow;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Texts;
import org.nonstat.workspace.Item;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.Utilities;

/** The Help menu. */
public final class HelpActions {

    private HelpActions() {}

    @ActionID(category = "Help", id = "org.nonstat.desktop.help")
    @ActionRegistration(displayName = Texts.KEY + "action.help", iconBase = Glyph.FILES + "help.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Help", position = 100),
        @ActionReference(path = "Shortcuts", name = "F1")
    })
    public static final class OnStudy implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            HelpWindow.show(Optional.ofNullable(Utilities.actionsGlobalContext().lookup(Item.class)));
        }
    }

    @ActionID(category = "Help", id = "org.nonstat.desktop.keys")
    @ActionRegistration(displayName = Texts.KEY + "action.keys")
    @ActionReference(path = "Menu/Help", position = 200)
    public static final class Keys implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            HelpWindow.showKeys();
        }
    }

    @ActionID(category = "Help", id = "org.nonstat.desktop.formats")
    @ActionRegistration(displayName = Texts.KEY + "action.formats")
    @ActionReference(path = "Menu/Help", position = 300)
    public static final class Formats implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            HelpWindow.show(text("help.formats"), text("help.formatsIntro"), DataReader.class);
        }
    }

    @ActionID(category = "Help", id = "org.nonstat.desktop.functionals")
    @ActionRegistration(displayName = Texts.KEY + "action.functionals")
    @ActionReference(path = "Menu/Help", position = 350)
    public static final class Functionals implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            HelpWindow.show(text("help.functionals"), text("help.functionalsIntro"), Functional.class);
        }
    }

    @ActionID(category = "Help", id = "org.nonstat.desktop.about")
    @ActionRegistration(displayName = Texts.KEY + "action.about")
    @ActionReference(path = "Menu/Help", position = 1600)
    public static final class About implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            AboutBox.show();
        }
    }
}
