package org.vitrine.files.ui;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The installed apps that open a content type, by freedesktop.org's desktop entries. Blocks. */
final class DesktopApps {
    private static final Pattern ARGUMENT = Pattern.compile("\"((?:\\\\.|[^\"\\\\])*)\"|\\S+");

    /** @param exec the command line, with its field codes */
    record App(String name, String exec) {

        /** One command for all the files, or one for each if the app takes one at a time. No shell reads them. */
        List<List<String>> commands(List<Path> files) {
            boolean several = exec.contains("%F") || exec.contains("%U");
            return several
                    ? List.of(command(files))
                    : files.stream().map(file -> command(List.of(file))).toList();
        }

        private List<String> command(List<Path> files) {
            List<String> command = new ArrayList<>();
            for (MatchResult word :
                    ARGUMENT.matcher(exec.replace("\\\\", "\\")).results().toList()) {
                if (word.group(1) != null) {
                    command.add(word.group(1).replaceAll("\\\\(.)", "$1"));
                } else if (word.group().matches("%[fFuU]")) {
                    files.forEach(file -> command.add(file.toAbsolutePath().toString()));
                } else if (!word.group().matches("%[a-zA-Z]")) {
                    command.add(word.group().replace("%%", "%"));
                }
            }
            return command;
        }
    }

    private DesktopApps() {}

    static List<App> opening(String contentType) {
        String own = System.getenv().getOrDefault("XDG_DATA_HOME", System.getProperty("user.home") + "/.local/share");
        String shared = System.getenv().getOrDefault("XDG_DATA_DIRS", "/usr/local/share:/usr/share");
        return opening(
                contentType,
                Stream.of((own + ":" + shared).split(":"))
                        .map(folder -> new File(folder, "applications"))
                        .toList());
    }

    /** @param folders where an entry hides those of its name in later ones */
    static List<App> opening(String contentType, List<File> folders) {
        Map<String, File> entries = new HashMap<>();
        for (File folder : folders) {
            File[] files = folder.listFiles((parent, name) -> name.endsWith(".desktop") && !name.contains("vitrine"));
            Stream.of(files == null ? new File[0] : files).forEach(file -> entries.putIfAbsent(file.getName(), file));
        }
        return entries.values().stream()
                .map(DesktopApps::read)
                .filter(keys ->
                        List.of(keys.getOrDefault("MimeType", "").split(";")).contains(contentType))
                .filter(keys -> keys.containsKey("Exec")
                        && !"true".equals(keys.get("Hidden"))
                        && !"true".equals(keys.get("Terminal")))
                .map(keys -> new App(
                        keys.getOrDefault(
                                "Name[" + Locale.getDefault().getLanguage() + "]", keys.getOrDefault("Name", "?")),
                        keys.getOrDefault("Exec", "")))
                .sorted(Comparator.comparing(App::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static Map<String, String> read(File entry) {
        try {
            return new String(Files.readAllBytes(entry.toPath()), StandardCharsets.UTF_8)
                    .lines()
                    .dropWhile(line -> !line.strip().endsWith("[Desktop Entry]"))
                    .skip(1)
                    .takeWhile(line -> !line.startsWith("["))
                    .map(line -> line.split("=", 2))
                    .filter(pair -> pair.length == 2)
                    .collect(Collectors.toMap(
                            pair -> pair[0].strip(), pair -> pair[1].strip(), (first, again) -> first));
        } catch (IOException unreadable) {
            return Map.of();
        }
    }
}
