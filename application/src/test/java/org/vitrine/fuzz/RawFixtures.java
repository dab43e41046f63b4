package org.vitrine.fuzz;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.fuzz.FuzzTarget.Fixture;

/** Camera files around a JPEG of 35 x 21 pixels, one for each place in which a maker keeps its previews. */
final class RawFixtures {
    private static final String TIFF = "II*\0\0\0\0\0";

    private final ByteBuffer file = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);

    private RawFixtures(String start) {
        file.put(ascii(start));
    }

    static List<Fixture> all(byte[] jpeg) {
        ByteBuffer raf = ByteBuffer.allocate(148 + jpeg.length).put(ascii("FUJIFILMCCD-RAW "));
        RawFixtures rw2 = new RawFixtures("IIU\0\0\0\0\0");
        return List.of(
                new Fixture("a.cr2", cr2(jpeg)),
                new Fixture("a.nef", nef(jpeg)),
                new Fixture("a.dng", dng(jpeg)),
                new Fixture("a.orf", orf(jpeg)),
                new Fixture("a.rw2", rw2.startingAt(rw2.directory(0, 0x2e, jpeg, 274, 6))),
                new Fixture(
                        "a.raf",
                        raf.putInt(84, 148)
                                .putInt(88, jpeg.length)
                                .put(148, jpeg)
                                .array()),
                new Fixture("a.cr3", cr3(jpeg)));
    }

    private static byte[] cr2(byte[] jpeg) {
        RawFixtures raw = new RawFixtures(TIFF + "CR\2\0\0\0\0\0");
        return raw.startingAt(raw.directory(raw.pointer(jpeg), 259, 6, 273, raw.block(jpeg), 279, jpeg.length));
    }

    private static byte[] nef(byte[] jpeg) {
        RawFixtures note = new RawFixtures(TIFF);
        byte[] notes = join(ascii("Nikon\0\2\20\0\0"), note.startingAt(note.directory(0, 0x11, note.pointer(jpeg))));
        RawFixtures raw = new RawFixtures(TIFF);
        int exif = raw.directory(0, 37500, notes);
        return raw.startingAt(
                raw.directory(0, 254, 1, 271, ascii("NIKON CORPORATION"), 330, raw.pointer(jpeg), 34665, exif));
    }

    private static byte[] dng(byte[] jpeg) {
        RawFixtures raw = new RawFixtures(TIFF);
        int large = raw.directory(0, 254, 1, 256, 35, 257, 21, 258, 8, 259, 7, 262, 6, 273, raw.block(jpeg), 277, 3);
        int small = raw.block(new byte[45]);
        return raw.startingAt(
                raw.directory(0, 254, 1, 256, 5, 257, 3, 258, 8, 262, 2, 273, small, 277, 3, 330, large, 50706, 1));
    }

    private static byte[] orf(byte[] jpeg) {
        RawFixtures note = new RawFixtures("OLYMPUS\0II\3\0");
        note.directory(0, 0x2020, 30 + jpeg.length);
        note.directory(0, 0x101, note.block(jpeg), 0x102, jpeg.length);
        RawFixtures raw = new RawFixtures("IIRO\0\0\0\0");
        return raw.startingAt(raw.directory(0, 274, 6, 34665, raw.directory(0, 37500, note.bytes())));
    }

    private static byte[] cr3(byte[] jpeg) {
        RawFixtures tags = new RawFixtures(TIFF);
        HexFormat hex = HexFormat.of();
        byte[] offsets = box("co64", hex.parseHex("00000000000000010000000000000014"));
        byte[] orientation = box("CMT1", tags.startingAt(tags.directory(0, 274, 6)));
        return join(
                box("ftyp", ascii("crx ")),
                box("mdat", jpeg),
                box(
                        "moov",
                        box("uuid", hex.parseHex("85c0b687820f11e08111f4ce462b6a48"), orientation),
                        box("trak", box("mdia", box("minf", box("stbl", offsets))))),
                box(
                        "uuid",
                        hex.parseHex("eaf42b5e1c984b88b9fbb7dc406e4d16"),
                        new byte[8],
                        box("PRVW", new byte[16], jpeg)));
    }

    private int block(byte[] bytes) {
        return file.put(bytes).position() - bytes.length;
    }

    private int pointer(byte[] jpeg) {
        return directory(0, 513, block(jpeg), 514, jpeg.length);
    }

    /** @param entries tags, each followed by an Integer or by more than four bytes */
    private int directory(int next, Object... entries) {
        ByteBuffer directory = ByteBuffer.allocate(6 + 6 * entries.length).order(ByteOrder.LITTLE_ENDIAN);
        directory.putShort((short) (entries.length / 2));
        for (int i = 0; i < entries.length; i += 2) {
            directory.putShort(((Integer) entries[i]).shortValue());
            if (entries[i + 1] instanceof byte[] bytes) {
                directory.putShort((short) 7).putInt(bytes.length).putInt(block(bytes));
            } else {
                directory.putShort((short) 4).putInt(1).putInt((Integer) entries[i + 1]);
            }
        }
        return block(directory.putInt(next).array());
    }

    private byte[] startingAt(int firstDirectory) {
        file.putInt(4, firstDirectory);
        return bytes();
    }

    private byte[] bytes() {
        return Arrays.copyOf(file.array(), file.position());
    }

    private static byte[] box(String name, byte[]... parts) {
        byte[] body = join(parts);
        return join(ByteBuffer.allocate(4).putInt(8 + body.length).array(), ascii(name), body);
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Stream.of(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
