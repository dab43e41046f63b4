package org.vitrine.decoder.builtin.pnm;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.vitrine.containers.Slice;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.samples.DirectLayout;
import org.vitrine.decoder.builtin.samples.PackedBits;
import org.vitrine.decoder.builtin.samples.PixelSamples;
import org.vitrine.decoder.builtin.samples.RowBatcher;
import org.vitrine.decoder.builtin.samples.SampleType;
import org.vitrine.decoder.builtin.samples.ScannedImage;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Range;
import org.vitrine.source.api.Bytes;

/** The first picture of a Netpbm file. */
public final class PnmImage extends ScannedImage {
    public static final ImageFormat FORMAT =
            ImageFormat.of("PNM", "image/x-portable-anymap", "pnm", "pbm", "pgm", "ppm", "pam", "pfm");

    /** With a UTF-8 byte-order mark, which an editor may have given a plain file. */
    private static final Pattern START = Pattern.compile("(\u00ef\u00bb\u00bf)?P([1-6Ff]\\s+[#\\d]|7\\s+[#A-Z])");

    private final Bytes bytes;
    private final PnmHeader header;

    public PnmImage(Bytes file) throws IOException {
        bytes = Slice.from(file, new BytesInput(file).read() == 'P' ? 0 : 3);
        header = PnmHeader.read(bytes);
    }

    public static boolean isPnm(byte[] header) {
        return START.matcher(new String(header, 0, Math.min(header.length, 64), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    @Override
    public ImageInfo info(int page) {
        boolean partOfType = header.max() > 0xff
                && header.max() < 0xffff
                && !header.samples().alpha().isPresent();
        return ImageInfo.builder(FORMAT, header.size())
                .displayRange(partOfType ? new Range(0, header.max()) : null)
                .build();
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        PixelSamples samples = header.samples();
        RowBatcher bands = new RowBatcher(new DirectLayout(samples, samples.count() < 3 ? 1 : 3), header.size(), sink);
        BytesInput input = new BytesInput(bytes);
        input.seek(header.dataStart());
        byte[] row = new byte[header.size().width() * samples.bytesPerPixel()];
        while (!bands.isComplete()) {
            try {
                readRow(input, bands.rows(), row);
            } catch (IOException e) {
                damage.note(e);
                break;
            }
            stretch(row);
            bands.add(row, 0);
        }
        bands.finish(damage);
    }

    private void readRow(BytesInput input, int y, byte[] row) throws IOException {
        PnmTokenizer words = new PnmTokenizer(input);
        switch (header.kind()) {
            case '1' -> {
                for (int i = 0; i < row.length; i++) {
                    row[i] = (byte) (words.nextCharacter() == '0' ? 1 : 0);
                }
            }
            case '2', '3' -> {
                for (int i = 0; i < row.length; ) {
                    int value = Math.min(words.nextInt(), header.max());
                    if (header.max() > 0xff) {
                        row[i++] = (byte) (value >> 8);
                    }
                    row[i++] = (byte) value;
                }
            }
            case '4' -> {
                byte[] packed = input.readBytes((row.length + 7) / 8);
                PackedBits.invert(packed);
                PackedBits.widen(packed, 1, row.length, 1, row);
            }
            case 'f', 'F' -> readFloats(input, y, row);
            default -> input.readFully(row);
        }
    }

    /** Floats are stored from the bottom up, so it is the top that a cut-off file lacks. */
    private void readFloats(BytesInput input, int y, byte[] row) throws IOException {
        input.seek(header.dataStart() + (header.size().height() - 1L - y) * row.length);
        if (input.remaining() < row.length && header.dataStart() + row.length <= bytes.size()) {
            damage.noteCutOff();
            Arrays.fill(row, (byte) 0);
        } else {
            input.readFully(row);
        }
    }

    /** Takes 8-bit samples, and any with alpha, to the whole range of their type. The others keep their values. */
    private void stretch(byte[] row) {
        int max = header.max();
        if (header.samples().type() == SampleType.UINT8 && max < 0xff) {
            for (int i = 0; i < row.length; i++) {
                row[i] = (byte) ((Math.min(row[i] & 0xff, max) * 0xff + max / 2) / max);
            }
        } else if (max > 0xff && header.samples().alpha().isPresent()) {
            CharBuffer values = ByteBuffer.wrap(row).asCharBuffer();
            for (int i = 0; i < values.limit(); i++) {
                values.put(i, (char) (Math.min(values.get(i), max) * 0xffffL / max));
            }
        }
    }
}
