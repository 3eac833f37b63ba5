package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Graphics;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLayer;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.desktop.spi.StudyView;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Card;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.openide.util.Lookup;

/** The right side of a study: its page and any views of plugins, veiled under a banner while they are not current. */
final class ResultArea {

    private final Stack banner = new Stack(0);
    private final JPanel holder = new JPanel(new BorderLayout());
    private final JLayer<JPanel> layer;
    private final Stack whole;
    private final JTabbedPane tabs = Controls.named(new JTabbedPane(), text("study.views"));
    private Optional<JScrollPane> page = Optional.empty();
    private String view = "";
    private int scrolled;
    private boolean veiled;

    ResultArea() {
        layer = new JLayer<>(holder, new javax.swing.plaf.LayerUI<>() {
            @Override
            public void paint(Graphics graphics, JComponent component) {
                super.paint(graphics, component);
                if (veiled) {
                    graphics.setColor(Theme.tint(Theme.paper(), 0.68));
                    graphics.fillRect(0, 0, component.getWidth(), component.getHeight());
                }
            }
        });
        holder.setBackground(Theme.paper());
        banner.setBorder(BorderFactory.createEmptyBorder(Theme.GAP, Theme.MARGIN, Theme.GAP, Theme.MARGIN));
        whole = new Stack(0, banner, layer).growing(layer);
        whole.setOpaque(true);
        whole.setBackground(Theme.paper());
        tabs.addChangeListener(event -> {
            if (tabs.getSelectedComponent() instanceof JComponent tab
                    && tab.getClientProperty(ResultArea.class) instanceof Runnable filling) {
                tab.putClientProperty(ResultArea.class, null);
                filling.run();
            }
        });
    }

    JComponent component() {
        return whole;
    }

    /** Says why what is shown is not to be trusted, or with nothing takes the banner away. */
    void setBanner(Optional<Card> card) {
        banner.hold(card.stream().toList());
        banner.setVisible(card.isPresent());
    }

    void setVeiled(boolean now) {
        veiled = now;
        layer.repaint();
    }

    void showLive(JComponent live) {
        note();
        page = Optional.empty();
        Controls.replace(holder, live);
    }

    /** Shows a page at the place where the last one stood, so that the eye can stay on what it was watching. */
    void show(JScrollPane made, Result result, Function<Context, List<Dataset>> data) {
        note();
        page = Optional.of(made);
        tabs.removeAll();
        List<? extends StudyView> views = Lookup.getDefault().lookupAll(StudyView.class).stream()
                .filter(one -> suits(one, result))
                .toList();
        if (!views.isEmpty()) {
            tabs.addTab(text("result.name"), made);
            views.forEach(one -> tabs.addTab(PlainText.of(one.title()), lazily(one, result, data)));
            tabs.setSelectedIndex(Math.max(0, tabs.indexOfTab(view)));
        }
        Controls.replace(holder, views.isEmpty() ? made : tabs);
        int place = scrolled;
        SwingUtilities.invokeLater(() -> made.getVerticalScrollBar().setValue(place));
    }

    private static boolean suits(StudyView view, Result result) {
        try {
            return view.suits(result);
        } catch (RuntimeException | LinkageError e) {
            Dialogs.status(FieldWords.common().explain(e));
            return false;
        }
    }

    private static JPanel lazily(StudyView view, Result result, Function<Context, List<Dataset>> data) {
        JPanel tab = new JPanel(new BorderLayout());
        Consumer<Throwable> failed = failure -> Controls.replace(
                tab,
                Controls.padded(
                        new Stack(
                                0,
                                Card.callout(
                                        Glyph.ALERT,
                                        Theme.alert(),
                                        new Paragraph(FieldWords.common().explain(failure)),
                                        List.of())),
                        Theme.MARGIN));
        Runnable filling = () -> Background.start(
                view.title(),
                (task, fraction) -> {},
                context -> view.prepare(result, data.apply(context), context),
                maker -> {
                    try {
                        Controls.replace(tab, maker.get());
                    } catch (RuntimeException | LinkageError e) {
                        failed.accept(e);
                    }
                },
                failed);
        tab.putClientProperty(ResultArea.class, filling);
        return tab;
    }

    private void note() {
        page.ifPresent(shown -> {
            scrolled = shown.getVerticalScrollBar().getValue();
            view = tabs.getTabCount() == 0 ? view : tabs.getTitleAt(tabs.getSelectedIndex());
        });
    }

    void focus() {
        page.filter(Component::isShowing)
                .map(shown -> shown.getViewport().getView())
                .orElse(tabs)
                .requestFocusInWindow();
    }

    void store(Properties state) {
        note();
        state.setProperty("scrolled", Integer.toString(scrolled));
        state.setProperty("view", view);
    }

    void recall(Properties state) {
        scrolled = Integer.parseInt(state.getProperty("scrolled", "0"));
        view = state.getProperty("view", "");
    }
}
