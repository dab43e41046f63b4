package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.containers.Slice;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Comes before the built-in decoder, which takes over the everyday formats where libvips is missing or fails. */
@ServiceProvider(service = Decoder.class, position = 200)
public final class VipsDecoder implements Decoder {
    private final VipsInstallation installation;

    public VipsDecoder() {
        this(new VipsInstallation(HostSystem.named(System.getProperty("os.name", "")), System.getenv()));
    }

    VipsDecoder(VipsInstallation installation) {
        this.installation = installation;
    }

    @Override
    public String displayName() {
        return "libvips";
    }

    @Override
    public List<ImageFormat> formats() {
        return VipsFormats.ALL;
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        return VipsFormats.identify(header, extension);
    }

    @Override
    public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        VipsLoader loader = VipsFormats.loaderOf(format);
        if (loader == VipsLoader.OPENSLIDE) {
            return openSlide(bytes);
        }
        StoredPicture file = new StoredPicture(installation.require(loader, format), loader, bytes);
        return switch (loader) {
            case JPEG -> new VipsFile(FileStructure.jpeg(file));
            case WEBP -> new VipsFile(FileStructure.webp(file));
            case HEIF -> new VipsFile(FileStructure.heif(format, file));
            case JPEG_2000 -> new VipsFile(FileStructure.jpeg2000(file));
            case TIFF -> openTiff(new TiffPages(file));
            default -> new VipsFile(FileStructure.single(format, file));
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
    @Messages(
            "VipsDecoder.notLocal=this kind of slide opens only from a folder on this computer: unpack or download it")
    private VipsFile openSlide(Bytes bytes) throws IOException {
        Vips vips = installation.require(VipsLoader.TIFF, VipsFormats.SLIDE);
        try {
            if (bytes.file().isEmpty()) {
                throw new IOException(Bundle.VipsDecoder_notLocal());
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

    @Override
    @Messages({"# {0} - version", "# {1} - formats", "VipsDecoder.status=version {0}: {1}"})
    public String status() {
        return installation
                .find()
                .map(vips -> Bundle.VipsDecoder_status(vips.version(), activeFormats(vips)))
                .orElseGet(installation::absence);
    }

    private static String activeFormats(Vips vips) {
        return VipsFormats.ALL.stream()
                .filter(format -> vips.has(VipsFormats.loaderOf(format)))
                .map(ImageFormat::name)
                .collect(Collectors.joining(", "));
    }
}
