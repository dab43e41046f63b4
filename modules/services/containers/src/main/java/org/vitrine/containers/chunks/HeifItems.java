package org.vitrine.containers.chunks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vitrine.containers.ByteWindow;
import org.vitrine.containers.Slice;
import org.vitrine.image.api.Orientation;
import org.vitrine.source.api.Bytes;

/** The items that a HEIC or an AVIF lists in its meta box: pictures, their properties, and metadata. */
public final class HeifItems {

    private static final int MAX_ITEMS = 1 << 16;
    private static final int MAX_EXTENTS = 4096;
    private static final int MAX_ITEM_INFO_BYTES = 4096;

    private final Bytes file;
    private final long metaStart;
    private final Slice meta;

    public HeifItems(Bytes file) throws IOException {
        Optional<Chunk> box = new IsoBoxes(file).atMost(MAX_EXTENTS).find("meta");
        this.file = file;
        metaStart = box.map(Chunk::start).orElse(0L) + FullBox.VERSION_AND_FLAGS;
        meta = Slice.of(file, metaStart, box.map(Chunk::length).orElse(0L) - FullBox.VERSION_AND_FLAGS);
    }

    public boolean isEmpty() {
        return meta.size() == 0;
    }

    /** The properties of the picture to show. */
    public List<Chunk> primaryProperties() throws IOException {
        FullBox primaryBox = new FullBox(IsoBoxes.child(meta, "pitm"));
        long primary = primaryBox.next(primaryBox.version == 0 ? 2 : 4);
        Slice properties = IsoBoxes.child(meta, "iprp");
        List<Chunk> all = IsoBoxes.children(IsoBoxes.child(properties, "ipco"));
        FullBox owners = new FullBox(IsoBoxes.child(properties, "ipma"));
        int indexBytes = (owners.flags & 1) == 0 ? 1 : 2;
        List<Chunk> own = new ArrayList<>();
        for (long items = Math.min(MAX_ITEMS, owners.next(4)); items > 0; items--) {
            long item = owners.next(owners.version == 0 ? 2 : 4);
            for (long count = owners.next(1); count > 0; count--) {
                // The top bit says whether the property is essential.
                int index = (int) owners.next(indexBytes) & ((1 << (8 * indexBytes - 1)) - 1);
                if (item == primary && index >= 1 && index <= all.size()) {
                    own.add(all.get(index - 1));
                }
            }
        }
        return own;
    }

    /** A HEIF is turned by its own properties, whatever its EXIF says. */
    public Orientation orientation() throws IOException {
        int quartersLeft = 0;
        int mirror = -1;
        for (Chunk property : primaryProperties()) {
            if (property.type().equals("irot")) {
                quartersLeft = Math.max(0, new ByteWindow(property.body()).at(0)) & 3;
            } else if (property.type().equals("imir")) {
                mirror = new ByteWindow(property.body()).at(0);
            }
        }
        List<Integer> exif =
                mirror < 0 ? List.of(1, 8, 3, 6) : (mirror & 1) == 0 ? List.of(4, 5, 2, 7) : List.of(2, 7, 4, 5);
        return Orientation.ofExif(exif.get(quartersLeft));
    }

    /** Where in the file the type stands of each reference of these types that has other than one target. */
    public List<Long> referencesWithManyTargets(Set<String> types) throws IOException {
        List<Long> places = new ArrayList<>();
        Chunk references = new IsoBoxes(meta).find("iref").orElse(null);
        if (references != null) {
            int idBytes = new FullBox(references.body()).version == 0 ? 2 : 4;
            long start = metaStart + references.start() + FullBox.VERSION_AND_FLAGS;
            for (Chunk reference : IsoBoxes.children(Slice.from(references.body(), FullBox.VERSION_AND_FLAGS))) {
                if (types.contains(reference.type()) && new ByteWindow(reference.body()).number(idBytes, 2) != 1) {
                    places.add(start + reference.offset() + Integer.BYTES);
                }
            }
        }
        return places;
    }

    /** The contents of the items whose entry holds this type, such as "Exif". Each is empty if it is past the limit. */
    public List<byte[]> read(String type, int maxItems, int limit) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        Slice items = IsoBoxes.child(meta, "iinf");
        int countBytes = new FullBox(items).version == 0 ? 2 : 4;
        for (Chunk info : IsoBoxes.children(Slice.from(items, FullBox.VERSION_AND_FLAGS + countBytes))) {
            if (contents.size() < maxItems
                    && new String(info.body().readAll(MAX_ITEM_INFO_BYTES), StandardCharsets.ISO_8859_1)
                            .contains(type)) {
                FullBox fields = new FullBox(info.body());
                contents.add(extents(fields.next(fields.version < 3 ? 2 : 4), limit));
            }
        }
        return contents;
    }

    private byte[] extents(long wanted, int limit) throws IOException {
        FullBox locations = new FullBox(IsoBoxes.child(meta, "iloc"));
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
            if (count < 0 || count > MAX_EXTENTS) {
                break;
            }
            if (id == wanted) {
                Bytes source = inline ? IsoBoxes.child(meta, "idat") : file;
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                for (long i = 0; i < count && bytes.size() <= limit; i++) {
                    locations.skip(indexBytes);
                    long offset = base + locations.next(offsetBytes);
                    bytes.writeBytes(Slice.of(source, offset, locations.next(lengthBytes))
                            .readAll(limit));
                }
                return bytes.toByteArray();
            }
            locations.skip(count * (indexBytes + offsetBytes + lengthBytes));
        }
        return new byte[0];
    }
}
