package org.vitrine.files.disk;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.companions.BaseName;

/** The rules for the name of a file. */
public final class FileNameRules {
    private static final int MAX_BYTES = 255;
    /** Leaves room for a number and for the extension of a sidecar or of the trash's record. */
    private static final int ROOMY_BYTES = 230;

    private static final Pattern FORBIDDEN = Pattern.compile(
            File.separatorChar == '/'
                    ? "[/\\x00]"
                    : "(?i)[/\\\\:*?\"<>|\\p{Cc}]|[. ]$|^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)");

    private FileNameRules() {}

    /** Refuses a name that the user typed and that no file can have. */
    @Messages({
        "FileNameRules.empty=the name is empty",
        "# {0} - a name",
        "FileNameRules.dots=\"{0}\" cannot be a name",
        "# {0} - a name",
        "# {1} - a part of it",
        "FileNameRules.forbidden=the name \"{0}\" cannot hold \"{1}\"",
        "# {0} - the limit",
        "FileNameRules.tooLong=the name is longer than the limit of {0} bytes"
    })
    public static void check(String name) throws IOException {
        Matcher forbidden = FORBIDDEN.matcher(name);
        if (name.isBlank()) {
            throw new IOException(Bundle.FileNameRules_empty());
        } else if (name.equals(".") || name.equals("..")) {
            throw new IOException(Bundle.FileNameRules_dots(name));
        } else if (forbidden.find()) {
            throw new IOException(Bundle.FileNameRules_forbidden(name, forbidden.group()));
        } else if (bytes(name) > MAX_BYTES) {
            throw new IOException(Bundle.FileNameRules_tooLong(MAX_BYTES));
        }
    }

    /** Makes one harmless name of whatever an archive or a server calls an entry. */
    public static String safe(String name) {
        String plain = FORBIDDEN.matcher(name.replaceAll("[\\\\\\p{Cc}]", "_")).replaceAll("_");
        return plain.isBlank() || plain.matches("\\.\\.?") ? "_" : shortened(plain);
    }

    /** "a.jpg" as "a (2).jpg". The first has no number. */
    public static String numbered(String name, int number, boolean folder) {
        String fitting = shortened(name);
        String stem = folder ? fitting : BaseName.of(fitting);
        return number == 1 ? fitting : stem + " (" + number + ")" + fitting.substring(stem.length());
    }

    /** The form in which names are equal on a disk that ignores letter case. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String shortened(String name) {
        String stem = BaseName.of(name);
        String extension = name.substring(stem.length());
        stem = stem.substring(0, Math.min(stem.length(), ROOMY_BYTES + 1));
        while (bytes(stem + extension) > ROOMY_BYTES) {
            stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
        }
        return stem + extension;
    }

    private static int bytes(String name) {
        return name.getBytes(StandardCharsets.UTF_8).length;
    }
}
