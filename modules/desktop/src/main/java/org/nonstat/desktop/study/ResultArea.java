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
import javax.swing.SwingUtilities;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.spi.StudyView;
import org.nonstat.desktop.ui.Card;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Plugins;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.window.ViewTabs;
import org.openide.util.Lookup;

/** The right side of a study: its page and any views of plugins, veiled under a banner while they are not current. */
final class ResultArea {

    private final Stack banner = new Stack(0);
    private final JPanel holder = new JPanel(new BorderLayout());
    private final JLayer<JPanel> layer;
    private final Stack whole;
    private final ViewTabs tabs = new ViewTabs(text("study.views"));
    private Optional<JScrollPane> page = Optional.empty();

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
    void show(JScrollPane made, Result result, Function<Context, List<Dataset>> data, Host host) {
        note();
        page = Optional.of(made);
        List<? extends StudyView> views = Lookup.getDefault().lookupAll(StudyView.class).stream()
                .filter(one -> Plugins.ask(() -> one.suits(result), false))
                .toList();
        if (!views.isEmpty()) {
            tabs.fill(() -> {
                tabs.add(text("result.name"), made);
                views.forEach(one -> tabs.add(one.title(), one.getClass(), context -> {
                    Function<Host, JComponent> maker = one.prepare(result, data.apply(context), context);
                    return () -> maker.apply(host);
                }));
            });
        }
        Controls.replace(holder, views.isEmpty() ? made : tabs.component());
        int place = scrolled;
        SwingUtilities.invokeLater(() -> made.getVerticalScrollBar().setValue(place));
    }

    void showView(Class<?> view, Consumer<JComponent> then) {
        tabs.show(view, then);
    }

    private void note() {
        page.ifPresent(shown -> scrolled = shown.getVerticalScrollBar().getValue());
    }

    void focus() {
        page.filter(Component::isShowing)
                .map(shown -> shown.getViewport().getView())
                .orElse(tabs.component())
                .requestFocusInWindow();
    }

    void store(Properties state) {
        note();
        state.setProperty("scrolled", Integer.toString(scrolled));
        tabs.store(state);
    }

    void recall(Properties state) {
        scrolled = Integer.parseInt(state.getProperty("scrolled", "0"));
        tabs.recall(state);
    }
}
