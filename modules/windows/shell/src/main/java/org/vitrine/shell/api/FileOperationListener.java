package org.vitrine.shell.api;

/** In the Lookup of a window that holds on to entries. While that window is open, it hears on the event thread. */
public interface FileOperationListener {
    void itemChanged(ItemChange change);
}
