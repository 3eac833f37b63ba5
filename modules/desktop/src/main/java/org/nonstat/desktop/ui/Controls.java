package org.nonstat.desktop.ui;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ActionEvent;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JRootPane;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.openide.util.Utilities;

/** Makes the small controls, each with an accessible name and a way from the keyboard. */
public final class Controls {

    /** The client property that is true while a component does not yet show what is wanted. */
    public static final String BUSY = "nonstat.busy";

    private Controls() {}

    public static Action action(String name, Runnable work) {
        return new AbstractAction(PlainText.of(name)) {
            @Override
            public void actionPerformed(ActionEvent event) {
                work.run();
            }
        };
    }

    public static void perform(Action action) {
        action.actionPerformed(new ActionEvent(action, ActionEvent.ACTION_PERFORMED, ""));
    }

    public static JButton button(String title, Runnable work) {
        return new JButton(action(title, work));
    }

    /** Returns a button that looks like a link. */
    public static JButton link(String title, Runnable work) {
        JButton link = button(title, work);
        link.putClientProperty("JButton.buttonType", "borderless");
        link.setMargin(new Insets(1, 0, 1, 0));
        link.setOpaque(false);
        link.setBackground(new Color(0, true));
        link.setForeground(Theme.accent());
        link.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        key(link, "ENTER", link::doClick);
        return link;
    }

    /** Returns a small button that shows only an icon. */
    public static JButton tool(Glyph glyph, String name, Runnable work) {
        JButton tool = named(new JButton(glyph.icon()), name);
        tool.addActionListener(event -> work.run());
        tool.putClientProperty("JButton.buttonType", "borderless");
        tool.setMargin(new Insets(1, 1, 1, 1));
        tool.setCursor(Cursor.getDefaultCursor());
        tool.setToolTipText(PlainText.tip(name));
        return tool;
    }

    /** Returns a button that drops down a menu, which is made at each click. It stays within the window. */
    public static JButton dropDown(String title, Supplier<JPopupMenu> menu) {
        JButton button = new JButton(PlainText.of(title), Glyph.DOWN.icon());
        button.setHorizontalTextPosition(SwingConstants.LEADING);
        button.setIconTextGap(2);
        button.addActionListener(event -> {
            JPopupMenu made = menu.get();
            int width = made.getPreferredSize().width;
            JRootPane window = button.getRootPane();
            boolean roomy = SwingUtilities.convertPoint(button, width, 0, window).x <= window.getWidth();
            made.show(button, roomy ? 0 : button.getWidth() - width, button.getHeight());
        });
        return button;
    }

    /** Returns a link that drops down a menu, which is made at each click. */
    public static JButton menuLink(String title, Supplier<JPopupMenu> menu) {
        JButton link = named(link(title + " ▾", () -> {}), title);
        link.addActionListener(event -> menu.get().show(link, 0, link.getHeight()));
        return link;
    }

    /** Returns a drop-down for a crowded bar. Its name stays while its text tells what is chosen. */
    public static JButton chooser(String name, Supplier<JPopupMenu> menu) {
        JButton button = named(dropDown(name, menu), name);
        button.setMargin(new Insets(2, Theme.GAP, 2, Theme.TIGHT));
        return button;
    }

    /** Returns a small button with a sign on it. */
    public static JButton square(String sign, String name, Runnable work) {
        JButton button = named(button(sign, work), name);
        button.setMargin(new Insets(2, Theme.GAP, 2, Theme.GAP));
        button.setToolTipText(PlainText.tip(name));
        return button;
    }

    /** Returns one of the items of a menu of which one is chosen. */
    public static JMenuItem choice(String title, boolean chosen, Runnable work) {
        JMenuItem item = new JRadioButtonMenuItem(action(title, work));
        item.setSelected(chosen);
        return item;
    }

    public static JPopupMenu menu(List<? extends Action> actions) {
        JPopupMenu menu = new JPopupMenu();
        actions.forEach(menu::add);
        return menu;
    }

    public static <C extends JComponent> C named(C component, String name) {
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }

    /** Binds a key, as the platform names it, while the focus is in a component. */
    public static void key(JComponent component, String stroke, Runnable work) {
        component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(Utilities.stringToKey(stroke), stroke);
        component.getActionMap().put(stroke, action(stroke, work));
    }

    public static <C extends JComponent> C padded(C component, int margin) {
        component.setBorder(BorderFactory.createEmptyBorder(margin, margin, margin, margin));
        return component;
    }

    public static JScrollPane scrolled(Component view) {
        JScrollPane pane = new JScrollPane(view);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    /** Returns a scrolling page, which the keys move once it has the focus. */
    public static JScrollPane page(Stack content, String name) {
        JScrollPane pane = scrolled(named(padded(content, Theme.MARGIN), name));
        pane.getViewport().setBackground(Theme.paper());
        content.setFocusable(true);
        content.addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                pane.setBorder(BorderFactory.createLineBorder(
                        event.getCause() == FocusEvent.Cause.MOUSE_EVENT ? Theme.paper() : Theme.accent()));
            }

            @Override
            public void focusLost(FocusEvent event) {
                pane.setBorder(BorderFactory.createLineBorder(Theme.paper()));
            }
        });
        pane.setBorder(BorderFactory.createLineBorder(Theme.paper()));
        content.addMouseListener(onClick(event -> content.requestFocusInWindow(FocusEvent.Cause.MOUSE_EVENT)));
        return pane;
    }

    public static MouseListener onClick(Consumer<MouseEvent> work) {
        return new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                work.accept(event);
            }
        };
    }

    public static void replace(Container holder, Component content) {
        holder.removeAll();
        holder.add(content);
        holder.revalidate();
        holder.repaint();
    }

    public static void onEdit(JTextComponent field, Runnable work) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                work.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                work.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                work.run();
            }
        });
    }

    /** Shows grey words in a field while it is empty. */
    public static void hint(JTextField field, String words) {
        field.putClientProperty("JTextField.placeholderText", words);
    }

    /** Makes Tab leave a table, in which the arrows already go from cell to cell. */
    public static void leaveByTab(JTable table) {
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    }

    /** Gives a component's wheel movement to the page that holds it. Returns whether there is one. */
    public static boolean passOn(MouseWheelEvent event) {
        Container page = SwingUtilities.getAncestorOfClass(JScrollPane.class, event.getComponent());
        if (page != null) {
            page.dispatchEvent(SwingUtilities.convertMouseEvent(event.getComponent(), event, page));
        }
        return page != null;
    }

    /** Has one thing done whenever a component comes to show, and another whenever it ceases to. */
    public static void whileShowing(JComponent component, Runnable start, Runnable stop) {
        boolean[] showing = {false};
        component.addHierarchyListener(event -> {
            if (component.isShowing() != showing[0]) {
                showing[0] = component.isShowing();
                (showing[0] ? start : stop).run();
            }
        });
    }

    /** Does something on the event thread after a time. */
    public static void later(int milliseconds, Runnable work) {
        Timer timer = new Timer(milliseconds, event -> work.run());
        timer.setRepeats(false);
        timer.start();
    }

    public static void copy(String words) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(words), null);
    }
}
