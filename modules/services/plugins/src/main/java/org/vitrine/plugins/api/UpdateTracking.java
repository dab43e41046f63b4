package org.vitrine.plugins.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** The plugin manager's list of a module's files, through which each installer can remove what the other installed. */
final class UpdateTracking {
    private UpdateTracking() {}

    static String pathOf(ModuleManifest module) {
        return "update_tracking/" + module.fileName() + ".xml";
    }

    /** Empty for a module that was copied into place. */
    static Set<String> read(Path file) throws IOException {
        Set<String> names = new TreeSet<>();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = Files.newInputStream(file)) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("file")) {
                    names.add(xml.getAttributeValue(null, "name"));
                }
            }
            return names;
        } catch (NoSuchFileException | XMLStreamException absentOrDamaged) {
            return names;
        }
    }

    /** @param origin what the plugin manager shows as the source */
    static void write(Path file, Nbm nbm, String origin) throws IOException {
        Files.createDirectories(file.getParent());
        try (OutputStream out = Files.newOutputStream(file)) {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("module");
            xml.writeAttribute("codename", nbm.module().codeName());
            xml.writeStartElement("module_version");
            xml.writeAttribute("install_time", Long.toString(System.currentTimeMillis()));
            xml.writeAttribute("last", "true");
            xml.writeAttribute("origin", origin);
            xml.writeAttribute("specification_version", nbm.module().version());
            for (Map.Entry<String, Long> part : nbm.checksums().entrySet()) {
                xml.writeEmptyElement("file");
                xml.writeAttribute("crc", part.getValue().toString());
                xml.writeAttribute("name", part.getKey());
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }
}
