package org.vitrine.catalog.xmp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.vitrine.image.api.Orientation;

/** The ISO box structure, in which HEIC, AVIF, CR3 and JPEG XL keep their packets. */
record Boxes(PositionalReader file) {
    private static final String XMP_UUID = "be7acfcb97a942e89c71999491e3afac";
    private static final int VERSION_AND_FLAGS = 4;

    /** @param start of the content */
    private record Box(String type, long start, long end) {
        Box skipping(int bytes) {
            return new Box(type, start + bytes, end);
        }
    }

    /** Empty if there is none. */
    byte[] packet() throws IOException {
        for (Box box : children(whole())) {
            if (box.type().equals("xml ")) {
                return content(box);
            } else if (box.type().equals("uuid")
                    && HexFormat.of().formatHex(file.bytes(box.start(), 16)).equals(XMP_UUID)) {
                return content(box.skipping(16));
            } else if (box.type().equals("meta")) {
                return item(box.skipping(VERSION_AND_FLAGS));
            }
        }
        return new byte[0];
    }

    /** A HEIF is turned by its own properties, whatever its EXIF says. */
    Optional<Orientation> orientation() throws IOException {
        Box meta = child(whole(), "meta");
        if (meta.end() == 0) {
            return Optional.empty();
        }
        Box properties = child(child(meta.skipping(VERSION_AND_FLAGS), "iprp"), "ipco");
        Box rotation = child(properties, "irot");
        Box mirror = child(properties, "imir");
        int quartersLeft = rotation.end() == 0 ? 0 : (int) file.number(rotation.start(), 1) & 3;
        List<Integer> exif = mirror.end() == 0
                ? List.of(1, 8, 3, 6)
                : (file.number(mirror.start(), 1) & 1) == 0 ? List.of(4, 5, 2, 7) : List.of(2, 7, 4, 5);
        return Optional.of(Orientation.ofExif(exif.get(quartersLeft)));
    }

    private byte[] item(Box meta) throws IOException {
        Box items = child(meta, "iinf");
        for (Box info : children(items.skipping(VERSION_AND_FLAGS + (version(items) == 0 ? 2 : 4)))) {
            if (new String(content(info), StandardCharsets.ISO_8859_1).contains("application/rdf+xml")) {
                return extents(meta, file.number(info.start() + VERSION_AND_FLAGS, version(info) < 3 ? 2 : 4));
            }
        }
        return new byte[0];
    }

    private byte[] extents(Box meta, long wanted) throws IOException {
        Box locations = child(meta, "iloc");
        long version = version(locations);
        Cursor cursor = new Cursor(file, locations.start() + VERSION_AND_FLAGS);
        int widths = (int) cursor.next(2);
        int idBytes = version < 2 ? 2 : 4;
        for (long items = cursor.next(idBytes); items > 0 && cursor.position < locations.end(); items--) {
            long id = cursor.next(idBytes);
            boolean inline = version > 0 && (cursor.next(2) & 15) == 1;
            cursor.next(2);
            long base = cursor.next((widths >> 4) & 15)
                    + (inline ? child(meta, "idat").start() : 0);
            long count = cursor.next(2);
            if (count > EmbeddedXmp.MAX_PARTS) {
                break;
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (long i = 0; i < count && bytes.size() <= XmpPackets.MAX_BYTES; i++) {
                cursor.next(version > 0 ? widths & 15 : 0);
                long offset = cursor.next(widths >> 12);
                long length = cursor.next((widths >> 8) & 15);
                bytes.writeBytes(file.bytes(base + offset, id == wanted ? length : 0));
            }
            if (id == wanted) {
                return bytes.toByteArray();
            }
        }
        return new byte[0];
    }

    private long version(Box box) throws IOException {
        return file.number(box.start(), 1);
    }

    private byte[] content(Box box) throws IOException {
        return file.bytes(box.start(), box.end() - box.start());
    }

    private Box whole() {
        return new Box("", 0, file.size());
    }

    /** A box that is missing ends at 0. */
    private Box child(Box parent, String type) throws IOException {
        return children(parent).stream()
                .filter(box -> box.type().equals(type))
                .findFirst()
                .orElse(new Box(type, 0, 0));
    }

    private List<Box> children(Box parent) throws IOException {
        List<Box> children = new ArrayList<>();
        for (long at = parent.start(); at + 8 <= parent.end() && children.size() < EmbeddedXmp.MAX_PARTS; ) {
            long length = file.number(at, 4);
            int header = length == 1 ? 16 : 8;
            length = length == 1 ? file.number(at + 8, 8) : length == 0 ? parent.end() - at : length;
            if (length < header || length > parent.end() - at) {
                break;
            }
            children.add(new Box(file.text(at + 4, 4), at + header, at + length));
            at += length;
        }
        return children;
    }

    private static final class Cursor {
        private final PositionalReader file;
        private long position;

        Cursor(PositionalReader file, long position) {
            this.file = file;
            this.position = position;
        }

        long next(int bytes) throws IOException {
            position += bytes;
            return file.number(position - bytes, bytes);
        }
    }
}
