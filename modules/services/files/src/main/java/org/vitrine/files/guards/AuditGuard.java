package org.vitrine.files.guards;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Directories;

/** Appends a line for every action and every error to the audit log. */
@ServiceProvider(service = FileGuard.class, position = 1000)
public final class AuditGuard implements FileGuard {
    private static final Logger LOG = Logger.getLogger(AuditGuard.class.getName());
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    private final Path file;

    public AuditGuard() {
        this(Directories.current().data().resolve("audit.log"));
    }

    public AuditGuard(Path file) {
        this.file = file;
    }

    @Override
    public boolean continuesAfter(FileAction action, IOException error) {
        record(action, "failed: " + Problem.of(action.item(), error).cause());
        return false;
    }

    @Override
    public void done(FileAction action) {
        record(action, "done");
    }

    private void record(FileAction action, String outcome) {
        String line = Stream.of(
                        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                        action.kind().name().toLowerCase(Locale.ROOT),
                        Locations.display(action.item().location()),
                        action.target().map(Locations::display).orElse(""),
                        outcome)
                .map(field -> CONTROL.matcher(field)
                        .replaceAll(control ->
                                "%%%02X".formatted((int) control.group().charAt(0))))
                .collect(Collectors.joining("\t", "", "\n"));
        try {
            Files.createDirectories(LocalPaths.parent(file));
            // One appending write keeps the lines of several processes apart, and a stream outlasts an interrupt.
            try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
                out.write(line.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            LOG.log(Level.INFO, "A full disk must not stop the deletion that would make room", e);
        }
    }
}
