package org.vitrine.shell.api;

/** Gets what is dropped on the window before it is opened as a location. Register one in the default Lookup. */
public interface DropTaker {
    /** Whether it takes this path or address. Called on the event thread. */
    boolean take(String dropped);
}
