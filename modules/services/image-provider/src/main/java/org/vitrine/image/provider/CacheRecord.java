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
    private static final long NO_DURATION = -1;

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
        out.writeLong(description.frameDelay().map(Duration::toNanos).orElse(NO_DURATION));
        out.writeLong(description.videoLength().map(Duration::toNanos).orElse(NO_DURATION));
        out.writeUTF(description.basis().name());
    }

    static Description readDescription(DataInput in) throws IOException {
        String format = in.readUTF();
        Size size = readSize(in);
        int pages = in.readInt();
        Calibration calibration = new Calibration(
                in.readDouble(), in.readDouble(), in.readUTF(), in.readDouble(), in.readDouble(), in.readUTF());
        Optional<Duration> frameDelay = readDuration(in);
        Optional<Duration> videoLength = readDuration(in);
        Description.Basis basis = Description.Basis.valueOf(in.readUTF());
        return new Description(format, size, pages, calibration, frameDelay, videoLength, basis, false);
    }

    private static Optional<Duration> readDuration(DataInput in) throws IOException {
        long nanos = in.readLong();
        return nanos == NO_DURATION ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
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
