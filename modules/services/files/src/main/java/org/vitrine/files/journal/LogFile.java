package org.vitrine.files.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.disk.DiskWrites;
import org.vitrine.source.api.Problem;

/** Lines that are only ever appended. It uses no channel, which an interrupt would close. */
final class LogFile implements Closeable {
    private static final Logger LOG = Logger.getLogger(LogFile.class.getName());

    private final Path path;
    private final RandomAccessFile file;
    private final StringBuilder unwritten = new StringBuilder();
    private long length;

    /** @param lines those that the file holds, as {@link #read} gave them */
    LogFile(Path path, List<String> lines) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "rw");
        length = lines.stream().mapToLong(line -> line.length() + 1).sum();
    }

    /** The whole lines. A crash or a full disk may have torn the last one. */
    static List<String> read(Path path) throws IOException {
        String text = new String(Files.readAllBytes(path), StandardCharsets.ISO_8859_1);
        return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
    }

    /** Writes a line, or throws and forgets it. */
    void write(String line) throws IOException {
        append(unwritten + line + "\n");
    }

    /** Writes a line now, or else before the next. */
    void writeSoon(String line) {
        unwritten.append(line).append('\n');
        try {
            append(unwritten.toString());
        } catch (IOException e) {
            LOG.log(Level.FINE, "The line waits for room", e);
        }
    }

    /** Makes all lines survive a power cut. */
    void sync() throws IOException {
        append(unwritten.toString());
        DiskWrites.before(DiskWrites.Kind.SYNC, path);
        file.getFD().sync();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    @Messages({"# {0} - the cause", "LogFile.failed=the undo journal cannot be written ({0})"})
    private void append(String text) throws IOException {
        try {
            DiskWrites.before(DiskWrites.Kind.WRITE, path);
            if (file.length() != length) {
                file.setLength(length);
            }
            file.seek(length);
            file.write(text.getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new IOException(Bundle.LogFile_failed(Problem.of("", e).cause()), e);
        }
        length += text.length();
        unwritten.setLength(0);
    }
}
