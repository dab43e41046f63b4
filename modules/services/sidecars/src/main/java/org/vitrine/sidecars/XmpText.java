package org.vitrine.sidecars;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Turns bytes into text that is safe to give to xmpcore. A document type is refused, so no entity is ever resolved. */
public final class XmpText {
    public static final int MAX_BYTES = 16 << 20;
    private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static final int MAX_DEPTH = 100;
    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");

    private XmpText() {}

    /** Empty for a blank file. */
    @Messages({
        "XmpText.tooLarge=it is larger than the limit of 16 MB for XMP",
        "# {0} - what is wrong",
        "XmpText.invalid=not valid XMP ({0})",
        "# {0} - a line",
        "# {1} - what is wrong",
        "XmpText.line=line {0}: {1}"
    })
    public static String of(byte[] bytes) throws IOException {
        if (bytes.length > MAX_BYTES) {
            throw new IOException(Bundle.XmpText_tooLarge());
        }
        try {
            // Trimming also drops the NULs that some writers pad with.
            String text = decode(bytes).replaceFirst("^\uFEFF", "").trim();
            if (!text.isEmpty()) {
                screen(text);
            }
            return text;
        } catch (SAXParseException e) {
            String line = Integer.toString(e.getLineNumber());
            throw new IOException(
                    Bundle.XmpText_invalid(
                            Bundle.XmpText_line(line, Problem.of("", e).cause())),
                    e);
        } catch (SAXException | ParserConfigurationException | RuntimeException e) {
            throw invalid(e);
        }
    }

    public static IOException invalid(Exception cause) {
        return new IOException(Bundle.XmpText_invalid(Problem.of("", cause).cause()), cause);
    }

    @Messages({"# {0} - a character set", "XmpText.encoding=its text is not {0}, and it declares no other encoding"})
    private static String decode(byte[] bytes) throws IOException {
        Charset charset = charsetOf(bytes);
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new IOException(Bundle.XmpText_encoding(charset), e);
        }
    }

    /** XML starts with ASCII or a byte-order mark, so the first bytes give away a wide encoding. */
    private static Charset charsetOf(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        } else if (start.startsWith("\0\0", 2)) {
            return Charset.forName("UTF-32LE");
        } else if (start.startsWith("\0") || start.startsWith("þÿ")) {
            return StandardCharsets.UTF_16BE;
        } else if (start.startsWith("\0", 1) || start.startsWith("ÿþ")) {
            return StandardCharsets.UTF_16LE;
        }
        Matcher declared = DECLARED.matcher(start);
        return declared.find() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
                ? Charset.forName(declared.group(1))
                : StandardCharsets.UTF_8;
    }

    /** xmpcore prints its XML errors, recurses without bound, and takes any other XML for an empty packet. */
    @Messages("XmpText.noRdf=it has no rdf:RDF element")
    private static void screen(String text) throws SAXException, ParserConfigurationException, IOException {
        SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        SAXParser parser = factory.newSAXParser();
        parser.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", Integer.toString(MAX_DEPTH));
        AtomicBoolean rdf = new AtomicBoolean();
        parser.parse(new InputSource(new StringReader(text)), new DefaultHandler() {
            @Override
            public void startElement(String namespace, String name, String prefixed, Attributes attributes) {
                if (RDF.equals(namespace) && name.equals("RDF")) {
                    rdf.set(true);
                }
            }
        });
        if (!rdf.get()) {
            throw new SAXException(Bundle.XmpText_noRdf());
        }
    }
}
