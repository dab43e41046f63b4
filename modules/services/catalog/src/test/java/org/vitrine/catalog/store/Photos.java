package org.vitrine.catalog.store;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RescaleOp;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;

/** Seeded pictures of overlapping discs, which are as unlike each other as two photographs. */
final class Photos {
    private Photos() {}

    static BufferedImage scene(int seed) {
        Random random = new Random(seed * 7919L + 13);
        BufferedImage image = new BufferedImage(160, 120, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        for (int disc = 0; disc < 120; disc++) {
            g.setColor(new Color(random.nextInt(0x1000000)));
            int side = 15 + random.nextInt(45);
            g.fillOval(random.nextInt(190) - 30, random.nextInt(150) - 30, side, side);
        }
        g.dispose();
        return image;
    }

    static BufferedImage brightened(BufferedImage image) {
        return new RescaleOp(0.85f, 30, null).filter(image, null);
    }

    /** Writes into the file that is there, as cp does. */
    static void write(BufferedImage image, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(image, file.toString().endsWith(".png") ? "png" : "jpg", out);
        }
    }
}
