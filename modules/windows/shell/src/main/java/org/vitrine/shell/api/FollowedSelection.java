package org.vitrine.shell.api;

import java.util.Optional;
import org.openide.util.Lookup;
import org.openide.util.Mutex;
import org.openide.util.Utilities;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.Mode;
import org.openide.windows.WindowManager;

/**
 * The Lookup of a window that describes the selection of others. It shows that of the window that was last active among
 * those that have one, so the selection and its actions stay while the user works in the describing window.
 */
public final class FollowedSelection extends ProxyLookup {
    private final Lookup.Result<SelectionLookup> active =
            Utilities.actionsGlobalContext().lookupResult(SelectionLookup.class);
    private final Lookup.Result<Selection> selection = lookupResult(Selection.class);

    public FollowedSelection() {
        active.addLookupListener(event -> Mutex.EVENT.readAccess(this::followActiveWindow));
        followActiveWindow();
        WindowManager.getDefault().invokeWhenUIReady(this::followMainAreaIfNoneWasActive);
    }

    /** The listener runs on the event thread. */
    public void onChange(Runnable listener) {
        selection.addLookupListener(event -> listener.run());
        // A result fires only once it has been asked.
        selection.allInstances();
    }

    private void followActiveWindow() {
        active.allInstances().stream().findFirst().ifPresent(this::follow);
    }

    private void followMainAreaIfNoneWasActive() {
        if (getLookups().length == 0) {
            Optional.ofNullable(WindowManager.getDefault().findMode("editor"))
                    .map(Mode::getSelectedTopComponent)
                    .map(window -> window.getLookup().lookup(SelectionLookup.class))
                    .ifPresent(this::follow);
        }
    }

    private void follow(SelectionLookup owner) {
        if (!owner.equals(lookup(SelectionLookup.class))) {
            setLookups(owner);
        }
    }
}
