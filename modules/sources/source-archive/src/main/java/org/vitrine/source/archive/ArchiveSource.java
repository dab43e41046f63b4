package org.vitrine.source.archive;

import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.SourceProvider;

/** Opens an archive of any source as a folder. Its name says that it is one, and its content says of which kind. */
@ServiceProvider(service = SourceProvider.class, position = 200)
public final class ArchiveSource implements SourceProvider {
    private static final Set<String> EXTENSIONS = Set.of("zip", "cbz", "7z", "cb7", "rar", "cbr");
    private static final long CACHE_BYTES = 48L << 20;

    private final IndexCache indexes = new IndexCache(CACHE_BYTES);

    @Override
    @Messages("ArchiveSource.name=Archives")
    public String displayName() {
        return Bundle.ArchiveSource_name();
    }

    @Override
    public boolean accepts(Entry file) {
        return EXTENSIONS.contains(file.extension()) && !file.name().startsWith(ArchiveFolder.RESOURCE_FORK_PREFIX);
    }

    @Override
    public boolean acceptsHeader(byte[] header) {
        int signature = header.length < 4 ? 0 : ZipRecords.wrap(header).getInt(0);
        return signature == ZipRecords.LOCAL_HEADER
                || signature == ZipRecords.END
                || SevenZipArchive.isOne(header)
                || RarArchive.isOne(header);
    }

    @Override
    public Entry mount(Entry file) {
        return new Archive(file, indexes).entry();
    }
}
