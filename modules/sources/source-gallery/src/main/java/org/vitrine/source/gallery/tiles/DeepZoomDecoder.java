package org.vitrine.source.gallery.tiles;

import java.io.IOException;
import java.io.StringReader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.containers.TileDescriptors;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.Decoder;
import org.vitrine.source.api.Entry;
import org.vitrine.source.gallery.document.LeadingText;
import org.vitrine.source.gallery.document.LinkResolver;

/** Deep Zoom: {@code name.dzi} beside {@code name_files/level/column_row.jpg}. */
@ServiceProvider(service = Decoder.class, position = 60)
public final class DeepZoomDecoder extends TileSetDecoder {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?Image\\s[^>]*\\bTileSize\\s*=");

    public DeepZoomDecoder() {
        super(TileDescriptors.DEEP_ZOOM);
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        LeadingText start = LeadingText.of(header);
        return start.isXml() && ROOT.matcher(start.text()).find()
                ? Optional.of(TileDescriptors.DEEP_ZOOM)
                : Optional.empty();
    }

    @Override
    @Messages("DeepZoomDecoder.badFormat=its \"Format\" is missing or not a file extension")
    TileSet read(Entry descriptor) throws IOException {
        Map<String, String> values = attributes(LeadingText.of(descriptor.readHeader()));
        Size full = new Size(number(values, "Width", 1), number(values, "Height", 1));
        int side = number(values, "TileSize", 1);
        int overlap = values.containsKey("Overlap") ? Math.min(side, number(values, "Overlap", 0)) : 0;
        String format = values.getOrDefault("Format", "");
        if (!format.matches("\\w{1,5}")) {
            throw new IOException(Bundle.DeepZoomDecoder_badFormat());
        }
        LinkResolver links = LinkResolver.of(descriptor);
        String stem = LinkResolver.name(links.base()).replaceFirst("\\.[^.]*$", "");
        String beside = URLEncoder.encode(stem, StandardCharsets.UTF_8).replace("+", "%20") + "_files";
        String folder = values.getOrDefault("Url", beside).replaceFirst("/$", "");
        // Level 0 is one pixel, and each further level doubles it.
        int top = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(full.width(), full.height()) - 1);
        List<TileLevel> levels = new ArrayList<>();
        do {
            String prefix = folder + "/" + (top - levels.size()) + "/";
            levels.add(new TileLevel(
                    TileLevel.shrink(full, 1L << levels.size()),
                    new Size(side, side),
                    overlap,
                    (column, row) -> List.of(prefix + column + "_" + row + "." + format)));
        } while (!levels.get(levels.size() - 1).isOneTile());
        return new TileSet(links, levels, !format.matches("(?i)jpe?g"), true);
    }

    private static int number(Map<String, String> values, String name, int least) throws IOException {
        String text = values.getOrDefault(name, "");
        return require(
                name, text.matches("\\d{1,18}") ? OptionalLong.of(Long.parseLong(text)) : OptionalLong.empty(), least);
    }

    /** The attributes of {@code Image} and of its {@code Size}, which come first. */
    @Messages({"# {0} - a line", "DeepZoomDecoder.badXml=not valid XML at line {0}"})
    private static Map<String, String> attributes(LeadingText header) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        Map<String, String> values = new HashMap<>();
        try {
            XMLStreamReader xml =
                    factory.createXMLStreamReader(new StringReader(header.text().stripLeading()));
            while (!values.containsKey("Width") && xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        values.putIfAbsent(
                                xml.getAttributeLocalName(i),
                                xml.getAttributeValue(i).strip());
                    }
                }
            }
            return values;
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            throw new IOException(Bundle.DeepZoomDecoder_badXml(line), e);
        }
    }
}
