package org.vitrine.files.guards;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.Protection;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.storage.AtomicFile;
import org.vitrine.storage.Directories;

/** Keeps the {@link Protection} in a file that the window and the command line both read, and that may be typed. */
public record ProtectionFile(Path file) {
    private static final Pattern SETTING = Pattern.compile("(?i)(favou?rites|pattern)\\s*[=:]\\s*(.*)");
    private static final Pattern YES = Pattern.compile("(?i)yes|true|on");
    private static final Pattern NO = Pattern.compile("(?i)no|false|off");

    public static ProtectionFile ofUser() {
        return new ProtectionFile(Directories.current().settings().resolve("protection.conf"));
    }

    /** A line that makes no sense is an error, since passing over it would leave files unprotected. */
    @Messages({
        "# {0} - a path",
        "# {1} - a line number",
        "ProtectionFile.badLine=line {1} of {0} is not \"favourites = yes\", \"favourites = no\" or \"pattern = NAME\""
    })
    public Protection read() throws IOException {
        if (Files.notExists(file)) {
            return Protection.DEFAULT;
        }
        boolean favourites = Protection.DEFAULT.favourites();
        List<String> patterns = new ArrayList<>();
        List<String> lines =
                text().lines().map(line -> line.replaceAll("^\\h+|\\h+$", "")).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).isEmpty() || lines.get(i).startsWith("#")) {
                continue;
            }
            Matcher setting = SETTING.matcher(lines.get(i));
            String value = setting.matches() ? setting.group(2) : "";
            if (!value.isEmpty() && setting.group(1).equalsIgnoreCase("pattern")) {
                patterns.add(checked(value));
            } else if (YES.matcher(value).matches() || NO.matcher(value).matches()) {
                favourites = YES.matcher(value).matches();
            } else {
                throw new IOException(Bundle.ProtectionFile_badLine(file, i + 1));
            }
        }
        return new Protection(favourites, patterns);
    }

    public void write(Protection protection) throws IOException {
        StringBuilder text = new StringBuilder("favourites = " + (protection.favourites() ? "yes" : "no") + "\n");
        for (String pattern : protection.patterns()) {
            text.append("pattern = ").append(checked(pattern)).append('\n');
        }
        Files.createDirectories(LocalPaths.parent(file));
        AtomicFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    @Messages({
        "# {0} - a pattern",
        "ProtectionFile.badPattern=the pattern \"{0}\" must be one name, without slashes or line breaks"
    })
    private static String checked(String pattern) throws IOException {
        if (pattern.chars().anyMatch(unit -> unit == '/' || Character.isISOControl(unit))) {
            throw new IOException(Bundle.ProtectionFile_badPattern(pattern));
        }
        return pattern;
    }

    @Messages({"# {0} - a path", "ProtectionFile.encoding={0} must be saved as UTF-8"})
    private String text() throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        boolean utf16 = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
        try {
            return (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replace("\uFEFF", "");
        } catch (CharacterCodingException e) {
            throw new IOException(Bundle.ProtectionFile_encoding(file), e);
        }
    }
}
