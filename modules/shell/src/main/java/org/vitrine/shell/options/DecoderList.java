package org.vitrine.shell.options;

import java.util.stream.Collectors;
import org.openide.util.Lookup;
import org.vitrine.image.spi.Decoder;
import org.vitrine.shell.api.PlainText;

/** The installed decoders and what each says of itself. */
public final class DecoderList {
    private DecoderList() {}

    /** Not for the event thread: a decoder may load a native library to answer. */
    public static String html() {
        return Lookup.getDefault().lookupAll(Decoder.class).stream()
                .map(decoder -> "<p style='margin-top:5px'><b>" + PlainText.escaped(decoder.displayName()) + "</b><br>"
                        + PlainText.escaped(decoder.status()))
                .collect(Collectors.joining());
    }
}
