package org.vitrine.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.command.spi.CommandTerminal;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** A command's caller: its folder, its two streams, and whether anything has failed. Threads may report at once. */
public final class Terminal implements CommandTerminal {

    /** Finds the entry at a location. */
    @FunctionalInterface
    interface Opener {
        Entry open(URI location) throws IOException;
    }

    /** Ends the command, since its results have nowhere to go. */
    static final class OutputClosed extends RuntimeException {}

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    private final Path directory;
    private final Writer out;
    private final PrintStream err;
    private volatile boolean failed;

    Terminal(Path directory, OutputStream out, OutputStream err) {
        this.directory = directory;
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    static Terminal ofProcess() {
        return new Terminal(
                Path.of("").toAbsolutePath(),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
    }

    @Override
    public Path directory() {
        return directory;
    }

    @Override
    public void with(String input, Task task) {
        with(input, Sources::resolve, task);
    }

    void with(String input, Opener opener, Task task) {
        String name = input;
        try {
            URI location = Locations.parse(input, directory);
            // An address may hold a password, which is not to be repeated.
            name = location.getRawUserInfo() == null ? input : Locations.display(location);
            TerminalAuthenticator.opened(location);
            task.run(opener.open(location));
        } catch (OutputClosed e) {
            throw e;
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            fail(Problem.of(name, e));
        }
    }

    /** A sink for a listing, whose problems count as failures. */
    EntrySink sink(Task task) {
        return new EntrySink() {
            @Override
            public void accept(Entry entry) throws IOException {
                task.run(entry);
            }

            @Override
            public void problem(Problem problem) {
                fail(problem);
            }

            @Override
            public void notice(String text) {
                Terminal.this.notice(text);
            }
        };
    }

    @Override
    public void println(String line) {
        write(printable(line) + System.lineSeparator());
    }

    /** Writes one document to standard output. */
    JsonGenerator json() throws IOException {
        Writer document = new Writer() {
            @Override
            public void write(char[] text, int offset, int length) {
                Terminal.this.write(new String(text, offset, length));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {
                println("");
            }
        };
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        return new JsonFactory()
                .createGenerator(document)
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE));
    }

    @Override
    public void notice(String text) {
        err.println("vitrine: " + printable(text));
    }

    @Messages({"# {0} - an input", "# {1} - what is wrong", "Terminal.warning={0}: warning: {1}"})
    void warn(Entry entry, String warning) {
        notice(Bundle.Terminal_warning(Locations.display(entry.location()), warning));
    }

    @Override
    public void fail(Problem problem) {
        failed = true;
        notice(problem.message());
    }

    boolean hasFailed() {
        return failed;
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw closed(e);
        }
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw closed(e);
        }
    }

    @Messages("Terminal.output=standard output")
    private OutputClosed closed(IOException e) {
        Problem problem = Problem.of(Bundle.Terminal_output(), e);
        // A reader such as head that has seen enough is no failure.
        if (!failed && !problem.cause().contains("Broken pipe")) {
            fail(problem);
        }
        return new OutputClosed();
    }

    /** A name stays on its line, and sends the terminal no commands. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
