package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;

/** libvips could not make sense of the bytes, as opposed to not getting them. */
final class VipsException extends IOException {
    private static final long serialVersionUID = 1;
    private static final Pattern NO_CODEC =
            Pattern.compile("Unsupported codec|No decoding plugin|has not been built in");

    /** @param log lines of "domain: cause" from libvips' error buffer, which all threads share */
    VipsException(String log) {
        super(describe(log));
    }

    @Messages({
        "VipsException.noCodec=libheif lacks the codec for this file: install its libde265 plugin for HEIC,"
                + " or its dav1d plugin for AVIF",
        "VipsException.unreadable=damaged, or of a kind that libvips cannot read",
        "# {0} - the words of libvips",
        "VipsException.because=damaged, or of a kind that libvips cannot read ({0})"
    })
    private static String describe(String log) {
        if (NO_CODEC.matcher(log).find()) {
            return Bundle.VipsException_noCodec();
        }
        return log.lines()
                .filter(line -> !line.isBlank())
                .reduce((earlier, later) -> later)
                .map(line -> Bundle.VipsException_because(
                        line.replaceFirst("^\\S+: ", "").strip()))
                .orElseGet(Bundle::VipsException_unreadable);
    }

    boolean mentions(Pattern words) {
        return words.matcher(String.valueOf(getMessage())).find();
    }
}
