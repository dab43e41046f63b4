package org.vitrine.decoder.builtin.animation;

import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.HeapGuard;
import org.vitrine.decoder.builtin.png.PngImage;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** Finds the frames of an animated PNG. Each is decoded as a PNG of its own. */
public final class PngFrames {

    private static final int CONTROL_BYTES = 26;
    private static final int SEQUENCE_BYTES = 4;
    private static final int MAX_CHUNK_BYTES = 256 << 20;
    private static final int MAX_PALETTE_BYTES = 1024;
    private static final int COLOUR_TYPE_AT = 9;
    private static final int ALPHA_BIT = 4;

    private final Bytes file;
    private final List<AnimationFrame> frames = new ArrayList<>();
    private final Map<String, byte[]> shared = new LinkedHashMap<>();
    private boolean ended;

    private PngFrames(Bytes file) {
        this.file = file;
    }

    /** A PNG with fewer than two frames is a still, and keeps its depth. */
    public static TiledImage open(Bytes file) throws IOException {
        PngImage still = new PngImage(file);
        if (!PngChunks.isAnimated(file)) {
            return still;
        }
        PngFrames png = new PngFrames(file);
        png.readChunks(Region.of(still.info(0).levels().get(0)));
        return png.frames.size() < 2 ? still : new Animation(still.describe(), png.frames, png::decode, !png.ended);
    }

    private void readChunks(Region canvas) throws IOException {
        PngChunks chunks = new PngChunks(file);
        for (Chunk chunk; !ended && frames.size() < Animation.MAX_FRAMES && (chunk = chunks.next()) != null; ) {
            switch (chunk.type()) {
                case "IHDR", "PLTE", "tRNS" ->
                    shared.putIfAbsent(chunk.type(), chunk.body().readAll(MAX_PALETTE_BYTES));
                case "fcTL" -> {
                    if (chunk.body().size() == CONTROL_BYTES) {
                        frames.add(frame(ByteBuffer.wrap(chunk.read(CONTROL_BYTES)), chunk.end()));
                    }
                }
                case "IDAT" -> {
                    if (frames.isEmpty()) {
                        frames.add(stillBeforeAnimation(canvas, chunk.offset()));
                    }
                }
                case "IEND" -> ended = true;
                default -> {}
            }
        }
    }

    /** Every program takes it for the first page. It has no time of its own, and leaves the canvas empty. */
    private AnimationFrame stillBeforeAnimation(Region canvas, long start) {
        return new AnimationFrame(
                canvas, Duration.ZERO, false, hasAlpha(), AnimationFrame.Disposal.CLEAR, Slice.from(file, start));
    }

    private AnimationFrame frame(ByteBuffer control, long start) {
        Region area = new Region(
                Math.max(0, control.getInt(12)),
                Math.max(0, control.getInt(16)),
                Math.max(0, control.getInt(4)),
                Math.max(0, control.getInt(8)));
        int parts = control.getChar(22) == 0 ? 100 : control.getChar(22);
        AnimationFrame.Disposal disposal = switch (control.get(24)) {
            case 1 -> AnimationFrame.Disposal.CLEAR;
            case 2 -> AnimationFrame.Disposal.RESTORE;
            default -> AnimationFrame.Disposal.KEEP;
        };
        return new AnimationFrame(
                area,
                AnimationFrame.delayOf(1000 * control.getChar(20) / parts),
                /* blends= */ control.get(25) == 1,
                hasAlpha(),
                disposal,
                Slice.from(file, start));
    }

    private boolean hasAlpha() {
        return shared.containsKey("tRNS") || (header()[COLOUR_TYPE_AT] & ALPHA_BIT) != 0;
    }

    private byte[] header() {
        return shared.getOrDefault("IHDR", new byte[0]).clone();
    }

    private BufferedImage decode(AnimationFrame frame, DamageLog damage) throws IOException {
        HeapGuard.require(frame.area().size(), 64);
        PngImage patch = DamageLog.required(() -> new PngImage(Bytes.of(asFile(frame))));
        BufferedImage image =
                new BufferedImage(frame.area().width(), frame.area().height(), BufferedImage.TYPE_INT_ARGB);
        AtomicInteger top = new AtomicInteger();
        patch.scan(
                0,
                rows -> image.getRaster()
                        .setDataElements(0, top.getAndAdd(rows.height()), rows.width(), rows.height(), argbOf(rows)));
        if (patch.warning().isPresent()) {
            damage.noteCorrupt();
        }
        return image;
    }

    private byte[] asFile(AnimationFrame frame) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(PngImage.SIGNATURE.text().getBytes(StandardCharsets.ISO_8859_1));
        Map<String, byte[]> opening = new LinkedHashMap<>(shared);
        opening.put(
                "IHDR",
                ByteBuffer.wrap(header())
                        .putInt(frame.area().width())
                        .putInt(frame.area().height())
                        .array());
        opening.forEach((type, body) -> png.writeBytes(PngChunks.chunkOf(type, body)));
        PngChunks chunks = new PngChunks(frame.still(), 0);
        for (Chunk chunk; (chunk = chunks.next()) != null && !chunk.type().equals("fcTL"); ) {
            if (chunk.type().equals("IDAT") || chunk.type().equals("fdAT")) {
                Slice data = Slice.from(chunk.body(), chunk.type().equals("fdAT") ? SEQUENCE_BYTES : 0);
                png.writeBytes(PngChunks.chunkOf("IDAT", data.readAll(MAX_CHUNK_BYTES)));
            }
        }
        return png.toByteArray();
    }

    private static int[] argbOf(Pixels rows) {
        List<ImageProcessor> channels = rows.channels();
        int shift = rows.bitDepth() - Byte.SIZE;
        int[] argb = new int[rows.width() * rows.height()];
        for (int i = 0; i < argb.length; i++) {
            if (rows.isPacked()) {
                argb[i] = channels.get(0).get(i) | (rows.hasAlpha() ? 0 : 0xff000000);
                continue;
            }
            argb[i] = rows.hasAlpha() ? channels.get(channels.size() - 1).get(i) >> shift : 0xff;
            for (int colour = 0; colour < 3; colour++) {
                argb[i] = argb[i] << 8
                        | channels.get(rows.isColour() ? colour : 0).get(i) >> shift;
            }
        }
        return argb;
    }
}
