package org.vitrine.source.webdav;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openide.util.NbBundle.Messages;
import org.vitrine.web.api.WebAnswer;
import org.vitrine.web.api.WebReply;
import org.vitrine.web.api.WebResource;

/** Asks a server for properties, and reads its reply one resource at a time. */
@Messages({
    "Multistatus.notDav=the address does not answer as a WebDAV folder",
    "# {0} - a line number",
    "Multistatus.damaged=the listing from the server is damaged at line {0}",
    "# {0} - the limit",
    "Multistatus.tooMany=the folder is past the limit of {0} entries"
})
final class Multistatus {

    @FunctionalInterface
    interface Receiver {
        void accept(DavResource resource) throws IOException;
    }

    private static final String DAV = "DAV:";
    private static final int MAX_ENTRIES = 2_000_000;
    private static final Set<String> VALUES =
            Set.of("href", "getcontentlength", "getlastmodified", "creationdate", "getetag");
    private static final String QUESTION = """
            <?xml version="1.0" encoding="utf-8"?>
            <propfind xmlns="DAV:"><prop>
            <resourcetype/><getcontentlength/><getlastmodified/><creationdate/><getetag/>
            </prop></propfind>
            """;

    private Multistatus() {}

    /** @param depth 0 for the resource alone, 1 for its children too */
    static WebReply request(WebResource resource, int depth) throws IOException {
        return resource.query("PROPFIND", headers(depth), QUESTION);
    }

    /** Past every cache. */
    static WebAnswer requestAfresh(WebResource resource, int depth) throws IOException {
        byte[] question = QUESTION.getBytes(StandardCharsets.UTF_8);
        return resource.send("PROPFIND", headers(depth), question.length, () -> new ByteArrayInputStream(question));
    }

    private static Map<String, String> headers(int depth) {
        return Map.of(
                "Depth", Integer.toString(depth), "Content-Type", "application/xml; charset=utf-8", "Accept", "*/*");
    }

    static void read(InputStream reply, Receiver receiver) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (reply) {
            XMLStreamReader xml = factory.createXMLStreamReader(reply);
            if (!nextStart(xml) || !davName(xml).equals("multistatus")) {
                throw new IOException(Bundle.Multistatus_notDav());
            }
            for (int count = 0; nextStart(xml); count++) {
                if (count > MAX_ENTRIES) {
                    throw new IOException(Bundle.Multistatus_tooMany(MAX_ENTRIES));
                } else if (davName(xml).equals("response")) {
                    receiver.accept(response(xml));
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(
                    Bundle.Multistatus_damaged(
                            e.getLocation() == null ? 1 : e.getLocation().getLineNumber()),
                    e);
        }
    }

    private static DavResource response(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> properties = new HashMap<>();
        boolean folder = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT || !davName(xml).equals("response")) {
            String name = xml.isStartElement() ? davName(xml) : "";
            folder |= name.equals("collection");
            // A property that the server lacks comes back as an empty element.
            String text = VALUES.contains(name) ? xml.getElementText().strip() : "";
            if (!text.isEmpty()) {
                properties.putIfAbsent(name, text);
            }
        }
        return new DavResource(properties, folder);
    }

    private static boolean nextStart(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private static String davName(XMLStreamReader xml) {
        return DAV.equals(xml.getNamespaceURI()) ? xml.getLocalName() : "";
    }
}
