package org.vitrine.processes;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The files that this process is decoding in native code, as lines of a file that an orderly exit removes. A write that
 * has returned outlives a crash of the process, so nothing is synced.
 */
final class DecodingJournal {

    private static final Logger LOG = Logger.getLogger(DecodingJournal.class.getName());
    private static final int LINE_BYTES = 37;
    private static final byte[] FREE_LINE = (" ".repeat(LINE_BYTES - 1) + "\n").getBytes(StandardCharsets.US_ASCII);

    private final Path folder;
    private final Consumer<String> suspects;
    private final BitSet linesInUse = new BitSet();
    private boolean started;
    private @Nullable RandomAccessFile own;

    /** @param suspects hears of each file that a process was decoding when it died */
    DecodingJournal(Path folder, Consumer<String> suspects) {
        this.folder = folder;
        this.suspects = suspects;
    }

    synchronized void noticeEarlierCrashes() {
        if (started) {
            return;
        }
        started = true;
        try {
            Path file = Files.createDirectories(folder)
                    .resolve(Long.toString(ProcessHandle.current().pid()));
            try (DirectoryStream<Path> journals = Files.newDirectoryStream(folder, "[0-9]*")) {
                for (Path journal : journals) {
                    // In a container, each run has the same number.
                    if (journal.equals(file) || !isOfLivingProcess(journal)) {
                        takeOver(journal);
                    }
                }
            }
            own = new RandomAccessFile(file.toFile(), "rw");
            file.toFile().deleteOnExit();
        } catch (IOException e) {
            LOG.log(Level.FINE, "Without a cache, a crash goes unnoticed", e);
        }
    }

    /** @param key a UUID */
    synchronized Closeable enter(String key) {
        noticeEarlierCrashes();
        int line = linesInUse.nextClearBit(0);
        linesInUse.set(line);
        write(line, (key + "\n").getBytes(StandardCharsets.US_ASCII));
        return () -> leave(line);
    }

    private synchronized void leave(int line) {
        write(line, FREE_LINE);
        linesInUse.clear(line);
    }

    private void write(int line, byte[] text) {
        try {
            if (own != null) {
                own.seek((long) line * LINE_BYTES);
                own.write(text);
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "On a full disk, a crash goes unnoticed", e);
        }
    }

    private void takeOver(Path journal) {
        try {
            Files.readAllLines(journal, StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> !line.isBlank())
                    .forEach(suspects);
            Files.delete(journal);
        } catch (IOException e) {
            LOG.log(Level.FINE, "Another process has taken it over", e);
        }
    }

    private static boolean isOfLivingProcess(Path journal) {
        String name = String.valueOf(journal.getFileName());
        return name.matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(name)).isPresent();
    }
}
