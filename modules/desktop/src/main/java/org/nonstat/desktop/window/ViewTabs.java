package org.nonstat.desktop.window;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.nonstat.api.Context;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Card;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;

/** The tabs of a window. A view is made when its tab first shows, and the tab in front stays so when they are filled anew. */
public final class ViewTabs {
    private static final String KEY = "view";

    private record Request(Class<?> view, Consumer<JComponent> then) {}

    private final JTabbedPane tabs;
    private final Map<Class<?>, JPanel> holders = new HashMap<>();
    private final Map<JPanel, JComponent> made = new HashMap<>();
    private Optional<Request> request = Optional.empty();
    private String front = "";

    public ViewTabs(String name) {
        tabs = Controls.named(new JTabbedPane(), name);
    }

    public JTabbedPane component() {
        return tabs;
    }

    /** Takes all tabs away, has others added, and brings the right one to the front. */
    public void fill(Runnable adding) {
        note();
        holders.clear();
        made.clear();
        // A tab that shows for a moment would begin to make its view.
        tabs.setVisible(false);
        tabs.removeAll();
        adding.run();
        if (tabs.indexOfTab(front) >= 0) {
            tabs.setSelectedIndex(tabs.indexOfTab(front));
        }
        answer();
        tabs.setVisible(true);
    }

    public void add(String title, JComponent ready) {
        tabs.addTab(PlainText.of(title), ready);
    }

    /** Adds a view whose slow part is done in the background. */
    public void add(String title, Class<?> view, Function<Context, Supplier<JComponent>> preparing) {
        JPanel holder = new JPanel(new BorderLayout());
        holder.setBackground(Theme.paper());
        holder.putClientProperty(Controls.BUSY, true);
        holder.addHierarchyListener(new HierarchyListener() {
            @Override
            public void hierarchyChanged(HierarchyEvent event) {
                if (holder.isShowing()) {
                    holder.removeHierarchyListener(this);
                    Background.start(
                            title,
                            (task, fraction) -> {},
                            preparing,
                            maker -> place(holder, maker),
                            failure -> fail(holder, failure));
                }
            }
        });
        holders.put(view, holder);
        add(title, holder);
    }

    private void place(JPanel holder, Supplier<JComponent> maker) {
        if (holders.containsValue(holder)) {
            try {
                JComponent view = maker.get();
                Controls.replace(holder, view);
                holder.putClientProperty(Controls.BUSY, false);
                holder.validate();
                made.put(holder, view);
                answer();
            } catch (RuntimeException | LinkageError e) {
                fail(holder, e);
            }
        }
    }

    private static void fail(JPanel holder, Throwable failure) {
        holder.putClientProperty(Controls.BUSY, false);
        Controls.replace(
                holder,
                Controls.padded(
                        new Stack(
                                0,
                                Card.callout(
                                        Glyph.ALERT,
                                        Theme.alert(),
                                        new Paragraph(FieldWords.common().explain(failure)),
                                        List.of())),
                        Theme.MARGIN));
    }

    /** Brings a view to the front as soon as it has a tab, and hands it over as soon as it is made. */
    public void show(Class<?> view, Consumer<JComponent> then) {
        request = Optional.of(new Request(view, then));
        answer();
    }

    private void answer() {
        request.ifPresent(asked -> Optional.ofNullable(holders.get(asked.view()))
                .ifPresent(holder -> {
                    tabs.setSelectedComponent(holder);
                    Optional.ofNullable(made.get(holder)).ifPresent(view -> {
                        request = Optional.empty();
                        asked.then().accept(view);
                    });
                }));
    }

    private void note() {
        front = tabs.getTabCount() == 0 ? front : tabs.getTitleAt(tabs.getSelectedIndex());
    }

    public void store(Properties state) {
        note();
        state.setProperty(KEY, front);
    }

    public void recall(Properties state) {
        front = state.getProperty(KEY, "");
    }
}
