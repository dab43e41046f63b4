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
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Camera RAW. It comes first, because the TIFF decoders would take these files and show a thumbnail or noise. */
@ServiceProvider(service = Decoder.class, position = 50)
@Messages({
    "RawDecoder.name=Camera RAW previews",
    "RawDecoder.noPreview=this RAW file holds no readable preview, and sensor data is not developed"
})
public final class RawDecoder implements Decoder {
    private static final int RAF_PREVIEW_POINTER = 84;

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
        if (contents.previews().isEmpty()) {
            throw damage.warning().isPresent()
                    ? damage.nothingReadable()
                    : new UnreadableException(Bundle.RawDecoder_noPreview());
        }
        return new RawImage(format, contents);
    }

    private static Bytes rafPreview(Bytes bytes) throws IOException {
        BytesInput input = new BytesInput(bytes);
        input.seek(RAF_PREVIEW_POINTER);
        return Slice.of(bytes, input.readUnsignedInt(), input.readUnsignedInt());
    }
}
