package org.vitrine.decoder.builtin.pnm;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOException;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.samples.Alpha;
import org.vitrine.decoder.builtin.samples.PixelSamples;
import org.vitrine.decoder.builtin.samples.SampleType;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/**
 * The text at the start of a Netpbm file.
 *
 * @param kind the character after the P
 * @param max the value of white; for floats, 1
 */
record PnmHeader(char kind, Size size, PixelSamples samples, int max, long dataStart) {

    static PnmHeader read(Bytes bytes) throws IOException {
        BytesInput input = new BytesInput(bytes);
        PnmTokenizer words = new PnmTokenizer(input);
        char kind = words.next().charAt(1);
        Map<String, Integer> fields =
                kind == '7' ? readNamedFields(words) : Map.of("WIDTH", words.nextInt(), "HEIGHT", words.nextInt());
        Size size = new Size(fields.getOrDefault("WIDTH", 0), fields.getOrDefault("HEIGHT", 0));
        int count = fields.getOrDefault("DEPTH", "36F".indexOf(kind) >= 0 ? 3 : 1);
        int max = switch (kind) {
            case '2', '3', '5', '6' -> words.nextInt();
            default -> fields.getOrDefault("MAXVAL", 1);
        };
        if (size.width() <= 0 || size.height() <= 0 || count < 1 || count > 4 || max < 1 || max > 0xffff) {
            throw new IIOException("Invalid Netpbm header");
        }
        boolean floats = kind == 'f' || kind == 'F';
        ByteOrder order = floats && words.next().startsWith("-") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        SampleType type = floats ? SampleType.FLOAT32 : max > 0xff ? SampleType.UINT16 : SampleType.UINT8;
        PixelSamples samples = new PixelSamples(type, order, count, count % 2 == 0 ? Alpha.STRAIGHT : Alpha.NONE);
        long start = input.getStreamPosition();
        // A header with Windows line ends has one more byte than the format allows for.
        input.seek(start - 1);
        long rowLength = kind == '4' ? (size.width() + 7L) / 8 : (long) size.width() * samples.bytesPerPixel();
        if (input.read() == '\r' && input.read() == '\n' && input.remaining() >= rowLength * size.height()) {
            start++;
        }
        return new PnmHeader(kind, size, samples, max, start);
    }

    private static Map<String, Integer> readNamedFields(PnmTokenizer words) throws IOException {
        Map<String, Integer> fields = new HashMap<>();
        for (String word = words.next(); !word.equals("ENDHDR"); word = words.next()) {
            if (List.of("WIDTH", "HEIGHT", "DEPTH", "MAXVAL").contains(word)) {
                fields.put(word, words.nextInt());
            }
        }
        return fields;
    }
}
