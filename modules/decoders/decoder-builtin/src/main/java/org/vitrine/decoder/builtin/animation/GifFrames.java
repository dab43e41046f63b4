package org.vitrine.decoder.builtin.animation;

import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.containers.Slice;
import org.vitrine.containers.gif.GifBlocks;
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

    private static final int HAS_PALETTE = 0x80;
    private static final int SCREEN_FLAGS_AT = 10;

    private final Bytes bytes;
    private final GifBlocks blocks;
    private final List<AnimationFrame> frames = new ArrayList<>();
    private final byte[] screen;
    private byte[] control = new byte[4];

    private GifFrames(Bytes bytes) throws IOException {
        this.bytes = bytes;
        blocks = new GifBlocks(bytes);
        screen = Slice.copy(bytes, 0, blocks.headerLength()).array();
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
        for (GifBlocks.Block block;
                frames.size() < Animation.MAX_FRAMES
                        && (block = blocks.next()) != null
                        && block.kind() != GifBlocks.TRAILER; ) {
            if (block.kind() == GifBlocks.IMAGE) {
                readImage(block.offset());
            }
            if (block.end() > bytes.size()) {
                throw new EOFException();
            }
            if (block.label() == GifBlocks.GRAPHIC_CONTROL) {
                ByteBuffer data =
                        Slice.copy(bytes, block.offset() + 2, (int) Math.min(5, block.end() - block.offset() - 2));
                control = new byte[4];
                data.get(1, control, 0, Math.min(4, data.get(0) & 0xff));
            }
        }
    }

    private void readImage(long start) throws IOException {
        ByteBuffer fields = Slice.copy(bytes, start, 10).order(ByteOrder.LITTLE_ENDIAN);
        Region area = new Region(fields.getChar(1), fields.getChar(3), fields.getChar(5), fields.getChar(7));
        AnimationFrame.Disposal disposal = switch ((control[0] >> 2) & 7) {
            case 2 -> AnimationFrame.Disposal.CLEAR;
            case 3 -> AnimationFrame.Disposal.RESTORE;
            default -> AnimationFrame.Disposal.KEEP;
        };
        // The JDK would take the palette's last colour for an index that lies past it.
        int palette = (fields.get(9) & HAS_PALETTE) != 0 ? fields.get(9) : screen[SCREEN_FLAGS_AT];
        if ((palette & HAS_PALETTE) != 0 && (control[3] & 0xff) >= 2 << (palette & 7)) {
            control[0] = (byte) (control[0] & ~1);
        }
        int hundredths = (control[2] & 0xff) << 8 | (control[1] & 0xff);
        byte[] extension = {GifBlocks.EXTENSION, (byte) GifBlocks.GRAPHIC_CONTROL, 4, control[0], 0, 0, control[3], 0};
        frames.add(new AnimationFrame(
                area,
                AnimationFrame.delayOf(10 * hundredths),
                /* blends= */ true,
                /* hasAlpha= */ (control[0] & 1) != 0,
                disposal,
                Slice.from(bytes, start).after(extension)));
        control = new byte[4];
    }
}
