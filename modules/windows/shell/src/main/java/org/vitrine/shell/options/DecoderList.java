package org.vitrine.shell.options;

import java.util.stream.Collectors;
import org.openide.util.Lookup;
import org.vitrine.image.spi.Decoder;
import org.vitrine.widgets.PlainText;

/** The installed decoders and what each says of itself. */
public final class DecoderList {
    private DecoderList() {}

    /** Not for the event thread: a decoder may load a native library to answer. */
    public static String html() {
        return Lookup.getDefault().lookupAll(Decoder.class).stream()
                .map(DecoderList::paragraph)
                .collect(Collectors.joining());
    }

    private static String paragraph(Decoder decoder) {
        String name = decoder.displayName();
        String status = decoder.status();
        return "<p style='margin-top:5px'><b>" + PlainText.escaped(name) + "</b>"
                + (status.equals(name) ? "" : "<br>" + PlainText.escaped(status)) + "</p>";
    }
}
