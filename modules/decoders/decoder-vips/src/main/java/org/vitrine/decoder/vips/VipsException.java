package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;

/** libvips could not make sense of the bytes, as opposed to not getting them. */
final class VipsException extends IOException {
    private static final long serialVersionUID = 1;
    private static final Pattern NO_CODEC =
            Pattern.compile("Unsupported codec|No decoding plugin|has not been built in");
    private static final Pattern CUT_OFF = Pattern.compile(
            "(?i)premature end of (input|jpeg) file|unexpected end of file|truncated|outside of file bounds");

    /** @param log lines of "domain: cause" from libvips' error buffer, which all threads share */
    VipsException(String log) {
        super(describe(log));
    }

    @Messages({
        "VipsException.noCodec=libheif lacks the codec for this file: install its libde265 plugin for HEIC,"
                + " or its dav1d plugin for AVIF",
        "VipsException.cutOff=the file is cut off. Copy or download it again",
        "VipsException.unreadable=libvips cannot read this file. If other programs open it, a newer libvips may too"
    })
    private static String describe(String log) {
        if (NO_CODEC.matcher(log).find()) {
            return Bundle.VipsException_noCodec();
        }
        String lastLine = log.lines().filter(line -> !line.isBlank()).reduce("", (earlier, later) -> later);
        return Problem.withDetails(
                CUT_OFF.matcher(log).find() ? Bundle.VipsException_cutOff() : Bundle.VipsException_unreadable(),
                lastLine.replaceFirst("^\\S+: ", ""));
    }

    boolean mentions(Pattern words) {
        return words.matcher(String.valueOf(getMessage())).find();
    }
}
