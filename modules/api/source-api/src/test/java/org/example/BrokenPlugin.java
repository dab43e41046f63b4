package org.example;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.AttributeProvider;
import org.vitrine.source.spi.ContentTypeResolver;
import org.vitrine.source.spi.SourceProvider;

/** Somebody else's plugin, which is asked first, offers nothing, and throws in the method that a test names. */
@ServiceProviders({
    @ServiceProvider(service = SourceProvider.class, position = 1),
    @ServiceProvider(service = ContentTypeResolver.class, position = 1),
    @ServiceProvider(service = AttributeProvider.class, position = 1)
})
public final class BrokenPlugin implements SourceProvider, ContentTypeResolver, AttributeProvider {
    public static final AtomicReference<String> THROWS_IN = new AtomicReference<>("");

    @Override
    public String displayName() {
        return "Broken";
    }

    @Override
    public Set<String> schemes() {
        return answer("schemes", Set.of());
    }

    @Override
    public boolean accepts(Entry file) {
        return answer("accepts", false);
    }

    @Override
    public Optional<String> forExtension(String extension) {
        return answer("forExtension", Optional.empty());
    }

    @Override
    public Optional<String> forHeader(byte[] header) {
        return answer("forHeader", Optional.empty());
    }

    @Override
    public List<Attribute<?>> attributes() {
        return answer("attributes", List.of());
    }

    @Override
    public Optional<String> read(Entry entry, Attribute<?> attribute) {
        return Optional.empty();
    }

    private static <T> T answer(String method, T answer) {
        if (THROWS_IN.get().equals(method)) {
            throw new IllegalStateException("a bug in " + method);
        }
        return answer;
    }
}
