package org.vitrine.decoder.builtin.raw;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.containers.RawFormat;
import org.vitrine.containers.Slice;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.UnreadableException;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.processes.InstalledPrograms;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Camera RAW. It comes first, because the TIFF decoders would take these files and show a thumbnail or noise. */
@ServiceProvider(service = Decoder.class, position = 50)
@Messages({
    "RawDecoder.name=Camera RAW",
    "# {0} - why it is not developed",
    "RawDecoder.noPreview=this RAW file holds no readable preview, and {0}",
    "# {0} - formats",
    "# {1} - how LibRaw is",
    "RawDecoder.status=previews of {0}; {1}"
})
public final class RawDecoder implements Decoder {
    private static final int RAF_PREVIEW_POINTER = 84;

    private final LibRaw libRaw;

    public RawDecoder() {
        this(InstalledPrograms.onPath());
    }

    /** @param programs where LibRaw is looked for */
    public RawDecoder(InstalledPrograms programs) {
        libRaw = new LibRaw(programs);
    }

    @Override
    public String displayName() {
        return Bundle.RawDecoder_name();
    }

    @Override
    public List<ImageFormat> formats() {
        return Stream.of(RawFormat.values()).map(RawFormat::format).toList();
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        return RawHeaders.identify(header, extension).map(RawFormat::format);
    }

    @Override
    public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        RawFindings contents = new RawFindings();
        DamageLog damage = new DamageLog();
        try {
            switch (RawFormat.valueOf(format.name())) {
                case CR3 -> new BoxPreviews(contents, bytes).search();
                case RAF -> contents.addJpeg(Optional.of(rafPreview(bytes)));
                default -> new IfdPreviews(contents).search(bytes, damage);
            }
        } catch (IOException | RuntimeException e) {
            damage.note(e);
        }
        if (!contents.previews().isEmpty()) {
            return new RawImage(format, contents, bytes, libRaw);
        }
        if (damage.warning().isPresent()) {
            throw damage.nothingReadable();
        }
        try {
            return DevelopedRaw.open(libRaw, bytes, format);
        } catch (DecoderUnavailableException | UnreadableException undeveloped) {
            throw new UnreadableException(
                    Bundle.RawDecoder_noPreview(Problem.of("", undeveloped).cause()));
        }
    }

    @Override
    public String status() {
        return Bundle.RawDecoder_status(Decoder.super.status(), libRaw.status());
    }

    private static Bytes rafPreview(Bytes bytes) throws IOException {
        BytesInput input = new BytesInput(bytes);
        input.seek(RAF_PREVIEW_POINTER);
        return Slice.of(bytes, input.readUnsignedInt(), input.readUnsignedInt());
    }
}
