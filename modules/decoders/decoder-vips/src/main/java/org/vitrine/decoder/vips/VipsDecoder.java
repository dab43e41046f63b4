package org.vitrine.decoder.vips;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.decoder.vips.helper.HelperImage;
import org.vitrine.decoder.vips.helper.HelperPool;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.processes.CodecFaults;
import org.vitrine.processes.NamedFile;
import org.vitrine.processes.ProcessLimits;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Comes before the built-in decoder, which takes over the everyday formats where libvips is missing or fails. */
@ServiceProvider(service = Decoder.class, position = 200)
public final class VipsDecoder implements Decoder {
    private static final Duration HELPER_IDLE_LIFE = Duration.ofSeconds(30);

    private final VipsInstallation installation;
    private final HelperPool helpers;
    private final CodecFaults faults;

    public VipsDecoder() {
        this(VipsInstallation.ofThisSystem());
    }

    VipsDecoder(VipsInstallation installation) {
        this(installation, ProcessLimits.CODEC, HELPER_IDLE_LIFE, CodecFaults.getDefault());
    }

    VipsDecoder(VipsInstallation installation, ProcessLimits limits, Duration helperIdleLife, CodecFaults faults) {
        this.installation = installation;
        this.faults = faults;
        helpers = new HelperPool("libvips", VipsHelper::command, limits, helperIdleLife);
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

    /** Only the everyday formats are decoded in this process, and not a file that was in hand when one crashed. */
    @Override
    @Messages("VipsDecoder.animated=libvips reads only the first frame of an animated PNG")
    public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        VipsLoader loader = VipsFormats.loaderOf(format);
        // A command that reads only a HEIC need not load the library twice.
        if (loader.staysInProcess() || installation.isSettled()) {
            installation.require(loader == VipsLoader.OPENSLIDE ? VipsLoader.TIFF : loader, format);
        }
        if (loader == VipsLoader.PNG && PngChunks.isAnimated(bytes)) {
            throw new DecoderUnavailableException(Bundle.VipsDecoder_animated());
        }
        String key = CodecFaults.keyOf(entry);
        if (loader.staysInProcess() && !faults.isSuspect(key)) {
            return JournalledImage.open(faults, key, () -> new VipsOpener(installation).open(bytes, format));
        }
        faults.requireNone(entry, key);
        // A slide is too large to copy, and may need the files beside it.
        boolean named = loader == VipsLoader.OPENSLIDE ? bytes.file().isPresent() : loader.needsFileName();
        return HelperImage.open(
                helpers,
                bytes,
                format,
                named ? Optional.of(NamedFile.of(bytes)) : Optional.empty(),
                cause -> faults.remember(key, cause));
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
