package org.vitrine.source.s3;

import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.spi.SourceProvider;
import org.vitrine.source.spi.SourceWriter;

/** Opens {@code s3://BUCKET/PREFIX/}. */
@ServiceProvider(service = SourceProvider.class)
public final class S3Source implements SourceProvider {
    @Override
    @Messages("S3Source.name=S3")
    public String displayName() {
        return Bundle.S3Source_name();
    }

    @Override
    public Set<String> schemes() {
        return Set.of("s3");
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        RemotePath path = RemotePath.of(location);
        return S3Entries.find(path, location.toString().endsWith("/"))
                .orElseThrow(() -> new NoSuchFileException(path.name()));
    }

    @Override
    public Optional<URI> parentOf(URI location) {
        return RemotePath.of(location).parent().map(parent -> parent.location(true));
    }

    @Override
    public Optional<SourceWriter> writerFor(URI location) {
        return Optional.of(new S3Writer());
    }
}
