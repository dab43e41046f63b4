package org.vitrine.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Watches a few rows in the middle of Xvfb's frame buffer, which costs the viewer under test next to nothing. */
final class Lens {
    private static final int SPAN = 96;
    private static final int ROW_GAP = 16;
    private static final int CLEAR_LEAD = 35;

    /** Milliseconds until the wanted picture showed, and until it last changed; NaN if it never showed. */
    record Timing(double shown, double sharp) {}

    private final IntBuffer pixels;
    private final int width;
    private final int height;

    Lens() throws IOException {
        try (FileChannel file = FileChannel.open(Path.of(System.getProperty("frame.buffer")))) {
            // An XWD file: a big-endian header, a colour table, then the rows.
            ByteBuffer xwd = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
            width = xwd.getInt(16);
            height = xwd.getInt(20);
            pixels = xwd.position(xwd.getInt(0) + 12 * xwd.getInt(76))
                    .slice()
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer();
        }
    }

    /** Whether the photo at this position in the folder shows, by its prevailing colour. */
    static Predicate<int[]> photo(int index) {
        return view -> {
            double[] means = IntStream.of(16, 8, 0)
                    .mapToDouble(shift -> IntStream.of(view)
                            .map(rgb -> rgb >> shift & 0xFF)
                            .average()
                            .orElseThrow())
                    .toArray();
            return means[index % 3] > CLEAR_LEAD + Math.max(means[(index + 1) % 3], means[(index + 2) % 3]);
        };
    }

    /** Whether something with a photograph's many colours shows, rather than a splash or a message. */
    static boolean anyPicture(int[] view) {
        return IntStream.of(view)
                        .filter(rgb -> (rgb >> 16 & 0xFF) > (rgb & 0xFF))
                        .distinct()
                        .count()
                > 100;
    }

    int[] look() {
        int[] view = new int[SPAN * (SPAN / ROW_GAP)];
        for (int row = 0; row < SPAN / ROW_GAP; row++) {
            pixels.get(((height - SPAN) / 2 + row * ROW_GAP) * width + (width - SPAN) / 2, view, row * SPAN, SPAN);
        }
        return view;
    }

    /** Waits for a picture, and then until the screen has been still for a while. */
    Timing await(long since, Predicate<int[]> wanted, int stillMillis, int limitMillis) {
        double shown = Double.NaN;
        double changed = 0;
        int[] last = null;
        for (double now = Table.millisSince(since);
                Double.isNaN(shown) || now - changed < stillMillis;
                now = Table.millisSince(since)) {
            if (now > limitMillis) {
                return new Timing(Double.NaN, Double.NaN);
            }
            int[] view = look();
            if (!Arrays.equals(view, last)) {
                last = view;
                changed = now;
                shown = Double.isNaN(shown) && wanted.test(view) ? now : shown;
            }
            LockSupport.parkNanos(1_000_000);
        }
        return new Timing(shown, changed);
    }
}
