package org.vitrine.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vitrine.export.api.Encoder;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.PixelShape;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;

/** Writes an image as Deep Zoom tiles, which are the provider's own: 512 pixels on a side, with no overlap. */
record DeepZoomCopy(ImageProvider images, Entry image, Size full) {
    private static final int SIDE = Request.Tile.SIDE;

    /** @param descriptor ends in .dzi; the tiles go into a folder beside it */
    void writeTo(Path descriptor) throws IOException {
        Path folder =
                descriptor.resolveSibling(descriptor.getFileName().toString().replaceFirst("\\.dzi$", "_files"));
        int top = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(full.width(), full.height()) - 1);
        BufferedImage last = null;
        for (int level = 0; level <= top; level++) {
            Size size = Request.Tile.levelSize(full, level);
            Path levelFolder = Files.createDirectories(folder.resolve(Integer.toString(top - level)));
            if (last != null && Math.max(size.width(), size.height()) <= SIDE / 2) {
                last = PixelShape.resized(last, size);
                write(last, levelFolder.resolve("0_0.jpg"));
                continue;
            }
            for (int row = 0; row * SIDE < size.height(); row++) {
                for (int column = 0; column * SIDE < size.width(); column++) {
                    last = images.load(new Request.Tile(image, 0, level, column, row))
                            .image();
                    write(last, levelFolder.resolve(column + "_" + row + ".jpg"));
                }
            }
        }
        Files.writeString(descriptor, """
                <?xml version="1.0" encoding="UTF-8"?>
                <Image xmlns="http://schemas.microsoft.com/deepzoom/2008" Format="jpg" Overlap="0" TileSize="%s">
                  <Size Width="%s" Height="%s"/>
                </Image>
                """.formatted(SIDE, full.width(), full.height()));
    }

    private static void write(BufferedImage tile, Path file) throws IOException {
        BufferedImage opaque = new BufferedImage(tile.getWidth(), tile.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = opaque.createGraphics();
        g.drawImage(tile, 0, 0, Color.WHITE, null);
        g.dispose();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            Encoder.JPEG.write(opaque, out);
        }
    }
}
