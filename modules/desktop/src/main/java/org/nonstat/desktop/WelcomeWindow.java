package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;

/** What a new user sees first. */
final class WelcomeWindow extends Pane {
    static final WelcomeWindow INSTANCE = new WelcomeWindow();
    private static final long serialVersionUID = 1L;

    private final Box recent = Box.createVerticalBox();

    private WelcomeWindow() {
        super("Welcome");
        JPanel journeys = new JPanel(new GridLayout(1, 0, 16, 0));
        Journeys.ALL.forEach(journey -> journeys.add(card(journey)));
        journeys.setPreferredSize(new Dimension(760, 190));
        Box samples = Box.createVerticalBox();
        List.of("prices.csv", "daily.csv", "recording.csv", "library.json")
                .forEach(name -> samples.add(link(name, () -> Importer.sample(name, ItemWindow::show))));
        JPanel lists = new JPanel(new GridLayout(1, 0, 16, 0));
        lists.add(Ui.framed(heading("Samples, all synthetic", 15), samples, null));
        lists.add(Ui.framed(heading("Recent files", 15), recent, null));
        JPanel page = new JPanel(new BorderLayout(0, 24));
        page.add(
                Ui.framed(
                        heading("Nonstat", 30),
                        new JLabel(
                                "Measure how a series changes, forecast its distribution, and test ideas on its possible futures."),
                        null),
                BorderLayout.NORTH);
        page.add(journeys);
        page.add(lists, BorderLayout.SOUTH);
        JPanel centred = new JPanel(new GridBagLayout());
        centred.add(page);
        add(Ui.scrolled(centred));
        Importer.acceptDrops(centred);
    }

    private static JLabel heading(String text, float size) {
        JLabel label = new JLabel(text);
        label.setFont(label.getFont().deriveFont(Font.BOLD, size));
        return label;
    }

    private static JButton link(String text, Runnable work) {
        JButton link = Ui.button(PlainText.text(text), work);
        link.putClientProperty("JButton.buttonType", "toolBarButton");
        link.setForeground(UIManager.getColor("Component.linkColor"));
        return link;
    }

    private static JPanel card(Journeys.Journey journey) {
        JButton sample = Ui.button("Try it on a sample", journey::trySample);
        sample.setName(journey.title());
        JPanel card = Ui.framed(
                heading(journey.title(), 15),
                PlainText.paragraph(journey.promise()),
                Ui.framed(null, sample, Ui.button("Use my own file…", journey::tryOwnFile)));
        card.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createLineBorder(UIManager.getColor("Separator.foreground")),
                BorderFactory.createEmptyBorder(14, 14, 14, 14)));
        return card;
    }

    @Override
    protected void componentShowing() {
        recent.removeAll();
        Importer.recent()
                .forEach(file -> recent.add(
                        link(String.valueOf(file.getFileName()), () -> Importer.open(file, ItemWindow::show))));
        if (recent.getComponentCount() == 0) {
            recent.add(new JLabel("None yet. Drop a file here to import it."));
        }
    }
}
