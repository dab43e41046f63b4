package org.vitrine.command.spi;

import java.io.IOException;
import java.nio.file.Path;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** A command's caller. Threads may report at once. More may be added, so only Vitrine implements it. */
public interface CommandTerminal {
    /** Work on one input. */
    @FunctionalInterface
    interface Task {
        void run(Entry entry) throws IOException;
    }

    /** What relative paths start from. */
    Path directory();

    /** Opens a path or an address that the user typed, and works on it. A failure of either is reported under its name. */
    void with(String input, Task task);

    /** A line of the result. Control characters show as question marks. */
    void println(String line);

    /** A line on standard error that is no failure. */
    void notice(String text);

    void fail(Problem problem);
}
