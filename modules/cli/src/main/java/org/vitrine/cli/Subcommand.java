package org.vitrine.cli;

/**
 * A picocli command, registered with {@code @ServiceProvider(service = Subcommand.class, position = ...)}. Its help
 * lists it by position. Every run gets a new instance, and the launcher must know its name.
 */
public interface Subcommand {

    /**
     * Reports each failing input to the terminal and goes on with the others.
     *
     * @throws UsageException before any work, if the arguments do not go together
     */
    void run(Terminal terminal);
}
