package org.vitrine.decoder.imagej;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitrine.image.spi.TiledImage;

/** Writes DICOM files, element by element in the order given. */
final class DicomFile {
    static final String IMPLICIT = "1.2.840.10008.1.2";
    static final String EXPLICIT = "1.2.840.10008.1.2.1";
    static final String BIG_ENDIAN = "1.2.840.10008.1.2.2";

    private final ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private boolean explicit = true;

    DicomFile(String syntax) {
        out.put("II*\0".getBytes(StandardCharsets.US_ASCII))
                .position(128)
                .put("DICM".getBytes(StandardCharsets.US_ASCII));
        text(0x0002_0010, syntax);
        explicit = !syntax.equals(IMPLICIT);
        out.order(syntax.equals(BIG_ENDIAN) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    DicomFile image(String photometric, int width, int height, int bits) {
        return text(0x0028_0004, photometric)
                .words(0x0028_0010, height)
                .words(0x0028_0011, width)
                .words(0x0028_0100, bits);
    }

    DicomFile text(int tag, String value) {
        byte[] padded = (value.length() % 2 == 0 ? value : value + " ").getBytes(StandardCharsets.US_ASCII);
        head(tag, "LO", padded.length).put(padded);
        return this;
    }

    DicomFile words(int tag, int... values) {
        head(tag, tag == DicomHeader.PIXEL_DATA ? "OW" : "US", 2 * values.length);
        IntStream.of(values).forEach(value -> out.putShort((short) value));
        return this;
    }

    DicomFile bytes(int tag, int... values) {
        head(tag, "OB", values.length);
        IntStream.of(values).forEach(value -> out.put((byte) value));
        return this;
    }

    DicomFile sequence(int tag, Consumer<DicomFile> item) {
        head(tag, "SQ", -1);
        head(DicomHeader.ITEM, "", -1);
        item.accept(this);
        head(0xfffe_e00d, "", 0);
        head(0xfffe_e0dd, "", 0);
        return this;
    }

    DicomFile fragments(byte[]... fragments) {
        head(DicomHeader.PIXEL_DATA, "OB", -1);
        head(DicomHeader.ITEM, "", 0);
        Stream.of(fragments)
                .forEach(fragment -> head(DicomHeader.ITEM, "", fragment.length).put(fragment));
        head(0xfffe_e0dd, "", 0);
        return this;
    }

    private ByteBuffer head(int tag, String form, int length) {
        out.putShort((short) (tag >> 16)).putShort((short) tag);
        if (!explicit || form.isEmpty()) {
            return out.putInt(length);
        }
        out.put(form.getBytes(StandardCharsets.US_ASCII));
        return form.matches("O.|SQ") ? out.putShort((short) 0).putInt(length) : out.putShort((short) length);
    }

    byte[] toBytes() {
        byte[] file = new byte[out.position()];
        out.get(0, file);
        return file;
    }

    TiledImage open() throws IOException {
        return Opener.open(toBytes());
    }
}
