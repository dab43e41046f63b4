package org.vitrine.source.gallery.document;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.vitrine.source.api.Bytes;

/** The first bytes of a file, as text. */
public final class LeadingText {
    private static final int BYTES = 4096;
    private static final Pattern JSON = Pattern.compile("(?s)(\\s++|//[^\\r\\n]*+|/\\*.*?\\*/){0,200}+([\\[{]|/\\*)");
    private static final Pattern HTML = Pattern.compile("(?i)<(!doctype\\s+html|html|head|body|title|meta|h1)\\b");
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");

    private final String text;

    private LeadingText(String text) {
        this.text = text;
    }

    public static LeadingText of(byte[] header) {
        TextEncoding encoding = TextEncoding.of(header);
        int start = encoding.markLength();
        return new LeadingText(new String(header, start, header.length - start, encoding.charset()));
    }

    public static byte[] read(Path file) throws IOException {
        try (Bytes bytes = Bytes.of(file)) {
            return read(bytes);
        }
    }

    static byte[] read(Bytes bytes) throws IOException {
        return bytes.newStream().readNBytes(BYTES);
    }

    public String text() {
        return text;
    }

    public boolean isText() {
        return !CONTROL.matcher(text).find();
    }

    public boolean isJson() {
        return JSON.matcher(text).lookingAt();
    }

    public boolean isXml() {
        return text.stripLeading().startsWith("<");
    }

    public boolean isHtml() {
        return isXml() && !text.contains("<svg") && HTML.matcher(text).find();
    }

    /** As much of the document as these bytes hold, up to any error. */
    public JsonExcerpt outline() {
        try (JsonReader reader = new JsonReader(new StringReader(text), 0, true)) {
            return reader.advance() ? reader.value() : JsonExcerpt.MISSING;
        } catch (IOException e) {
            throw new UncheckedIOException("A string can always be read", e);
        }
    }
}
