package org.vitrine.source.api;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.vitrine.source.spi.AttributeProvider;
import org.vitrine.source.spi.ContentTypeResolver;
import org.vitrine.source.spi.SourceProvider;

/**
 * Opens "test:/NAME?CONTENT". Files named "*.box" or starting with "BOX" are folders that hold another box; those
 * named "*.pic" or starting with "PIC" are images. A file's first letter is an attribute.
 */
@ServiceProviders({
    @ServiceProvider(service = SourceProvider.class),
    @ServiceProvider(service = ContentTypeResolver.class),
    @ServiceProvider(service = AttributeProvider.class)
})
public final class TestPlugin implements SourceProvider, ContentTypeResolver, AttributeProvider {
    static final Attribute<String> LETTER = Attribute.of("letter", "Letter", String.class, letter -> letter + "…");

    @Override
    public String displayName() {
        return "Test plugin";
    }

    @Override
    public Set<String> schemes() {
        return Set.of("test");
    }

    @Override
    public Entry resolve(URI location) {
        byte[] bytes = location.getQuery().getBytes(StandardCharsets.UTF_8);
        return Entry.builder(location, location.getPath().substring(1))
                .content(() -> new ByteArrayInputStream(bytes))
                .build();
    }

    @Override
    public boolean accepts(Entry file) {
        try {
            return file.extension().equals("box")
                    || (file.extension().equals("peek") && acceptsHeader(file.readHeader()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean acceptsHeader(byte[] header) {
        return new String(header, StandardCharsets.UTF_8).startsWith("BOX");
    }

    @Override
    public Entry mount(Entry file) {
        Entry inner = Entry.builder(file.childLocation("in.box"), "in.box")
                .content(InputStream::nullInputStream)
                .build();
        return file.toBuilder().folder(sink -> sink.accept(inner)).build();
    }

    @Override
    public Optional<String> forExtension(String extension) {
        return Optional.of("image/pic").filter(type -> extension.equals("pic"));
    }

    @Override
    public Optional<String> forHeader(byte[] header) {
        return Optional.of("image/pic").filter(type -> new String(header, StandardCharsets.UTF_8).startsWith("PIC"));
    }

    @Override
    public List<Attribute<?>> attributes() {
        return List.of(LETTER);
    }

    /** Fails for an empty file. */
    @Override
    public Optional<String> read(Entry entry, Attribute<?> attribute) throws IOException {
        return Optional.of(Character.toString(entry.readHeader()[0]));
    }
}
