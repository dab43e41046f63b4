package org.vitrine.source.s3;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openide.util.NbBundle.Messages;
import org.vitrine.web.api.WebAnswer;

/** Reads the XML in which a store answers. */
final class S3Replies {
    private S3Replies() {}

    /**
     * An element of a reply.
     *
     * @param texts of each element in it that has no children, by its name
     * @param groups the elements in it that have children
     */
    record Element(String name, Map<String, String> texts, List<Element> groups) {
        String text(String child) {
            return texts.getOrDefault(child, "");
        }

        List<Element> all(String child) {
            return groups.stream().filter(group -> group.name().equals(child)).toList();
        }
    }

    @Messages("S3Replies.notS3=the server does not answer as an S3 store")
    static Element read(InputStream reply, String expected) throws IOException {
        Element root = parse(reply).orElseThrow(() -> new IOException(Bundle.S3Replies_notS3()));
        if (!root.name().equals(expected)) {
            throw new IOException(root.name().equals("Error") ? wordsOf(root) : Bundle.S3Replies_notS3());
        }
        return root;
    }

    static WebAnswer require(WebAnswer answer) throws IOException {
        if (!answer.isSuccess()) {
            throw failure(answer);
        }
        return answer;
    }

    /** After the store's own failure, nobody knows what it did. */
    @Messages({
        "# {0} - a status code",
        "# {1} - what the store said",
        "S3Replies.refused=the store answered with HTTP {0}{1}"
    })
    static IOException failure(WebAnswer answer) throws IOException {
        String said =
                parse(answer.openStream()).map(error -> ": " + wordsOf(error)).orElse("");
        String message = Bundle.S3Replies_refused(answer.status(), said);
        return answer.status() / 100 == 4 ? new FileSystemException(null, null, message) : new IOException(message);
    }

    private static String wordsOf(Element error) {
        return error.text("Message").isEmpty() ? error.text("Code") : error.text("Message");
    }

    private static Optional<Element> parse(InputStream reply) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        Deque<Element> open = new ArrayDeque<>();
        StringBuilder text = new StringBuilder();
        try (reply) {
            XMLStreamReader xml = factory.createXMLStreamReader(reply);
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement()) {
                    open.push(new Element(xml.getLocalName(), new HashMap<>(), new ArrayList<>()));
                    text.setLength(0);
                } else if (xml.isCharacters()) {
                    text.append(xml.getText());
                } else if (xml.isEndElement()) {
                    Element ended = open.pop();
                    if (open.isEmpty()) {
                        return Optional.of(ended);
                    } else if (ended.texts().isEmpty() && ended.groups().isEmpty()) {
                        open.element().texts().put(ended.name(), text.toString());
                    } else {
                        open.element().groups().add(ended);
                    }
                }
            }
            return Optional.empty();
        } catch (XMLStreamException notXml) {
            return Optional.empty();
        }
    }
}
