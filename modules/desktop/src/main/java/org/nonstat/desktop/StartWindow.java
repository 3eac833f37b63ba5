package org.nonstat.desktop;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;

/** What a new user sees first. */
final class StartWindow extends TopComponent {
    private static final long serialVersionUID = 1L;

    private StartWindow() {
        setDisplayName("Start");
        JLabel title = new JLabel("Nonstat");
        title.setFont(title.getFont().deriveFont(Font.BOLD, 30f));
        JButton open = new JButton("Open a data file...");
        open.setName("open");
        open.addActionListener(event -> OpenFileAction.choose());
        setLayout(new GridBagLayout());
        GridBagConstraints row = new GridBagConstraints();
        row.gridx = 0;
        row.insets = new Insets(6, 0, 6, 0);
        add(title, row);
        add(
                new JLabel(
                        "Measure how a series changes, forecast its distribution, and test ideas on its possible futures."),
                row);
        add(open, row);
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }

    /** Opens the window when the main window shows. */
    @OnShowing
    public static final class Opener implements Runnable {
        @Override
        public void run() {
            StartWindow window = new StartWindow();
            window.open();
            window.requestActive();
        }
    }
}
