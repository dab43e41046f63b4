package org.vitrine.source.gallery.tiles;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** A decoder of descriptors, whose pixels are in other files. */
public abstract class TileSetDecoder implements Decoder {
    private final ImageFormat format;

    TileSetDecoder(ImageFormat format) {
        this.format = format;
    }

    abstract TileSet read(Entry descriptor) throws IOException;

    @Override
    public final String displayName() {
        return format.name();
    }

    @Override
    public final List<ImageFormat> formats() {
        return List.of(format);
    }

    @Override
    public final TiledImage open(Entry entry, Bytes bytes, ImageFormat identified) throws IOException {
        Optional<ImageCut> cut = ImageCut.at(entry.location());
        return cut.isEmpty()
                ? new TileSetImage(format, read(entry))
                : new CutImage(new TileSetImage(format, read(ImageCut.descriptorAt(entry.location()))), cut.get());
    }

    /** Fetches every tile for use without the network. */
    public final void keepTiles(Entry descriptor) throws IOException {
        read(descriptor).keep();
    }

    @Messages({"# {0} - a key", "TileSetDecoder.badNumber=its \"{0}\" is missing or not a usable whole number"})
    static int require(String name, OptionalLong value, int least) throws IOException {
        // Half the range leaves room to add a tile's size to any position.
        if (value.isEmpty() || value.getAsLong() < least || value.getAsLong() > Integer.MAX_VALUE / 2) {
            throw new IOException(Bundle.TileSetDecoder_badNumber(name));
        }
        return (int) value.getAsLong();
    }
}
