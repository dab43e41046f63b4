package org.vitrine.source.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;

/**
 * The folders offered before any is opened.
 *
 * @param userDirs the XDG file that names the user's folders
 * @param mountTable the kernel's list of mounts, which only Linux has
 * @param volumes where macOS mounts drives
 */
record Places(Path home, Path userDirs, Path mountTable, Path volumes) {
    private static final Logger LOG = Logger.getLogger(Places.class.getName());
    private static final Pattern PICTURES = Pattern.compile("(?m)^[\\h\\uFEFF]*XDG_PICTURES_DIR\\s*=\\s*\"(.*)\"");

    /** As in /media/USER/LABEL. What is mounted deeper lies inside a drive. */
    private static final Pattern DRIVE = Pattern.compile("(/media|/run/media|/mnt)(/[^/]+){0,2}");

    private static final Pattern OCTAL_ESCAPE = Pattern.compile("\\\\([0-7]{3})");

    static Places current() {
        Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        Path config = variable("XDG_CONFIG_HOME").orElse(home.resolve(".config"));
        return new Places(home, config.resolve("user-dirs.dirs"), Path.of("/proc/self/mounts"), Path.of("/Volumes"));
    }

    /** Those that exist, each once. */
    @Messages({"Places.home=Home", "Places.root=File System"})
    List<Entry> list() {
        Map<Path, Optional<String>> titles = new LinkedHashMap<>();
        titles.put(home, Optional.of(Bundle.Places_home()));
        titles.putIfAbsent(pictures(), Optional.empty());
        Stream.concat(mounts(), macVolumes()).sorted().forEach(drive -> titles.putIfAbsent(drive, Optional.empty()));
        for (Path root : FileSystems.getDefault().getRootDirectories()) {
            titles.putIfAbsent(
                    root, root.toString().equals("/") ? Optional.of(Bundle.Places_root()) : Optional.empty());
        }
        List<Entry> places = new ArrayList<>();
        titles.forEach((path, title) -> folderAt(path)
                .ifPresent(folder -> places.add(
                        folder.toBuilder().displayName(title.orElse(null)).build())));
        return places;
    }

    private Path pictures() {
        return PICTURES.matcher(text(userDirs))
                .results()
                .map(setting -> setting.group(1).replaceAll("\\\\(.)", "$1"))
                .reduce((earlier, later) -> later)
                .flatMap(value -> path(value.replaceFirst("^\\$(HOME|\\{HOME})/*", "")))
                .map(home::resolve)
                .orElse(home.resolve("Pictures"));
    }

    Stream<Path> mounts() {
        return text(mountTable)
                .lines()
                .map(line -> line.split(" "))
                .filter(fields -> fields.length > 1 && DRIVE.matcher(fields[1]).matches())
                .map(fields -> OCTAL_ESCAPE
                        .matcher(fields[1])
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 8)))))
                .flatMap(mountPoint -> path(mountPoint).stream());
    }

    /** The start-up disk is there too, as a link to the root. */
    private Stream<Path> macVolumes() {
        try (Stream<Path> children = Files.list(volumes)) {
            return children.filter(volume -> !Files.isSymbolicLink(volume)).toList().stream();
        } catch (IOException | UncheckedIOException e) {
            LOG.log(Level.FINE, "No volumes", e);
            return Stream.empty();
        }
    }

    private static Optional<Entry> folderAt(Path path) {
        try {
            return Optional.of(LocalEntries.read(path.toAbsolutePath().normalize()))
                    .filter(Entry::isFolder);
        } catch (IOException e) {
            LOG.log(Level.FINE, "Not offering " + path, e);
            return Optional.empty();
        }
    }

    private static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            LOG.log(Level.FINE, "Doing without " + file, e);
            return "";
        }
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .flatMap(Places::path);
    }

    private static Optional<Path> path(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            LOG.log(Level.FINE, "Not a path in this locale", e);
            return Optional.empty();
        }
    }
}
