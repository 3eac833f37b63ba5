package org.nonstat.desktop.start;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.nonstat.desktop.data.Drops;
import org.nonstat.desktop.data.Importer;
import org.nonstat.desktop.ui.Card;
import org.nonstat.desktop.ui.Columns;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Row;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Texts;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.Pane;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** What a new user sees first. */
@TopComponent.Description(
        preferredID = WelcomeWindow.ID,
        iconBase = Glyph.FILES + "home.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true)
@ActionID(category = "Window", id = "org.nonstat.desktop.welcome")
@ActionReference(path = "Menu/Window", position = 10)
@TopComponent.OpenActionRegistration(displayName = Texts.KEY + "action.welcome", preferredID = WelcomeWindow.ID)
public final class WelcomeWindow extends Pane {

    static final String ID = "WelcomeWindow";

    private static final long serialVersionUID = 1L;
    private static final int NARROWEST = 210;

    private final Stack recent = new Stack(Theme.TIGHT);

    public WelcomeWindow() {
        setTitle(text("welcome.title"));

        Flow samples = new Flow(Theme.MARGIN);
        List.of("eeg.edf", "recording.csv", "trend.csv", "daily.csv", "prices.csv", "library.json")
                .forEach(name -> samples.add(Controls.link(name, () -> Importer.sample(name, Face::open))));
        Stack page = new Stack(
                2 * Theme.MARGIN,
                new Row(Theme.MARGIN)
                        .natural(new JLabel(Glyph.LOGO.icon()))
                        .wide(new Stack(
                                0, Paragraph.heading(text("product.name"), 2), new Paragraph(text("welcome.promise")))),
                new Columns(
                        NARROWEST,
                        Theme.MARGIN,
                        Start.all().stream().map(WelcomeWindow::card).toList()),
                new Columns(
                        NARROWEST,
                        Theme.MARGIN,
                        List.of(
                                part(text("welcome.samples"), samples),
                                part(text("welcome.recent"), recent),
                                part(text("welcome.more"), new Paragraph(text("welcome.how"))))));
        add(Controls.page(page, text("welcome.page")));
        Controls.padded(page, 2 * Theme.MARGIN);
        Drops.acceptOn(page);
    }

    private static Stack part(String title, Component content) {
        return new Stack(Theme.GAP, Paragraph.heading(title, 1.15), content);
    }

    private static Component link(String title, Runnable work) {
        return new Flow(0, Controls.link(title, work));
    }

    private static Component card(Start start) {
        JButton sample = Controls.button(text("welcome.sample"), start::onSample);
        JButton own = Controls.button(text("welcome.own"), start::onOwnFile);

        Stack content = new Stack(
                Theme.GAP,
                new Row(Theme.GAP)
                        .natural(new JLabel(start.glyph().icon()))
                        .wide(Paragraph.heading(start.title(), 1.15)),
                new Paragraph(start.promise()),
                Controls.named(sample, text("welcome.onSample", start.title())),
                Controls.named(own, text("welcome.onOwn", start.title())));
        return Controls.padded(new Card(Theme.accent()).wide(content), Theme.MARGIN);
    }

    @Override
    protected void componentShowing() {
        List<Component> files = UserFiles.recent().stream()
                .map(file -> link(String.valueOf(file.getFileName()), () -> Importer.open(file, Face::open)))
                .toList();
        recent.hold(files.isEmpty() ? List.of(new Paragraph(text("welcome.none"))) : files);
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_ALWAYS;
    }
}
