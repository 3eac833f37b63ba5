package org.nonstat.desktop.start;

import static org.nonstat.desktop.ui.Texts.text;

import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.options.OptionsPanelController;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Texts;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.ui.UserFiles;
import org.openide.util.HelpCtx;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;

/** Our page of Tools > Options: the theme and the threads. */
@OptionsPanelController.TopLevelRegistration(
        id = "Nonstat",
        categoryName = Texts.KEY + "options.title",
        iconBase = Glyph.FILES + "options.svg",
        position = 10)
public final class OptionsPanel extends OptionsPanelController {

    private static final String LOOK = "laf";
    private static final String DARK = "com.formdev.flatlaf.FlatDarkLaf";
    private static final String LIGHT = "com.formdev.flatlaf.FlatLightLaf";

    private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    private @Nullable Fields fields;

    private record Fields(JCheckBox dark, JSpinner threads, JComponent panel) {}

    private Fields fields() {
        if (fields == null) {
            JCheckBox dark = new JCheckBox(text("options.dark"));
            JSpinner threads = new JSpinner(new SpinnerNumberModel(1, 1, 1024, 1));
            JLabel label = new JLabel(text("options.threads"));
            label.setLabelFor(threads);
            dark.addActionListener(event -> changes.firePropertyChange(PROP_CHANGED, null, isChanged()));
            threads.addChangeListener(event -> changes.firePropertyChange(PROP_CHANGED, null, isChanged()));
            fields = new Fields(
                    dark,
                    threads,
                    Controls.padded(new Stack(Theme.GAP, dark, new Flow(Theme.GAP, label, threads)), Theme.GAP));
        }
        return fields;
    }

    private static boolean isDark() {
        return NbPreferences.root().node(LOOK).get(LOOK, "").equals(DARK);
    }

    @Override
    public void update() {
        fields().dark().setSelected(isDark());
        fields().threads().setValue(UserFiles.threads());
    }

    @Override
    public void applyChanges() {
        if (isChanged()) {
            UserFiles.setThreads((Integer) fields().threads().getValue());
            NbPreferences.root().node(LOOK).put(LOOK, fields().dark().isSelected() ? DARK : LIGHT);
        }
    }

    @Override
    public void cancel() {
        update();
    }

    @Override
    public boolean isValid() {
        return true;
    }

    @Override
    public boolean isChanged() {
        return fields != null
                && (fields.dark().isSelected() != isDark()
                        || !fields.threads().getValue().equals(UserFiles.threads()));
    }

    @Override
    public JComponent getComponent(Lookup master) {
        return fields().panel();
    }

    @Override
    public HelpCtx getHelpCtx() {
        return HelpCtx.DEFAULT_HELP;
    }

    @Override
    public void addPropertyChangeListener(PropertyChangeListener listener) {
        changes.addPropertyChangeListener(listener);
    }

    @Override
    public void removePropertyChangeListener(PropertyChangeListener listener) {
        changes.removePropertyChangeListener(listener);
    }
}
