package org.vitrine.app;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** Pictures whose colours tell which one is on the screen, and which part of it. */
final class Fixtures {
    private Fixtures() {}

    /** A 2400 by 1800 PNG of one colour, whose top left quarter is another. */
    static byte[] quartered(Color main, Color topLeft) throws IOException {
        BufferedImage image = new BufferedImage(2400, 1800, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(main);
        g.fillRect(0, 0, 2400, 1800);
        g.setColor(topLeft);
        g.fillRect(0, 0, 900, 700);
        return encode(image, "png");
    }

    static byte[] solid(Color colour) throws IOException {
        BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(colour);
        g.fillRect(0, 0, 400, 300);
        return encode(image, "png");
    }

    /** A 1-bit PNG of one colour, but for a white square of 4 pixels a side in its middle. */
    static void writeFlatPng(Path file, int width, int height, Color colour) throws IOException {
        IndexColorModel palette =
                new IndexColorModel(1, 2, new int[] {colour.getRGB(), 0xFFFFFF}, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY, palette);
        image.getRaster()
                .setPixels(
                        width / 2 - 2,
                        height / 2 - 2,
                        4,
                        4,
                        IntStream.generate(() -> 1).limit(16).toArray());
        ImageIO.write(image, "png", file.toFile());
    }

    static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    /** Red, green and blue pictures, in natural order. */
    static Map<String, byte[]> album() throws IOException {
        Map<String, byte[]> album = new LinkedHashMap<>();
        album.put("1.png", quartered(Color.RED, Color.CYAN));
        album.put("2.png", quartered(Color.GREEN, Color.MAGENTA));
        album.put("10.png", quartered(Color.BLUE, Color.YELLOW));
        return album;
    }

    static Path folder(Path folder, Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return folder;
    }

    /** A JPEG of one colour, with what exiftool writes for these arguments. */
    static byte[] photo(Path scratchFile, Color colour, String... tags) throws IOException, InterruptedException {
        ImageIO.write(ImageIO.read(new ByteArrayInputStream(solid(colour))), "jpg", scratchFile.toFile());
        run(
                scratchFile.getParent(),
                Stream.of(List.of("exiftool", "-overwrite_original"), List.of(tags), List.of(scratchFile.toString()))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        return Files.readAllBytes(scratchFile);
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Runs a tool such as vips or exiftool. */
    static void run(Path directory, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + ": " + output);
        }
    }
}
