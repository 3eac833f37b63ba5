package org.nonstat.desktop.start;

import java.awt.Frame;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.UIManager;
import org.nonstat.api.Extensions;
import org.nonstat.desktop.data.Importer;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.FocusedUndo;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.window.OpenTabs;
import org.nonstat.desktop.window.WorkspaceDocument;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.openide.awt.Actions;
import org.openide.modules.OnStart;
import org.openide.modules.OnStop;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;

/** What happens when the desktop starts and stops. */
public final class Lifecycle {

    private Lifecycle() {}

    /** Has all tabs read back at once. Else one that is asked for meanwhile would be opened a second time. */
    @OnStart
    public static final class Prepare implements Runnable {
        @Override
        public void run() {
            System.setProperty("nb.core.windows.no.lazy.loading", "true");
        }
    }

    /** Brings back the last workspace and its tabs. */
    @OnShowing
    public static final class Start implements Runnable {
        @Override
        public void run() {
            Frame frame = WindowManager.getDefault().getMainWindow();
            WorkspaceController controller = WorkspaceController.get();
            WorkspaceDocument.get().showIn(frame);
            frame.setIconImages(
                    Stream.of(16, 32, 48, 256).map(Glyph.LOGO::image).toList());
            FocusedUndo.watchFocus();
            // The platform's own icons are of another family.
            Stream.of("Undo", "Redo", "Cut", "Copy", "Paste")
                    .map(name -> Actions.forID("Edit", "org.openide.actions." + name + "Action"))
                    .filter(Objects::nonNull)
                    .forEach(action -> action.putValue("noIconInMenu", true));
            UIManager.put("TextField.placeholderForeground", Theme.blend(Theme.quiet(), 0.85));
            PluginList.keepCurrent();
            Rehearsal.start();
            frame.addWindowFocusListener(new WindowAdapter() {
                @Override
                public void windowGainedFocus(WindowEvent event) {
                    controller.lookAtFiles();
                }
            });
            controller.restore(() -> {
                OpenTabs.restore();
                Importer.start();
            });
            Background.run(
                    "",
                    context -> Extensions.problems(),
                    problems -> problems.stream()
                            .reduce((some, more) -> some + " " + more)
                            .ifPresent(Dialogs::complain));
        }
    }

    /** Marks the end as clean. The platform has asked about unsaved work by now. */
    @OnStop
    public static final class Stop implements Runnable {
        @Override
        public void run() {
            WorkspaceController.get().close();
            Importer.stop();
        }
    }
}
