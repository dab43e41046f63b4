package org.vitrine.source.archive;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.SourceOption;

/** A mounted archive. It follows the file as it changes, and is open only while something is being read. */
final class Archive {
    private final IndexCache indexes;
    private final CodePageOption codePage;
    private final Entry entry;

    Archive(Entry file, IndexCache indexes) {
        this.indexes = indexes;
        codePage = new CodePageOption(file.location());
        entry = file.toBuilder()
                .folder(new ArchiveFolder(this, List.of()))
                .ability(codePage)
                .build();
    }

    Entry entry() {
        return entry;
    }

    SourceOption codePage() {
        return codePage;
    }

    ArchiveIndex index() throws IOException {
        Optional<String> version = entry.version();
        return version.isPresent()
                ? indexes.get(entry, version.get(), codePage.chosen())
                : ArchiveIndex.read(entry, version, codePage.chosen());
    }
}
