package org.example.source.tar;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.SourceProvider;

/** Opens a tar or cbt file as a folder, whether it lies on disk, in another archive or on a server. */
@ServiceProvider(service = SourceProvider.class)
public final class TarSource implements SourceProvider {
    private static final int MAGIC_OFFSET = 257;

    @Override
    public String displayName() {
        return "Tar Archives";
    }

    @Override
    public boolean accepts(Entry file) {
        return Set.of("tar", "cbt").contains(file.extension());
    }

    @Override
    public boolean acceptsHeader(byte[] header) {
        return new String(header, StandardCharsets.ISO_8859_1).startsWith("ustar", MAGIC_OFFSET);
    }

    @Override
    public Entry mount(Entry file) {
        TarArchive archive = new TarArchive(file);
        return file.toBuilder().folder(sink -> archive.list(file, "", sink)).build();
    }
}
