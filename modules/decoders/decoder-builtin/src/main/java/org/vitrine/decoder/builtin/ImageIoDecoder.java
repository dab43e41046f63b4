package org.vitrine.decoder.builtin;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.decoder.builtin.animation.GifFrames;
import org.vitrine.decoder.builtin.animation.PngFrames;
import org.vitrine.decoder.builtin.animation.WebpFrames;
import org.vitrine.decoder.builtin.bmp.BmpImage;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.jpeg.JpegHeader;
import org.vitrine.decoder.builtin.jpeg.JpegImage;
import org.vitrine.decoder.builtin.png.PngImage;
import org.vitrine.decoder.builtin.pnm.PnmImage;
import org.vitrine.decoder.builtin.psd.PsdImage;
import org.vitrine.decoder.builtin.tiff.TiffImage;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** The everyday formats, in Java alone. It comes last, after the decoders that are faster or know more. */
@ServiceProvider(service = Decoder.class, position = 300)
public final class ImageIoDecoder implements Decoder {
    private final List<Support> supported = List.of(
            new Support(JpegImage.FORMAT, JpegHeader.SIGNATURE::isIn, JpegImage::new),
            new Support(PngImage.FORMAT, PngImage.SIGNATURE::isIn, PngFrames::open),
            new Support(GifFrames.FORMAT, GifFrames::isGif, GifFrames::open),
            new Support(BmpImage.FORMAT, BmpImage::isBmp, BmpImage::new),
            new Support(WebpFrames.FORMAT, WebpFrames::isWebP, WebpFrames::open),
            new Support(PsdImage.FORMAT, PsdImage::isPsd, PsdImage::new),
            new Support(PnmImage.FORMAT, PnmImage::isPnm, PnmImage::new),
            new Support(TiffImage.FORMAT, IfdFile::isTiff, TiffImage::new));

    @FunctionalInterface
    private interface Opener {
        TiledImage open(Bytes bytes) throws IOException;
    }

    private record Support(ImageFormat format, Predicate<byte[]> recogniser, Opener opener) {}

    @Override
    @Messages("ImageIoDecoder.name=Built-in")
    public String displayName() {
        return Bundle.ImageIoDecoder_name();
    }

    @Override
    public List<ImageFormat> formats() {
        return supported.stream().map(Support::format).toList();
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        return supported.stream()
                .filter(support -> support.recogniser().test(header))
                .map(Support::format)
                .findFirst();
    }

    @Override
    public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        Opener opener = supported.get(formats().indexOf(format)).opener();
        return DamageLog.required(() -> opener.open(bytes));
    }
}
