package org.vitrine.decoder.builtin.animation;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.HeapGuard;
import org.vitrine.decoder.builtin.input.UnreadableException;
import org.vitrine.decoder.builtin.samples.ScannedImage;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Size;
import org.vitrine.storage.Cancellation;

/** Frames whose pages are the finished pictures. It keeps its canvas, so the next page costs one frame. */
final class Animation extends ScannedImage {
    /** Past this many frames the rest are left out. */
    static final int MAX_FRAMES = 100_000;

    private static final int BAND_PIXELS = 1 << 16;

    private final ImageInfo.Builder description;
    private final Size size;
    private final List<AnimationFrame> frames;
    private final FrameDecoder decoder;
    private final boolean hasAlpha;
    private @Nullable AnimationCanvas canvas;
    private int drawn = -1;

    /** Decodes {@link AnimationFrame#still}. */
    @FunctionalInterface
    interface FrameDecoder {
        BufferedImage decode(AnimationFrame frame, DamageLog damage) throws IOException;
    }

    /** @param cutOff whether the file ended too early */
    Animation(ImageInfo.Builder description, List<AnimationFrame> frames, FrameDecoder decoder, boolean cutOff)
            throws IOException {
        this.description = description;
        this.frames = frames;
        this.decoder = decoder;
        size = description.build().levels().get(0);
        if (cutOff) {
            damage.noteCutOff();
        }
        if (frames.size() == MAX_FRAMES) {
            damage.noteLimit(MAX_FRAMES);
        }
        if (frames.isEmpty() || size.area() == 0) {
            throw damage.nothingReadable();
        }
        hasAlpha = !frames.get(0).covers(size)
                || frames.stream()
                        .anyMatch(frame -> frame.hasAlpha()
                                || (frames.size() > 1 && frame.disposal() != AnimationFrame.Disposal.KEEP));
    }

    @Override
    public int pages() {
        return frames.size();
    }

    @Override
    public ImageInfo info(int page) {
        return description
                .frameDelay(frames.size() > 1 ? frames.get(page).delay() : null)
                .build();
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        AnimationCanvas finished = advanceTo(page);
        int step = Math.max(1, BAND_PIXELS / size.width());
        for (int top = 0; top < size.height(); top += step) {
            sink.accept(finished.rows(top, Math.min(step, size.height() - top), hasAlpha));
        }
    }

    private AnimationCanvas advanceTo(int page) throws IOException {
        int key = page;
        while (key > 0 && !frames.get(key).isKey(size)) {
            key--;
        }
        if (canvas == null || drawn > page || drawn < key - 1) {
            HeapGuard.require(size, 64);
            canvas = new AnimationCanvas(size);
            drawn = key - 1;
        }
        for (; drawn < page; drawn++) {
            Cancellation.check();
            AnimationFrame frame = frames.get(drawn + 1);
            try {
                canvas.draw(frame, decode(frame));
            } catch (UnreadableException e) {
                if (drawn < 0) {
                    throw e;
                }
                damage.noteCorrupt();
            }
        }
        return canvas;
    }

    /** Frames do reach past their canvas. One that dwarfs it or has no size is damaged, and can cost much of the heap. */
    private BufferedImage decode(AnimationFrame frame) throws IOException {
        long pixels = frame.area().size().area();
        if (pixels == 0 || pixels > 4 * size.area() + BAND_PIXELS) {
            damage.noteCorrupt();
            throw damage.nothingReadable();
        }
        return decoder.decode(frame, damage);
    }
}
