package org.vitrine.catalog.xmp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.vitrine.containers.ByteWindow;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.ChunkWalker;
import org.vitrine.containers.chunks.IsoBoxes;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.image.api.Orientation;
import org.vitrine.sidecars.XmpText;
import org.vitrine.source.api.Bytes;

/** The packet and the orientation of the formats made of ISO boxes: HEIC, AVIF, CR3 and JPEG XL. */
record BoxMetadata(Bytes file) {
    private static final String XMP_UUID = "be7acfcb97a942e89c71999491e3afac";
    private static final int UUID_BYTES = 16;
    private static final int VERSION_AND_FLAGS = 4;
    private static final int MAX_ITEMS = 1 << 16;
    private static final int MAX_ITEM_INFO_BYTES = 4096;

    /** Empty if there is none. */
    byte[] packet() throws IOException {
        ChunkWalker boxes = children(file);
        for (Chunk box; (box = boxes.next()) != null && !box.isCutOff(); ) {
            if (box.type().equals("xml ")) {
                return EmbeddedXmp.content(box.body());
            } else if (box.type().equals("uuid")
                    && HexFormat.of().formatHex(box.read(UUID_BYTES)).equals(XMP_UUID)) {
                return EmbeddedXmp.content(Slice.from(box.body(), UUID_BYTES));
            } else if (box.type().equals("meta")) {
                return item(Slice.from(box.body(), VERSION_AND_FLAGS));
            }
        }
        return new byte[0];
    }

    /** A HEIF is turned by its own properties, whatever its EXIF says. */
    Optional<Orientation> orientation() throws IOException {
        Bytes meta = child(file, "meta");
        if (meta.size() == 0) {
            return canonOrientation();
        }
        Bytes properties = child(child(Slice.from(meta, VERSION_AND_FLAGS), "iprp"), "ipco");
        int quartersLeft = Math.max(0, firstByte(child(properties, "irot"))) & 3;
        int mirror = firstByte(child(properties, "imir"));
        List<Integer> exif =
                mirror < 0 ? List.of(1, 8, 3, 6) : (mirror & 1) == 0 ? List.of(4, 5, 2, 7) : List.of(2, 7, 4, 5);
        return Optional.of(Orientation.ofExif(exif.get(quartersLeft)));
    }

    /** A CR3 keeps its first EXIF directory in a box of its own. */
    private Optional<Orientation> canonOrientation() throws IOException {
        Bytes directory = child(Slice.from(child(child(file, "moov"), "uuid"), UUID_BYTES), "CMT1");
        return directory.size() == 0
                ? Optional.empty()
                : Optional.of(IfdFile.ofExif(Slice.from(directory, 0))
                        .remainsOfFirst()
                        .orientation());
    }

    private byte[] item(Bytes meta) throws IOException {
        Bytes items = child(meta, "iinf");
        ChunkWalker infos = children(Slice.from(items, VERSION_AND_FLAGS + (firstByte(items) == 0 ? 2 : 4)));
        for (Chunk info; (info = infos.next()) != null; ) {
            if (EmbeddedXmp.text(Slice.of(info.body(), 0, MAX_ITEM_INFO_BYTES)).contains("application/rdf+xml")) {
                FullBox fields = new FullBox(info.body());
                return extents(meta, fields.next(fields.version < 3 ? 2 : 4));
            }
        }
        return new byte[0];
    }

    private byte[] extents(Bytes meta, long wanted) throws IOException {
        FullBox locations = new FullBox(child(meta, "iloc"));
        int version = locations.version;
        int widths = (int) locations.next(2);
        int offsetBytes = widths >> 12;
        int lengthBytes = (widths >> 8) & 15;
        int indexBytes = version > 0 ? widths & 15 : 0;
        int idBytes = version < 2 ? 2 : 4;
        for (long items = Math.min(MAX_ITEMS, locations.next(idBytes)); items > 0; items--) {
            long id = locations.next(idBytes);
            boolean inline = version > 0 && (locations.next(2) & 15) == 1;
            locations.skip(2);
            long base = locations.next((widths >> 4) & 15);
            long count = locations.next(2);
            if (count < 0 || count > EmbeddedXmp.MAX_PARTS) {
                break;
            }
            if (id == wanted) {
                Bytes source = inline ? child(meta, "idat") : file;
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                for (long i = 0; i < count && bytes.size() <= XmpText.MAX_BYTES; i++) {
                    locations.skip(indexBytes);
                    long offset = base + locations.next(offsetBytes);
                    bytes.writeBytes(EmbeddedXmp.content(Slice.of(source, offset, locations.next(lengthBytes))));
                }
                return bytes.toByteArray();
            }
            locations.skip(count * (indexBytes + offsetBytes + lengthBytes));
        }
        return new byte[0];
    }

    /** -1 if there is none. */
    private static int firstByte(Bytes body) throws IOException {
        return new ByteWindow(body).at(0);
    }

    /** The body of a box, which is empty if the box is missing. */
    private static Bytes child(Bytes parent, String type) throws IOException {
        return children(parent).find(type).map(Chunk::body).orElse(Slice.of(parent, 0, 0));
    }

    private static ChunkWalker children(Bytes parent) {
        return new IsoBoxes(parent).atMost(EmbeddedXmp.MAX_PARTS);
    }

    /** Reads the numbers of a box that starts with a version and flags. Past its end they are negative. */
    private static final class FullBox {
        final int version;
        private final ByteWindow body;
        private long position = VERSION_AND_FLAGS;

        FullBox(Bytes bytes) throws IOException {
            body = new ByteWindow(bytes);
            version = body.at(0);
        }

        void skip(long bytes) {
            position += bytes;
        }

        long next(int bytes) throws IOException {
            position += bytes;
            return body.number(position - bytes, bytes);
        }
    }
}
