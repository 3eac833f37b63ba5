package org.nonstat.desktop.data;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.nonstat.desktop.window.Face;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.ExternalDropHandler;

/** Imports the files that are dropped on the desktop. */
@ServiceProvider(service = ExternalDropHandler.class, position = 0)
public final class Drops extends ExternalDropHandler {

    /** Lets a component outside the editor area take dropped files too. */
    public static void acceptOn(JComponent component) {
        component.setTransferHandler(new TransferHandler() {
            @Override
            public boolean canImport(TransferSupport drop) {
                return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
            }

            @Override
            public boolean importData(TransferSupport drop) {
                return take(drop.getTransferable());
            }
        });
    }

    private static boolean take(Transferable dropped) {
        try {
            ((List<?>) dropped.getTransferData(DataFlavor.javaFileListFlavor))
                    .forEach(file ->
                            SwingUtilities.invokeLater(() -> Importer.open(((File) file).toPath(), Face::open)));
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            return false;
        }
    }

    @Override
    public boolean canDrop(DropTargetDragEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean canDrop(DropTargetDropEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean handleDrop(DropTargetDropEvent event) {
        return take(event.getTransferable());
    }
}
