package org.vitrine.cli;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.AtomicFile;

/** Where one command's results go. No result replaces an input or another result, and each appears whole or not at all. */
final class OutputDestination {
    private static final int MAX_NAME_BYTES = 255;
    private static final Pattern NOT_IN_A_NAME =
            Pattern.compile(File.separatorChar == '/' ? "[/\\x00]" : "[/\\\\:*?\"<>|\\p{Cc}]");

    private final Terminal terminal;
    private final Path path;
    private final boolean folder;
    private final FileFormat format;
    private final Set<Path> inputs = new HashSet<>();
    private final Set<Path> written = new HashSet<>();

    @Messages({
        "# {0} - a path",
        "OutputDestination.needsFolder=--out must be an existing folder, and \"{0}\" is not one",
        "OutputDestination.empty=--out is empty"
    })
    OutputDestination(String out, List<String> typedInputs, Terminal terminal) {
        if (out.isEmpty()) {
            throw new UsageException(Bundle.OutputDestination_empty());
        }
        this.terminal = terminal;
        path = terminal.directory().resolve(out);
        folder = Files.isDirectory(path);
        if (!folder && (typedInputs.size() > 1 || out.endsWith("/") || out.endsWith(File.separator))) {
            throw new UsageException(Bundle.OutputDestination_needsFolder(out));
        }
        format = folder ? FileFormat.PNG : FileFormat.of(path);
        typedInputs.forEach(input -> localFile(input).ifPresent(inputs::add));
    }

    @Messages({
        "# {0} - a path",
        "OutputDestination.isInput=writing {0} would overwrite an input",
        "# {0} - a file name",
        "OutputDestination.renamed=another input has its name, so it becomes {0}"
    })
    Path fileFor(Entry image) throws IOException {
        Path file = path;
        if (folder) {
            String name = NOT_IN_A_NAME.matcher(image.name()).replaceAll("_");
            Path plain = path.resolve(fitting(name, ".png"));
            file = plain;
            for (int number = 2; written.contains(real(file)); number++) {
                file = path.resolve(fitting(name, " (" + number + ").png"));
            }
            if (!file.equals(plain)) {
                terminal.warn(image, Bundle.OutputDestination_renamed(file.getFileName()));
            }
        }
        if (inputs.contains(real(file))) {
            throw new IOException(Bundle.OutputDestination_isInput(file));
        }
        return file;
    }

    @Messages({"# {0} - a path", "# {1} - the cause", "OutputDestination.failed=cannot write {0}: {1}"})
    void write(BufferedImage image, Path file) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device is written to, never replaced.
                format.write(image, file);
            } else {
                replace(image, real(file));
            }
            written.add(real(file));
        } catch (IOException e) {
            Throwable cause = e.getCause() instanceof IOException beneath ? beneath : e;
            throw new IOException(
                    Bundle.OutputDestination_failed(file, Problem.of("", cause).cause()), e);
        }
    }

    /** Cuts a name, between characters, until it fits a file system together with its ending. */
    private static String fitting(String name, String ending) {
        String start = name;
        while ((start + ending).getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
            start = start.substring(0, start.offsetByCodePoints(start.length(), -1));
        }
        return start + ending;
    }

    private void replace(BufferedImage image, Path file) throws IOException {
        try (AtomicFile pending = AtomicFile.hiddenBeside(file)) {
            format.write(image, pending.partial());
            pending.publishAs(file);
        }
    }

    /** The file that an input is, or lies inside. */
    private Optional<Path> localFile(String input) {
        try {
            URI location = Locations.parse(input, terminal.directory());
            return "file".equals(location.getScheme())
                    ? Optional.of(real(Path.of(new URI("file", null, location.getPath(), null))))
                    : Optional.empty();
        } catch (IOException | URISyntaxException | IllegalArgumentException reportedWhenOpened) {
            return Optional.empty();
        }
    }

    private static Path real(Path file) throws IOException {
        return Files.isRegularFile(file) ? file.toRealPath() : file;
    }
}
