package org.vitrine.image.provider;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.zip.CRC32;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;

/** The parts that the files of the disk caches have in common. */
final class CacheRecord {
    private static final long NO_DELAY = -1;

    private CacheRecord() {}

    /** Appends a checksum. */
    static byte[] seal(byte[] content) {
        return ByteBuffer.allocate(content.length + Long.BYTES)
                .put(content)
                .putLong(checksum(content, content.length))
                .array();
    }

    static DataInputStream unseal(byte[] sealed) throws IOException {
        int length = sealed.length - Long.BYTES;
        if (length <= 0 || ByteBuffer.wrap(sealed).getLong(length) != checksum(sealed, length)) {
            throw new IOException("The cache file is corrupt");
        }
        return new DataInputStream(new ByteArrayInputStream(sealed, 0, length));
    }

    static void write(DataOutput out, Description description) throws IOException {
        out.writeUTF(description.format());
        write(out, description.size());
        out.writeInt(description.pages());
        Calibration calibration = description.calibration();
        out.writeDouble(calibration.pixelWidth());
        out.writeDouble(calibration.pixelHeight());
        out.writeUTF(calibration.unit());
        out.writeDouble(calibration.valueOffset());
        out.writeDouble(calibration.valueScale());
        out.writeUTF(calibration.valueUnit());
        out.writeLong(description.frameDelay().map(Duration::toNanos).orElse(NO_DELAY));
    }

    static Description readDescription(DataInput in) throws IOException {
        String format = in.readUTF();
        Size size = readSize(in);
        int pages = in.readInt();
        Calibration calibration = new Calibration(
                in.readDouble(), in.readDouble(), in.readUTF(), in.readDouble(), in.readDouble(), in.readUTF());
        long delay = in.readLong();
        Optional<Duration> frameDelay = delay == NO_DELAY ? Optional.empty() : Optional.of(Duration.ofNanos(delay));
        return new Description(format, size, pages, calibration, frameDelay, false);
    }

    static void write(DataOutput out, Size size) throws IOException {
        out.writeInt(size.width());
        out.writeInt(size.height());
    }

    static Size readSize(DataInput in) throws IOException {
        return new Size(in.readInt(), in.readInt());
    }

    private static long checksum(byte[] content, int length) {
        CRC32 crc = new CRC32();
        crc.update(content, 0, length);
        return crc.getValue();
    }
}
