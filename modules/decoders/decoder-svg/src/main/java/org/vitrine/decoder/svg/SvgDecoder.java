package org.vitrine.decoder.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.ResourcePolicy;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Nothing that a drawing names outside itself is loaded, be it a file or an address. */
@ServiceProvider(service = Decoder.class, position = 500)
@Messages({
    "SvgDecoder.unreadable=this drawing cannot be read. See whether a browser opens it",
    "SvgDecoder.tooLarge=it is past the limit of 32 MB for a drawing"
})
public final class SvgDecoder implements Decoder {

    static final ImageFormat FORMAT = ImageFormat.of("SVG", "image/svg+xml", "svg", "svgz");

    private static final int MAX_BYTES = 32 << 20;
    private static final int MAX_NESTING = 200;
    private static final int MAX_NESTED_USES = 15;
    private static final int MAX_PATHS = 500_000;
    private static final Pattern FIRST_ELEMENT = Pattern.compile("(?s)<!--.*?-->|<([\\w:.-]+)");

    /** It logs each attribute that it does not know, and each resource that it may not load. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("com.github.weisj.jsvg");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    @Override
    public String displayName() {
        return "JSVG";
    }

    @Override
    public List<ImageFormat> formats() {
        return List.of(FORMAT);
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        boolean named = FORMAT.extensions().contains(extension);
        if (isCompressed(header)) {
            return named ? Optional.of(FORMAT) : Optional.empty();
        }
        // Without its zeros, UTF-16 reads like any other encoding.
        String start = new String(header, StandardCharsets.ISO_8859_1).replace("\0", "");
        if (!start.matches("(?s)[\\s\\xef\\xbb\\xbf\\xfe\\xff]*<.*")) {
            return Optional.empty();
        }
        boolean drawing = FIRST_ELEMENT
                .matcher(start)
                .results()
                .map(match -> match.group(1))
                .filter(Objects::nonNull)
                .findFirst()
                .map(root -> root.matches("(\\w+:)?svg"))
                .orElse(named);
        return drawing ? Optional.of(FORMAT) : Optional.empty();
    }

    @Override
    public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        byte[] text = readWithinLimit(bytes.newStream());
        if (isCompressed(text)) {
            text = readWithinLimit(new GZIPInputStream(new ByteArrayInputStream(text)));
        }
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .documentLimits(new DocumentLimits(MAX_NESTING, MAX_NESTED_USES, MAX_PATHS))
                .build();
        SVGDocument document = new SVGLoader().load(new ByteArrayInputStream(SvgText.standalone(text)), null, context);
        if (document == null) {
            throw new IOException(Bundle.SvgDecoder_unreadable());
        }
        return new Drawing(document, 1);
    }

    private static byte[] readWithinLimit(InputStream in) throws IOException {
        try (in) {
            byte[] text = in.readNBytes(MAX_BYTES + 1);
            if (text.length > MAX_BYTES) {
                throw new IOException(Bundle.SvgDecoder_tooLarge());
            }
            return text;
        }
    }

    private static boolean isCompressed(byte[] start) {
        return start.length > 2 && start[0] == 0x1f && start[1] == (byte) 0x8b;
    }
}
