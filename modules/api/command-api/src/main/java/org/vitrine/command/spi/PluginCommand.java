package org.vitrine.command.spi;

import java.io.IOException;
import java.util.List;

/**
 * What {@code vitrine NAME} does. Register one with {@code @ServiceProvider(service = PluginCommand.class)}. One of
 * Vitrine's own commands, or a file of that name in the working folder, goes first.
 */
public interface PluginCommand {
    /** In lower-case letters, digits and dashes. */
    String name();

    /** What follows the name in its help, such as "IMAGE...". */
    String synopsis();

    /** One sentence. */
    String description();

    /**
     * Vitrine answers {@code --help} itself. The exit code is 1 if anything was reported as failed.
     *
     * @param arguments all that follows the name
     * @throws IllegalArgumentException for wrong usage, which shows its message and exits with 2
     */
    void run(List<String> arguments, CommandTerminal terminal) throws IOException;
}
