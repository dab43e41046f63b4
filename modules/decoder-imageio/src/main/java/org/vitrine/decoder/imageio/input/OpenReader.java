package org.vitrine.decoder.imageio.input;

import java.io.IOException;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import org.vitrine.source.api.Bytes;

/**
 * An ImageIO reader on some bytes. Readers are never chosen by format name, since the registry does not see into a
 * module, and on a flat class path would offer whichever plugin ranks first.
 */
public record OpenReader(ImageReader imageIo) implements AutoCloseable {

    public static OpenReader open(ImageReaderSpi provider, Bytes bytes) throws IOException {
        ImageReader reader = provider.createReaderInstance();
        reader.setInput(new BytesInput(bytes), /* seekForwardOnly= */ false, /* ignoreMetadata= */ true);
        return new OpenReader(reader);
    }

    /** The JDK's own reader for a format such as "jpeg". */
    public static ImageReaderSpi jdk(String formatName) {
        return IIORegistry.getDefaultInstance()
                .getServiceProviders(
                        ImageReaderSpi.class,
                        candidate -> candidate.getClass().getModule() == ImageReader.class.getModule()
                                && List.of(((ImageReaderSpi) candidate).getFormatNames())
                                        .contains(formatName),
                        /* useOrdering= */ false)
                .next();
    }

    @Override
    public void close() {
        imageIo.dispose();
    }
}
