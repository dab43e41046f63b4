package org.vitrine.metadata;

import com.drew.metadata.Metadata;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;

/** Reads metadata with metadata-extractor. */
@ServiceProvider(service = MetadataReader.class)
public final class ExtractorMetadataReader implements MetadataReader {

    @Override
    public List<Group> read(Entry image) throws IOException {
        Metadata metadata = MetadataExtraction.read(image);
        return Stream.concat(
                        Stream.of(PhotoSummary.of(metadata, TimeAndPlace.of(image, metadata))),
                        FieldGroups.of(metadata).stream())
                .filter(group -> !group.fields().isEmpty())
                .toList();
    }

    @Override
    public Capture capture(Entry image) throws IOException {
        TimeAndPlace found = TimeAndPlace.of(image);
        return new Capture(found.time().map(TimeTaken::instant), found.position());
    }
}
