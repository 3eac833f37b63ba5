package org.nonstat.desktop.start;

import java.awt.Frame;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import org.nonstat.api.Extensions;
import org.nonstat.desktop.data.Importer;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.FocusedUndo;
import org.nonstat.desktop.window.OpenTabs;
import org.nonstat.desktop.window.WorkspaceDocument;
import org.nonstat.desktop.workspace.WorkspaceController;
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
            FocusedUndo.watchFocus();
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
