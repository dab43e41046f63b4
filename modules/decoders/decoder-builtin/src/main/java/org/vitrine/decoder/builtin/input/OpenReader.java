package org.vitrine.decoder.builtin.input;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.SampleModel;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import org.vitrine.image.api.Size;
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

    /** That of the first image. */
    public Size size() throws IOException {
        return new Size(imageIo.getWidth(0), imageIo.getHeight(0));
    }

    /** Decodes the first image into memory, as far as it can be read. */
    public BufferedImage readAll(DamageLog damage) throws IOException {
        BufferedImage image = DamageLog.required(() -> {
            ImageTypeSpecifier type = imageIo.getImageTypes(0).next();
            Size size = size();
            SampleModel eight = type.getSampleModel(8, 1);
            DataBuffer sample = eight.createDataBuffer();
            HeapGuard.require(
                    size,
                    sample.getSize() * sample.getNumBanks() * DataBuffer.getDataTypeSize(sample.getDataType()) / 8);
            return type.createBufferedImage(size.width(), size.height());
        });
        ImageReadParam param = imageIo.getDefaultReadParam();
        param.setDestination(image);
        try {
            return imageIo.read(0, param);
        } catch (IOException | RuntimeException e) {
            damage.note(e);
            if (isBlank(image.getRaster().getDataBuffer())) {
                throw damage.nothingReadable();
            }
            return image;
        }
    }

    private static boolean isBlank(DataBuffer buffer) {
        return IntStream.range(0, buffer.getSize()).allMatch(i -> buffer.getElem(i) == 0);
    }

    @Override
    public void close() {
        imageIo.dispose();
    }
}
