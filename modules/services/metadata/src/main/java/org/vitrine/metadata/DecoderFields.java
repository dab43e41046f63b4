package org.vitrine.metadata;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.Lookup;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** The metadata that decoders supply. One that fails takes no other group with it. */
final class DecoderFields {
    private DecoderFields() {}

    static List<MetadataReader.Group> of(Entry image) throws IOException {
        byte[] header = image.readHeader();
        List<MetadataReader.Group> groups = new ArrayList<>();
        for (Decoder decoder : Lookup.getDefault().lookupAll(Decoder.class)) {
            try {
                Optional<ImageFormat> format =
                        suppliesMetadata(decoder) ? decoder.identify(header, image.extension()) : Optional.empty();
                if (format.isPresent()) {
                    try (Bytes bytes = image.openBytes()) {
                        groups.add(new MetadataReader.Group(
                                format.get().name(), decoder.metadata(image, bytes, format.get())));
                    }
                }
            } catch (IOException | RuntimeException | LinkageError | NoSuchMethodException e) {
                Cancellation.check();
                Logger.getLogger(DecoderFields.class.getName()).log(Level.FINE, "Showing the image reports this", e);
            }
        }
        return groups;
    }

    /** Opening the bytes may mean unpacking or downloading all of them, which is not done for nothing. */
    private static boolean suppliesMetadata(Decoder decoder) throws NoSuchMethodException {
        return !decoder.getClass()
                .getMethod("metadata", Entry.class, Bytes.class, ImageFormat.class)
                .isDefault();
    }
}
