package org.nonstat.desktop;

import java.util.concurrent.Callable;
import java.awt.Frame;
import org.openide.util.Mutex;
import org.openide.windows.OnShowing;
import org.openide.modules.OnStop;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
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
            Desk.INSTANCE.changes().addChangeListener(event -> frame.setTitle(Desk.INSTANCE.title()));
            frame.addWindowFocusListener(new WindowAdapter() {
                @Override public void windowGainedFocus(WindowEvent event) { Desk.INSTANCE.lookAtFiles(); }
            });
            Menus.resetWindows();
            Desk.INSTANCE.restore();
            Importer.watchInbox();
        }
    }

    /** Asks about unsaved work. */
    @OnStop
    public static final class Ask implements Callable<Boolean> {
        @Override public Boolean call() { return Mutex.EVENT.readAccess((Mutex.Action<Boolean>) Desk.INSTANCE::mayLeave); }
    }

    /** Marks the end as clean. */
    @OnStop
    public static final class Stop implements Runnable {
        @Override public void run() { Desk.INSTANCE.close(); }
    }
}
