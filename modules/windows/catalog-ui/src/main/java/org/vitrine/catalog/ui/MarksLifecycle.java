package org.vitrine.catalog.ui;

import java.util.concurrent.Callable;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;
import org.openide.windows.OnShowing;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.shell.api.Browser;

/** Ties marks to the start and the end of the app. */
public final class MarksLifecycle {
    private MarksLifecycle() {}

    /** Keeps the browser's mark columns true. */
    @OnShowing
    public static final class Start implements Runnable {
        @Override
        public void run() {
            LiveMarks.get().onEdit(Browser.getDefault()::reloadAttributes);
        }
    }

    /** Stores what was typed in the last moment. The platform asks this before it stops anything. */
    @OnStop
    public static final class Closing implements Callable<Boolean> {
        @Override
        public Boolean call() {
            return Mutex.EVENT.readAccess((Mutex.Action<Boolean>) () -> {
                NoteEditor.storeUnsaved();
                return true;
            });
        }
    }

    /** Lets no edit die with the app. */
    @OnStop
    public static final class Stop implements Runnable {
        @Override
        public void run() {
            LiveMarks.awaitWrites();
        }
    }
}
