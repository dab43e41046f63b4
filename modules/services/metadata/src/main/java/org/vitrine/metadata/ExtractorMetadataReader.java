package org.vitrine.metadata;

import com.drew.metadata.Metadata;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;

/** Reads metadata with metadata-extractor, and a video's with ffprobe. */
@ServiceProvider(service = MetadataReader.class)
public final class ExtractorMetadataReader implements MetadataReader {

    @Override
    public List<Group> read(Entry image) throws IOException {
        if (image.isVideo()) {
            VideoMetadata video = VideoMetadata.of(image);
            return List.of(video.summary(video.timeAndPlace().correctedBeside(image)));
        }
        Metadata metadata = MetadataExtraction.read(image);
        return Stream.of(
                        List.of(PhotoSummary.of(
                                metadata, TimeAndPlace.in(metadata).correctedBeside(image))),
                        FieldGroups.of(metadata),
                        DecoderFields.of(image))
                .flatMap(List::stream)
                .filter(group -> !group.fields().isEmpty())
                .toList();
    }

    @Override
    public Facts facts(Entry image, boolean mayHaveSidecars) throws IOException {
        return image.isVideo() ? VideoMetadata.of(image).searchFacts(image) : PhotoFacts.of(image, mayHaveSidecars);
    }

    @Override
    public Capture capture(Entry image) throws IOException {
        TimeAndPlace found = TimeAndPlace.of(image);
        return new Capture(found.time().map(TimeTaken::instant), found.position());
    }
}
