package org.vitrine.decoder.builtin.psd;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.PackBitsStream;
import org.vitrine.containers.Slice;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.Signature;
import org.vitrine.decoder.builtin.input.UnreadableException;
import org.vitrine.decoder.builtin.samples.PackedBits;
import org.vitrine.decoder.builtin.samples.PixelSamples;
import org.vitrine.decoder.builtin.samples.PlaneInterleaver;
import org.vitrine.decoder.builtin.samples.RowBatcher;
import org.vitrine.decoder.builtin.samples.ScannedImage;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Range;
import org.vitrine.source.api.Bytes;

/** A PSD or PSB file. Its channels are stored one after the other, so each is read through a stream of its own. */
public final class PsdImage extends ScannedImage {
    public static final ImageFormat FORMAT = ImageFormat.of("PSD", "image/vnd.adobe.photoshop", "psd", "psb");

    private static final int RAW = 0;
    private static final int PACK_BITS = 1;

    private final Bytes bytes;
    private final PsdHeader header;

    public PsdImage(Bytes bytes) throws IOException {
        this.bytes = bytes;
        header = new PsdHeader(bytes);
    }

    public static boolean isPsd(byte[] header) {
        return Signature.of("8BPS\0\1").isIn(header) || Signature.of("8BPS\0\2").isIn(header);
    }

    @Override
    public ImageInfo info(int page) {
        return ImageInfo.builder(FORMAT, header.size())
                .profile(header.profile())
                .displayRange(header.bits() == 32 ? new Range(0, 1) : null)
                .build();
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        PixelSamples samples = header.samples();
        int width = header.size().width();
        RowBatcher bands = new RowBatcher(header.layout(), header.size(), sink);
        byte[] stored = new byte[(int) (((long) width * header.bits() + 7) / 8)];
        byte[] row = new byte[width * samples.bytesPerPixel()];
        List<InputStream> channels = DamageLog.required(() -> openChannels(samples.count(), stored.length));
        while (!bands.isComplete() && readRow(channels, stored, row)) {
            if (header.isMatted()) {
                removeMatte(row, samples.count());
            }
            bands.add(row, 0);
        }
        bands.finish(damage);
    }

    /** Whether any channel had a row. A cut-off file lacks its last channels first, and these are left blank. */
    private boolean readRow(List<InputStream> channels, byte[] stored, byte[] row) throws IOException {
        int width = header.size().width();
        int length = header.samples().type().bytes();
        boolean any = false;
        for (int i = 0; i < channels.size(); i++) {
            boolean colour = i < header.colours();
            if (fill(channels, i, stored)) {
                any = true;
                if (colour && header.isInverted()) {
                    PackedBits.invert(stored);
                }
            } else {
                Arrays.fill(stored, (byte) (colour ? 0 : 0xff));
            }
            if (header.bits() == 1) {
                PackedBits.widen(stored, 1, width, 0xff, row);
            } else {
                PlaneInterleaver.spread(stored, 0, length, row, i * length, channels.size() * length, width);
            }
        }
        return any;
    }

    private boolean fill(List<InputStream> channels, int index, byte[] stored) throws IOException {
        try {
            new DataInputStream(channels.get(index)).readFully(stored);
            return true;
        } catch (IOException e) {
            damage.note(e);
            channels.set(index, InputStream.nullInputStream());
            return false;
        }
    }

    @Messages("PsdImage.compression=the flattened picture has a compression that is not supported")
    private List<InputStream> openChannels(int count, int rowLength) throws IOException {
        BytesInput input = new BytesInput(bytes);
        input.seek(header.dataStart());
        int compression = input.readShort();
        if (compression != RAW && compression != PACK_BITS) {
            throw new UnreadableException(Bundle.PsdImage_compression());
        }
        long height = header.size().height();
        long start = input.getStreamPosition()
                + (compression == RAW ? 0 : header.channels() * height * (header.isLarge() ? 4 : 2));
        List<InputStream> channels = new ArrayList<>();
        while (channels.size() < count) {
            long length = compression == RAW ? height * rowLength : packedLength(input);
            InputStream stored = Slice.of(bytes, start, length).newStream();
            channels.add(compression == RAW ? stored : new PackBitsStream(stored));
            start += length;
        }
        return channels;
    }

    private long packedLength(BytesInput rowLengths) throws IOException {
        long sum = 0;
        for (int y = 0; y < header.size().height(); y++) {
            sum += header.isLarge() ? rowLengths.readUnsignedInt() : rowLengths.readUnsignedShort();
        }
        return sum;
    }

    private static void removeMatte(byte[] row, int step) {
        for (int at = 0; at < row.length; at += step) {
            int alpha = row[at + step - 1] & 0xff;
            for (int i = at; alpha > 0 && alpha < 0xff && i < at + step - 1; i++) {
                row[i] = (byte) Math.max(0, 0xff - (0xff - (row[i] & 0xff)) * 0xff / alpha);
            }
        }
    }
}
