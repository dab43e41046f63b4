package org.vitrine.decoder.builtin.animation;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.ChunkWalker;
import org.vitrine.containers.chunks.RiffChunks;
import org.vitrine.decoder.builtin.ifd.ExifBlock;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.HeapGuard;
import org.vitrine.decoder.builtin.input.OpenReader;
import org.vitrine.decoder.builtin.input.Signature;
import org.vitrine.decoder.builtin.samples.IccProfiles;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** Finds the frames of a WebP. A still picture is an animation of one frame. */
public final class WebpFrames {
    public static final ImageFormat FORMAT = ImageFormat.of("WebP", "image/webp", "webp");

    private static final int FRAME_HEADER = 16;
    private static final int ALPHA_FLAG = 0x10;
    private static final int MAX_METADATA = 16 << 20;
    /** What the library's decoder holds while it works. */
    private static final int WORKING_BITS_PER_PIXEL = 128;

    private final Bytes bytes;
    private final BytesInput input;
    private final List<AnimationFrame> frames = new ArrayList<>();
    private @Nullable Size canvas;
    private byte @Nullable [] profile;
    private ExifBlock exif = ExifBlock.NONE;

    /** The chunks of one picture, as a file of their own. */
    private record Still(Size size, boolean hasAlpha, Bytes file) {}

    private WebpFrames(Bytes bytes) {
        this.bytes = bytes;
        input = new BytesInput(bytes);
        input.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    }

    public static boolean isWebP(byte[] header) {
        return Signature.of("RIFF").isIn(header) && new Signature(8, "WEBP").isIn(header);
    }

    public static TiledImage open(Bytes bytes) throws IOException {
        WebpFrames file = new WebpFrames(bytes);
        boolean cutOff = false;
        try {
            file.readChunks();
        } catch (EOFException e) {
            cutOff = true;
        }
        ImageInfo.Builder description = ImageInfo.builder(
                        FORMAT, Objects.requireNonNullElse(file.canvas, new Size(0, 0)))
                .orientation(file.exif.orientation())
                .profile(IccProfiles.matching(file.profile, 3));
        return new Animation(description, file.frames, WebpFrames::decode, cutOff);
    }

    private static BufferedImage decode(AnimationFrame frame, DamageLog damage) throws IOException {
        HeapGuard.require(frame.area().size(), WORKING_BITS_PER_PIXEL);
        try (OpenReader reader = OpenReader.open(new WebPImageReaderSpi(), new ZeroPadded(frame.still()))) {
            return reader.readAll(damage);
        }
    }

    private void readChunks() throws IOException {
        long end = RiffChunks.declaredSize(bytes);
        RiffChunks chunks = new RiffChunks(bytes);
        while (chunks.position() + ChunkWalker.HEADER_BYTES <= end && frames.size() < Animation.MAX_FRAMES) {
            Chunk chunk = chunks.nextRequired();
            input.seek(chunk.start());
            switch (chunk.type()) {
                case "VP8X" -> {
                    input.skipBytes(4);
                    canvas = new Size(readUint24() + 1, readUint24() + 1);
                }
                case "ICCP" -> profile = chunk.read(MAX_METADATA);
                case "EXIF" -> exif = new ExifBlock(chunk.read(MAX_METADATA));
                case "ANMF" -> readFrame(chunk);
                case "ALPH", "VP8 ", "VP8L" -> {
                    if (frames.isEmpty()) {
                        Still still = stillAt(chunk.offset());
                        canvas = still.size();
                        frames.add(new AnimationFrame(
                                Region.of(still.size()),
                                Duration.ZERO,
                                /* blends= */ false,
                                still.hasAlpha(),
                                AnimationFrame.Disposal.KEEP,
                                still.file()));
                    }
                }
                default -> {}
            }
            if (chunk.isCutOff()) {
                throw new EOFException();
            }
        }
    }

    private void readFrame(Chunk chunk) throws IOException {
        int x = 2 * readUint24();
        int y = 2 * readUint24();
        // The picture states its size again, and that is the one that is decoded.
        input.skipBytes(6);
        Duration delay = AnimationFrame.delayOf(readUint24());
        int flags = input.readUnsignedByte();
        Still still = stillAt(chunk.start() + FRAME_HEADER);
        Region area = new Region(x, y, still.size().width(), still.size().height());
        AnimationFrame.Disposal disposal =
                (flags & 1) == 0 ? AnimationFrame.Disposal.KEEP : AnimationFrame.Disposal.CLEAR;
        frames.add(new AnimationFrame(
                area, delay, /* blends= */ (flags & 2) == 0, still.hasAlpha(), disposal, still.file()));
    }

    private Still stillAt(long at) throws IOException {
        RiffChunks chunks = new RiffChunks(bytes, at);
        Chunk first = chunks.nextRequired();
        boolean alphaChunk = first.type().equals("ALPH");
        Chunk picture = alphaChunk ? chunks.nextRequired() : first;
        input.seek(picture.start());
        Size size;
        boolean hasAlpha = alphaChunk;
        if (picture.type().equals("VP8L")) {
            input.skipBytes(1);
            int fields = input.readInt();
            size = new Size((fields & 0x3fff) + 1, ((fields >> 14) & 0x3fff) + 1);
            hasAlpha = ((fields >> 28) & 1) != 0;
        } else {
            // Nothing shows without the first partition, which has the prediction modes of all blocks.
            if (readUint24() >> 5 > input.remaining()) {
                throw new EOFException();
            }
            input.skipBytes(3);
            size = new Size(input.readChar() & 0x3fff, input.readChar() & 0x3fff);
        }
        long length = picture.end() - at;
        return new Still(size, hasAlpha, Slice.of(bytes, at, length).after(header(size, hasAlpha, length)));
    }

    /** A RIFF header and a VP8X chunk that names no profile, so that the library converts nothing. */
    private static byte[] header(Size size, boolean hasAlpha, long length) {
        ByteBuffer header = ByteBuffer.allocate(30).order(ByteOrder.LITTLE_ENDIAN);
        header.put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt((int) length + header.capacity() - ChunkWalker.HEADER_BYTES);
        header.put("WEBPVP8X".getBytes(StandardCharsets.US_ASCII)).putInt(10).putInt(hasAlpha ? ALPHA_FLAG : 0);
        header.putChar((char) (size.width() - 1)).put((byte) 0).putChar((char) (size.height() - 1));
        return header.array();
    }

    private int readUint24() throws IOException {
        return input.readUnsignedShort() | input.readUnsignedByte() << 16;
    }
}
