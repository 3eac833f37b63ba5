package org.nonstat.desktop;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import javax.swing.JFileChooser;
import org.nonstat.api.Arguments;
import org.nonstat.api.Datasets;
import org.nonstat.api.Source;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;

/** File > Open: reads a file in the background and opens its window. */
@ActionID(category = "File", id = "org.nonstat.desktop.OpenFileAction")
@ActionRegistration(displayName = "#CTL_OpenFileAction")
@ActionReferences({
    @ActionReference(path = "Menu/File", position = 10),
    @ActionReference(path = "Shortcuts", name = "D-O")
})
@NbBundle.Messages("CTL_OpenFileAction=&Open...")
public final class OpenFileAction implements ActionListener {
    private static final String LAST_FOLDER = "lastFolder";

    @Override
    public void actionPerformed(ActionEvent event) {
        choose();
    }

    static void choose() {
        java.util.prefs.Preferences preferences = NbPreferences.forModule(OpenFileAction.class);
        JFileChooser chooser = new JFileChooser(preferences.get(LAST_FOLDER, System.getProperty("user.dir")));
        chooser.setDialogTitle("Open a data file");
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            preferences.put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
            open(chooser.getSelectedFile().toPath());
        }
    }

    static void open(Path file) {
        Background.run(
                "Reading " + file.getFileName(),
                context -> Datasets.read(Source.of(file), Arguments.none(), context),
                DatasetWindow::show,
                message -> DialogDisplayer.getDefault()
                        .notifyLater(new NotifyDescriptor.Message(message, NotifyDescriptor.ERROR_MESSAGE)));
    }
}
