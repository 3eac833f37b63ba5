package org.example;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.nonstat.api.Words;
import org.nonstat.workspace.Item;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle;

/** An entry of the Tools menu. The platform gives it the selected item, and disables it while there is none. */
@ActionID(category = "Tools", id = "org.example.FileSizeAction")
@ActionRegistration(displayName = "#size")
@ActionReference(path = "Menu/Tools", position = 50)
@NbBundle.Messages("size=Show the Size of the File")
public final class FileSizeAction implements ActionListener {
    private final Item item;

    public FileSizeAction(Item item) {
        this.item = item;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        StatusDisplayer.getDefault()
                .setStatusText(
                        item.isStudy()
                                ? "A study has no file of its own."
                                : "The file has "
                                        + Words.count(item.file().toFile().length(), "byte") + ".");
    }
}
