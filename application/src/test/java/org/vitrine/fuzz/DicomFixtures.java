package org.vitrine.fuzz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.vitrine.fuzz.FuzzTarget.Fixture;

/** DICOM files of 35 x 21 pixels, which no tool of the tests can write. */
final class DicomFixtures {
    private static final int PIXEL_DATA = 0x7fe0_0010;
    private static final int ITEM = 0xfffe_e000;
    private static final int SEQUENCE_END = 0xfffe_e0dd;
    private static final int AREA = 35 * 21;

    private final ByteBuffer file = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
    private boolean explicit = true;

    /** @param syntax what follows the number of the implicit syntax */
    private DicomFixtures(String syntax, String photometric, int bits, int frames) {
        file.position(128).put("DICM".getBytes(StandardCharsets.US_ASCII));
        text(0x0002_0010, "1.2.840.10008.1.2" + syntax);
        explicit = !syntax.isEmpty();
        file.order(syntax.equals(".2") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        text(0x0028_0004, photometric).text(0x0028_0008, " " + frames);
        words(0x0028_0010, 21).words(0x0028_0011, 35).words(0x0028_0100, bits);
    }

    static List<Fixture> all(byte[] jpeg) {
        byte[] runs = Arrays.copyOf(HexFormat.of().parseHex("020000004000000050000000"), 96);
        Arrays.fill(runs, 64, 96, (byte) -100);
        return List.of(
                new DicomFixtures("", "MONOCHROME2", 16, 1)
                        .words(0x0028_0101, 12)
                        .words(0x0028_0103, 1)
                        .text(0x0028_1050, " 40\\300")
                        .text(0x0028_1051, " 400\\1500")
                        .text(0x0028_1053, " 2")
                        .pixels("implicit.dcm", 2 * AREA),
                new DicomFixtures(".2", "MONOCHROME1", 16, 2)
                        .head(0x5200_9229, "SQ", -1)
                        .head(ITEM, "", -1)
                        .text(0x0028_0030, " 3\\3")
                        .head(SEQUENCE_END, "", 0)
                        .pixels("big-endian.dcm", 4 * AREA),
                new DicomFixtures(".1", "RGB", 8, 1).words(0x0028_0006, 1).pixels("planar.dcm", 3 * AREA),
                new DicomFixtures(".1", "PALETTE COLOR", 8, 1)
                        .words(0x0028_1101, 2, 7, 16)
                        .words(0x0028_1201, 0xffff, 0)
                        .words(0x0028_1202, 0, 0)
                        .words(0x0028_1203, 0, 0xffff)
                        .pixels("palette.dcm", AREA),
                new DicomFixtures(".5", "MONOCHROME2", 16, 2).fragments("runs.dcm", runs, runs),
                new DicomFixtures(".4.50", "YBR_FULL_422", 8, 1)
                        .fragments("jpeg.dcm", Arrays.copyOf(jpeg, 100), Arrays.copyOfRange(jpeg, 100, jpeg.length)));
    }

    private DicomFixtures text(int tag, String value) {
        head(tag, "LO", value.length()).file.put(value.getBytes(StandardCharsets.US_ASCII));
        return this;
    }

    private DicomFixtures words(int tag, int... values) {
        head(tag, "US", 2 * values.length);
        Arrays.stream(values).forEach(value -> file.putShort((short) value));
        return this;
    }

    private DicomFixtures head(int tag, String form, int length) {
        file.putShort((short) (tag >> 16)).putShort((short) tag);
        if (!explicit || form.isEmpty()) {
            file.putInt(length);
        } else if (form.matches("OB|SQ")) {
            file.put((form + "\0\0").getBytes(StandardCharsets.US_ASCII)).putInt(length);
        } else {
            file.put(form.getBytes(StandardCharsets.US_ASCII)).putShort((short) length);
        }
        return this;
    }

    private Fixture pixels(String name, int length) {
        head(PIXEL_DATA, "OB", length);
        for (int i = 0; i < length; i++) {
            file.put((byte) i);
        }
        return named(name);
    }

    private Fixture fragments(String name, byte[]... fragments) {
        head(PIXEL_DATA, "OB", -1).head(ITEM, "", 0);
        for (byte[] fragment : fragments) {
            head(ITEM, "", fragment.length).file.put(fragment);
        }
        return head(SEQUENCE_END, "", 0).named(name);
    }

    private Fixture named(String name) {
        return new Fixture(name, Arrays.copyOf(file.array(), file.position()));
    }
}
