package org.vitrine.export;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.vitrine.export.formats.WebFormat;

/** Gives out the names in one folder. An export travels, so they are valid and distinct on every system. */
final class FileNames {
    private static final Pattern UNSAFE =
            Pattern.compile("(?i)[/\\\\:*?\"<>|\\p{Cc}]|^\\.|[. ]$|^(?=(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))|^$");
    private static final Pattern EXTENSION = Pattern.compile("(?<=.)\\.\\p{Alnum}{1,8}$");
    private static final int MAX_STEM_BYTES = 220;

    private final Set<String> given = new HashSet<>();

    static String safe(String name) {
        String plain = UNSAFE.matcher(name).replaceAll("_");
        String stem = stem(plain);
        CharBuffer fitting = CharBuffer.wrap(stem);
        StandardCharsets.UTF_8.newEncoder().encode(fitting, ByteBuffer.allocate(MAX_STEM_BYTES), true);
        return stem.substring(0, fitting.position()) + plain.substring(stem.length());
    }

    /** The safe name, with an extension that tells a web server the truth. */
    static String withExtension(String name, WebFormat format) {
        String plain = safe(name);
        String stem = stem(plain);
        boolean fits = format.extensions().stream().anyMatch(known -> plain.equalsIgnoreCase(stem + "." + known));
        return fits ? plain : stem + "." + format.extensions().get(0);
    }

    /** The name itself the first time, then "a (2).jpg" and so on. */
    String next(String name) {
        String stem = stem(name);
        String candidate = name;
        for (int number = 2;
                !given.add(Normalizer.normalize(candidate, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
                number++) {
            candidate = stem + " (" + number + ")" + name.substring(stem.length());
        }
        return candidate;
    }

    private static String stem(String name) {
        return EXTENSION.matcher(name).replaceFirst("");
    }
}
