package org.vitrine.decoder.builtin.animation;

import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vitrine.containers.Slice;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.OpenReader;
import org.vitrine.decoder.builtin.input.Signature;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** Finds the frames of a GIF. */
public final class GifFrames {
    public static final ImageFormat FORMAT = ImageFormat.of("GIF", "image/gif", "gif");

    private static final int SCREEN_LENGTH = 13;
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2c;
    private static final int TRAILER = 0x3b;
    private static final int GRAPHIC_CONTROL = 0xf9;

    private final Bytes bytes;
    private final BytesInput input;
    private final List<AnimationFrame> frames = new ArrayList<>();
    private final byte[] screen;
    private byte[] control = new byte[4];

    private GifFrames(Bytes bytes) throws IOException {
        this.bytes = bytes;
        input = new BytesInput(bytes);
        input.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        int flags = input.readBytes(SCREEN_LENGTH)[10];
        input.seek(0);
        screen = input.readBytes(SCREEN_LENGTH + tableLength(flags));
    }

    public static boolean isGif(byte[] header) {
        return Signature.of("GIF87a").isIn(header) || Signature.of("GIF89a").isIn(header);
    }

    public static TiledImage open(Bytes bytes) throws IOException {
        GifFrames gif = new GifFrames(bytes);
        boolean cutOff = false;
        try {
            gif.readBlocks();
        } catch (EOFException e) {
            cutOff = true;
        }
        return new Animation(ImageInfo.builder(FORMAT, gif.size()), gif.frames, gif::decode, cutOff);
    }

    /** The screen grows to hold the first frame, as in browsers. */
    private Size size() {
        ByteBuffer fields = ByteBuffer.wrap(screen).order(ByteOrder.LITTLE_ENDIAN);
        Region first = frames.isEmpty() ? new Region(0, 0, 0, 0) : frames.get(0).area();
        return new Size(
                Math.max(fields.getChar(6), first.x() + first.width()),
                Math.max(fields.getChar(8), first.y() + first.height()));
    }

    private BufferedImage decode(AnimationFrame frame, DamageLog damage) throws IOException {
        try (OpenReader reader = OpenReader.open(
                OpenReader.jdk("gif"), Slice.from(frame.still(), 0).after(screen))) {
            return reader.readAll(damage);
        }
    }

    private void readBlocks() throws IOException {
        for (int kind; (kind = input.read()) >= 0 && kind != TRAILER && frames.size() < Animation.MAX_FRAMES; ) {
            if (kind == IMAGE) {
                readImage();
            } else if (kind == EXTENSION) {
                if (input.readUnsignedByte() == GRAPHIC_CONTROL) {
                    control = Arrays.copyOf(input.readBytes(input.readUnsignedByte()), 4);
                }
                skipSubBlocks();
            } else if (kind != 0) {
                return;
            }
        }
    }

    private void readImage() throws IOException {
        long start = input.getStreamPosition() - 1;
        Region area = new Region(input.readChar(), input.readChar(), input.readChar(), input.readChar());
        input.skipBytes(tableLength(input.readUnsignedByte()) + 1);
        AnimationFrame.Disposal disposal = switch ((control[0] >> 2) & 7) {
            case 2 -> AnimationFrame.Disposal.CLEAR;
            case 3 -> AnimationFrame.Disposal.RESTORE;
            default -> AnimationFrame.Disposal.KEEP;
        };
        int hundredths = (control[2] & 0xff) << 8 | (control[1] & 0xff);
        byte[] extension = {EXTENSION, (byte) GRAPHIC_CONTROL, 4, control[0], 0, 0, control[3], 0};
        frames.add(new AnimationFrame(
                area,
                AnimationFrame.delayOf(10 * hundredths),
                /* blends= */ true,
                /* hasAlpha= */ (control[0] & 1) != 0,
                disposal,
                Slice.from(bytes, start).after(extension)));
        control = new byte[4];
        skipSubBlocks();
    }

    private void skipSubBlocks() throws IOException {
        for (int length; (length = input.readUnsignedByte()) > 0; ) {
            input.skipBytes(length);
        }
    }

    private static int tableLength(int flags) {
        return (flags & 0x80) == 0 ? 0 : 3 * (2 << (flags & 7));
    }
}
