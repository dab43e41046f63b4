package org.vitrine.source.gallery.document;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.http.Download;
import org.vitrine.http.WebFile;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** An open JSON document. For one thread. */
@Messages("JsonDocument.tooLarge=it is larger than the limit of 128 MB for a JSON document")
public final class JsonDocument implements Closeable {
    private static final long MAX_BYTES = 128L << 20;

    /** Takes the elements of an array. */
    @FunctionalInterface
    public interface ElementSink {
        void accept(JsonExcerpt element) throws IOException;
    }

    /** Lets a later reading of an unchanged document go straight to any of its arrays. */
    public static final class Bookmark {
        private final Entry file;
        private final String version;
        private final SeekableText text;

        private Bookmark(Entry file, String version, SeekableText text) {
            this.file = file;
            this.version = version;
            this.text = text;
        }

        public Entry file() {
            return file;
        }
    }

    private final Entry file;
    private final Bytes bytes;
    private final String version;
    private final @Nullable Download download;
    private @Nullable Bookmark bookmark;

    private JsonDocument(Entry file, Bytes bytes, String version, @Nullable Download download) {
        this.file = file;
        this.bytes = bytes;
        this.version = version;
        this.download = download;
    }

    /** A document that its server may have confirmed moments ago. */
    public static JsonDocument of(Entry file) throws IOException {
        return open(file, false);
    }

    /** A document as its server has it now. */
    public static JsonDocument refreshed(Entry file) throws IOException {
        return open(file, true);
    }

    private static JsonDocument open(Entry file, boolean refresh) throws IOException {
        if (LinkResolver.isWebFile(file.location())) {
            WebFile web = WebFile.at(file.location()).limitedTo(MAX_BYTES, Bundle.JsonDocument_tooLarge());
            Download download = refresh ? web.refresh() : web.fetch();
            return new JsonDocument(file, Bytes.of(download.file()), download.digest(), download);
        }
        // Refused before it is unpacked from an archive.
        checkSize(file.size().orElse(0));
        String version = file.version().orElse("");
        Bytes bytes = file.openBytes();
        return new JsonDocument(file, bytes, version + " " + bytes.size(), null);
    }

    public Entry file() {
        return file;
    }

    public LinkResolver links() {
        return new LinkResolver(download != null ? download.address() : file.location(), file.isRemote());
    }

    public boolean isOffline() {
        return download != null && download.isOffline();
    }

    /** Equal for downloads with equal bytes. */
    public Optional<String> digest() {
        return Optional.ofNullable(download).map(Download::digest);
    }

    /** The next page by the server's headers. */
    public Optional<String> nextLink() {
        return Optional.ofNullable(download).flatMap(Download::next);
    }

    /** Reads the whole document and checks its syntax. Comes before the methods below, unless {@link #returnTo} does. */
    @Messages({
        "JsonDocument.html=it is an HTML page, not a JSON gallery",
        "JsonDocument.xml=it is XML, not JSON",
        "JsonDocument.binary=it is not text, so it is not JSON",
        "JsonDocument.empty=it is empty",
        "JsonDocument.trailing=there is more after the end of the document"
    })
    public JsonExcerpt outline() throws IOException {
        checkSize(bytes.size());
        byte[] start = LeadingText.read(bytes);
        LeadingText header = LeadingText.of(start);
        if (header.isXml()) {
            throw new IOException(header.isHtml() ? Bundle.JsonDocument_html() : Bundle.JsonDocument_xml());
        } else if (!header.isText() && !header.isJson()) {
            throw new IOException(Bundle.JsonDocument_binary());
        }
        bookmark = new Bookmark(file, version, SeekableText.index(bytes, start));
        return read(0, reader -> {
            if (!reader.advance()) {
                throw new IOException(Bundle.JsonDocument_empty());
            }
            JsonExcerpt root = reader.value();
            if (reader.advance()) {
                throw SyntaxErrors.at(reader.parser().currentTokenLocation(), Bundle.JsonDocument_trailing());
            }
            return root;
        });
    }

    /** Says whether the document is as it was when the bookmark was made. */
    public boolean returnTo(Bookmark earlier) {
        bookmark = earlier.version.equals(version) ? earlier : null;
        return bookmark != null;
    }

    public Bookmark bookmark() {
        return Objects.requireNonNull(bookmark, "The outline has not been read");
    }

    /** Whether the document is not Unicode, so that its accents may be misread. */
    public boolean isEncodingGuessed() {
        return bookmark().text.isGuessed();
    }

    /** Streams all the elements of the array at an {@linkplain JsonExcerpt#offset offset}. */
    public void forEach(long offset, ElementSink sink) throws IOException {
        read(offset, reader -> {
            reader.advance();
            while (reader.advance()) {
                sink.accept(reader.value());
            }
            return JsonExcerpt.MISSING;
        });
    }

    /** The whole of the array at an {@linkplain JsonExcerpt#offset offset}. */
    public JsonNode treeAt(long offset) throws IOException {
        List<JsonNode> tree = new ArrayList<>();
        read(offset, reader -> {
            tree.add(Trees.MAPPER.readTree(reader.parser()));
            return JsonExcerpt.MISSING;
        });
        return tree.get(0);
    }

    /** The whole document. Comes after {@link #outline}. */
    public JsonNode tree() throws IOException {
        return treeAt(0);
    }

    /** Slow to load, and seldom needed. */
    private static final class Trees {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    @FunctionalInterface
    private interface Reading {
        JsonExcerpt with(JsonReader reader) throws IOException;
    }

    private JsonExcerpt read(long offset, Reading reading) throws IOException {
        try (JsonReader reader = new JsonReader(bookmark().text.open(bytes, offset), offset, false)) {
            try {
                return reading.with(reader);
            } catch (JsonProcessingException e) {
                throw SyntaxErrors.explain(e, reader.parser().currentLocation());
            }
        }
    }

    private static void checkSize(long size) throws IOException {
        if (size > MAX_BYTES) {
            throw new IOException(Bundle.JsonDocument_tooLarge());
        }
    }
}
