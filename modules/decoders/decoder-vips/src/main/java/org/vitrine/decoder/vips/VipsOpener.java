package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.Slice;
import org.vitrine.containers.appearance.NamedColourSpace;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Range;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** Opens files with the libvips of this process. */
record VipsOpener(VipsInstallation installation) {

    private static final StatedAppearance LINEAR_LIGHT =
            new StatedAppearance(Optional.of(NamedColourSpace.LINEAR_SRGB), true, 1, Optional.of(new Range(0, 1)));

    TiledImage open(Bytes bytes, ImageFormat format) throws IOException {
        VipsLoader loader = VipsFormats.loaderOf(format);
        if (loader == VipsLoader.OPENSLIDE) {
            return openSlide(bytes);
        }
        StoredPicture file = new StoredPicture(installation.require(loader, format), loader, bytes);
        return switch (loader) {
            case JPEG -> new VipsFile(FileStructure.jpeg(file));
            case PNG -> new VipsFile(FileStructure.single(format, file, StatedAppearance.ofPng(bytes)));
            case WEBP -> new VipsFile(FileStructure.webp(file));
            case HEIF -> new VipsFile(FileStructure.heif(format, HeifWorkarounds.applyTo(file)));
            case JPEG_2000 -> new VipsFile(FileStructure.jpeg2000(file));
            case TIFF -> openTiff(new TiffPages(file));
            case OPENEXR, RADIANCE -> new VipsFile(FileStructure.single(format, file, LINEAR_LIGHT));
            default -> new VipsFile(FileStructure.single(format, file, StatedAppearance.NONE));
        };
    }

    private static VipsFile openTiff(TiffPages pages) throws IOException {
        VipsFile image = new VipsFile(pages.contents());
        if (pages.isCutOff()) {
            image.noteDamage();
        }
        return image;
    }

    /** Where OpenSlide is missing or cannot reach the file, a slide that is a tiled TIFF opens as one. */
    @Messages("VipsOpener.notLocal=this kind of slide opens only from a folder on this computer: unpack or download it")
    private VipsFile openSlide(Bytes bytes) throws IOException {
        Vips vips = installation.require(VipsLoader.TIFF, VipsFormats.SLIDE);
        try {
            if (bytes.file().isEmpty()) {
                throw new IOException(Bundle.VipsOpener_notLocal());
            }
            installation.require(VipsLoader.OPENSLIDE, VipsFormats.SLIDE);
            return new VipsFile(Slides.throughOpenSlide(new StoredPicture(vips, VipsLoader.OPENSLIDE, bytes)));
        } catch (IOException notThroughOpenSlide) {
            if (VipsFormats.identify(Slice.copy(bytes, 0, 4).array(), "").equals(Optional.of(VipsFormats.TIFF))) {
                return openTiff(new TiffPages(new StoredPicture(vips, VipsLoader.TIFF, bytes)));
            }
            throw notThroughOpenSlide;
        }
    }
}
