package org.vitrine.cli;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.vitrine.export.api.Encoder;
import org.vitrine.source.spi.ContentTypeResolver;

/** The format of a result's file. */
record FileFormat(Encoder encoder) {
    static final FileFormat PNG = new FileFormat(Encoder.PNG);

    /** PNG, unless the name asks for another. */
    @Messages({"# {0} - an extension", "FileFormat.unknown=--out can be a .png or a .jpg file, but not .{0}"})
    static FileFormat of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
        if (extension.equals("jpg") || extension.equals("jpeg")) {
            return new FileFormat(Encoder.JPEG);
        }
        if (!extension.equals("png")
                && Lookup.getDefault().lookupAll(ContentTypeResolver.class).stream()
                        .flatMap(resolver -> resolver.forExtension(extension).stream())
                        .anyMatch(type -> type.startsWith("image/"))) {
            throw new UsageException(Bundle.FileFormat_unknown(extension));
        }
        return PNG;
    }

    @Messages("FileFormat.alpha=JPEG cannot keep its transparency; write a .png file")
    void write(BufferedImage image, Path file) throws IOException {
        BufferedImage encodable = encoder == Encoder.JPEG ? opaque(image) : image;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            encoder.write(encodable, out);
        }
    }

    private static BufferedImage opaque(BufferedImage image) throws IOException {
        if (!image.getColorModel().hasAlpha()) {
            return image;
        }
        int width = image.getWidth();
        BufferedImage opaque = new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getDataElements(0, y, width, 1, row);
            if (IntStream.of(row).anyMatch(argb -> argb >>> 24 != 0xff)) {
                throw new IOException(Bundle.FileFormat_alpha());
            }
            opaque.getRaster().setDataElements(0, y, width, 1, row);
        }
        return opaque;
    }
}
