package org.vitrine.screenshots;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Draws Julia sets into a folder, so that the screenshots show nobody's photographs. */
public final class Fractals {
    private static final int STEPS = 400;

    private record Julia(String name, double real, double imaginary, double span, float hue) {}

    private Fractals() {}

    public static void main(String[] folder) throws IOException {
        List<Julia> sets = List.of(
                new Julia("Anemone", -0.7269, 0.1889, 1.6, 0.55f),
                new Julia("Bracken", -0.4, 0.6, 2.6, 0.22f),
                new Julia("Coral", 0.285, 0.01, 1.5, 0.92f),
                new Julia("Dragon", -0.835, -0.2321, 2.8, 0.0f),
                new Julia("Eddy", -0.7455, 0.113, 0.9, 0.45f),
                new Julia("Frost", -0.1, 0.651, 1.8, 0.58f),
                new Julia("Galaxy", -0.8, 0.156, 2.4, 0.7f),
                new Julia("Honey", 0.355, 0.355, 2.0, 0.04f),
                new Julia("Iris", -0.54, 0.54, 1.7, 0.75f),
                new Julia("Jade", -0.70176, -0.3842, 2.2, 0.36f),
                new Julia("Kelp", 0.37, 0.1, 1.9, 0.14f),
                new Julia("Lagoon", -0.194, 0.6557, 1.2, 0.48f));
        for (Julia set : sets) {
            ImageIO.write(draw(set, 2400, 1600), "jpg", new File(folder[0], set.name() + ".jpg"));
        }
    }

    private static BufferedImage draw(Julia set, int width, int height) {
        double scale = set.span() / width;
        int[] pixels = IntStream.range(0, width * height)
                .parallel()
                .map(at -> {
                    int row = at / width;
                    return colour(set, (at % width - width / 2.0) * scale, (row - height / 2.0) * scale);
                })
                .toArray();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return image;
    }

    private static int colour(Julia set, double startX, double startY) {
        double x = startX;
        double y = startY;
        int step = 0;
        for (; step < STEPS && x * x + y * y < 256; step++) {
            double nextX = x * x - y * y + set.real();
            y = 2 * x * y + set.imaginary();
            x = nextX;
        }
        double smooth = step == STEPS ? STEPS : step + 1 - Math.log(Math.log(Math.hypot(x, y))) / Math.log(2);
        float depth = (float) (1 - Math.exp(-Math.max(0, smooth) / 70));
        return Color.HSBtoRGB(set.hue() + depth * 0.16f, 1 - depth * depth * 0.9f, Math.min(1, 0.12f + 1.4f * depth));
    }
}
