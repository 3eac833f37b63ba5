package org.nonstat.desktop;

import java.awt.Frame;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.Callable;
import org.nonstat.api.Extensions;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;

/** What happens when the desktop starts and stops. */
public final class Lifecycle {
    private Lifecycle() {}

    /** Opens the windows and the last workspace. */
    @OnShowing
    public static final class Start implements Runnable {
        @Override
        public void run() {
            Frame frame = WindowManager.getDefault().getMainWindow();
            OpenWorkspace.INSTANCE.changes().addChangeListener(event -> frame.setTitle(OpenWorkspace.INSTANCE.title()));
            frame.addWindowFocusListener(new WindowAdapter() {
                @Override
                public void windowGainedFocus(WindowEvent event) {
                    OpenWorkspace.INSTANCE.lookAtFiles();
                }
            });
            Menus.resetWindows();
            OpenWorkspace.INSTANCE.restore();
            Importer.watchInbox();
            Background.run(
                    "Checking the plugins",
                    context -> Extensions.problems(),
                    problems -> problems.stream()
                            .reduce((some, more) -> some + " " + more)
                            .ifPresent(Ui::complain));
        }
    }

    /** Asks about unsaved work. */
    @OnStop
    public static final class Ask implements Callable<Boolean> {
        @Override
        public Boolean call() {
            return Mutex.EVENT.readAccess((Mutex.Action<Boolean>) OpenWorkspace.INSTANCE::mayLeave);
        }
    }

    /** Marks the end as clean. */
    @OnStop
    public static final class Stop implements Runnable {
        @Override
        public void run() {
            OpenWorkspace.INSTANCE.close();
        }
    }
}
