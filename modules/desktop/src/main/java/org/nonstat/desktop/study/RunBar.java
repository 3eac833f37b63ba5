package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Font;
import java.util.Properties;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Row;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;

/** The foot of a form: Run, which is Stop while the study runs, and whether it runs by itself. */
final class RunBar {

    /** A study that takes longer is not run at every change, unless the user says so. */
    private static final long QUICK_MILLISECONDS = 5000;

    private final JButton button;
    private final JCheckBox automatic = new JCheckBox(text("study.automatic"), true);
    private final JProgressBar progress = Controls.named(new JProgressBar(), text("study.progress"));
    private final Stack whole;
    private boolean decided;
    private boolean running;

    RunBar(Runnable run, Runnable stop, Runnable help) {
        button = Controls.button(text("study.run"), () -> (running ? stop : run).run());
        button.setFont(Theme.font(Font.BOLD, 1));
        Controls.named(automatic, text("study.automaticName")).addActionListener(event -> decided = true);
        progress.setVisible(false);
        whole = new Stack(
                Theme.TIGHT,
                progress,
                new Row(Theme.GAP)
                        .natural(button)
                        .wide(automatic)
                        .natural(Controls.tool(Glyph.HELP, text("study.help"), help)));
        whole.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.line()),
                BorderFactory.createEmptyBorder(
                        Theme.GAP, Theme.GAP + Theme.TIGHT, Theme.GAP, Theme.GAP + Theme.TIGHT)));
    }

    JComponent component() {
        return whole;
    }

    boolean isAutomatic() {
        return automatic.isSelected();
    }

    void setRunning(boolean now) {
        if (now != running) {
            running = now;
            button.setText(now ? text("study.stop") : text("study.run"));
            progress.setValue(0);
            progress.setVisible(now);
        }
    }

    void setProgress(double fraction) {
        progress.setValue((int) (100 * fraction));
    }

    void took(long milliseconds) {
        automatic.setSelected(decided ? automatic.isSelected() : milliseconds <= QUICK_MILLISECONDS);
    }

    void store(Properties state) {
        if (decided) {
            state.setProperty("automatic", Boolean.toString(automatic.isSelected()));
        }
    }

    void recall(Properties state) {
        decided = state.containsKey("automatic");
        automatic.setSelected(Boolean.parseBoolean(state.getProperty("automatic", "true")));
    }
}
