package org.vitrine.decoder.svg;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Prepares a drawing for JSVG, which does not expand the entities that Illustrator declares in its files. */
final class SvgText {

    private static final int MAX_EXPANDED_CHARACTERS = 32 << 20;

    private SvgText() {}

    /** The same document in UTF-8, with its own entities expanded and any outside ones empty. */
    @Messages({"# {0} - a line", "SvgText.invalid=the drawing is not valid XML at line {0,number,0}"})
    static byte[] standalone(byte[] text) throws IOException {
        ByteArrayOutputStream result = new ByteArrayOutputStream(text.length);
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
            parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XMLReader reader = parsers.newSAXParser().getXMLReader();
            reader.setProperty("jdk.xml.totalEntitySizeLimit", Integer.toString(MAX_EXPANDED_CHARACTERS));
            reader.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            reader.setErrorHandler(new DefaultHandler());
            TransformerHandler writer =
                    ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
            writer.setResult(new StreamResult(result));
            reader.setContentHandler(writer);
            reader.parse(new InputSource(new ByteArrayInputStream(text)));
            return result.toByteArray();
        } catch (SAXParseException e) {
            throw new IOException(
                    Problem.withDetails(
                            Bundle.SvgText_invalid(e.getLineNumber()),
                            Problem.of("", e).cause()),
                    e);
        } catch (SAXException | ParserConfigurationException | TransformerConfigurationException e) {
            throw new IOException(
                    Problem.withDetails(
                            Bundle.SvgDecoder_unreadable(), Problem.of("", e).cause()),
                    e);
        }
    }
}
