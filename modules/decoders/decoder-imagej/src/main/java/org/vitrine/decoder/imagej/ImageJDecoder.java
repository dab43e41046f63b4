package org.vitrine.decoder.imagej;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Comes before the general decoders, which would take a stack, and some DICOM files, for a plain TIFF. */
@ServiceProvider(service = Decoder.class, position = 100)
public final class ImageJDecoder implements Decoder {

    @Override
    public String displayName() {
        return "ImageJ";
    }

    @Override
    public List<ImageFormat> formats() {
        return List.of(Dicom.FORMAT, Fits.FORMAT, ImageJTiff.FORMAT);
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        if (DicomHeader.recognises(header, extension)) {
            return Optional.of(Dicom.FORMAT);
        }
        if (Fits.recognises(header)) {
            return Optional.of(Fits.FORMAT);
        }
        return ImageJTiff.recognises(header) ? Optional.of(ImageJTiff.FORMAT) : Optional.empty();
    }

    @Override
    public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        TolerantInput input = new TolerantInput(bytes);
        if (format.equals(Dicom.FORMAT)) {
            return new SliceStack(format, input, List.of(new Dicom(input).series()));
        }
        return new SliceStack(
                format, input, format.equals(Fits.FORMAT) ? Fits.read(input) : List.of(ImageJTiff.read(input)));
    }

    @Override
    public Map<String, String> metadata(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        return format.equals(Fits.FORMAT) ? Fits.cards(new TolerantInput(bytes)) : Map.of();
    }
}
