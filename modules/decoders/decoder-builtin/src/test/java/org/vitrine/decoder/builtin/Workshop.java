package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;

/** Makes image files in one folder, with libvips, ImageMagick and ExifTool. */
record Workshop(Path folder) {
    /** Odd sides, so that the last byte, block and tile of a row are all partly filled. */
    static final Size SIZE = new Size(75, 53);

    /** Runs a command whose words are separated by spaces, and returns its output. */
    byte[] run(String command) throws IOException {
        return run(List.of(command.trim().split(" +")));
    }

    byte[] run(List<String> command) throws IOException {
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
        // ImageMagick's threads spin for seconds on a busy machine.
        builder.environment().put("MAGICK_THREAD_LIMIT", "1");
        Process process = builder.start();
        byte[] output = process.getInputStream().readAllBytes();
        assertThat(process.onExit().join().exitValue())
                .as("%s: %s", command, Files.readString(errors))
                .isZero();
        return output;
    }

    /**
     * Does not dither, which takes ImageMagick a third of a second to set up.
     *
     * @param target a file name, after any ImageMagick format and a colon
     */
    Path convert(String arguments, String target) throws IOException {
        run("convert +dither " + arguments + " " + target);
        return folder.resolve(target.substring(target.indexOf(':') + 1));
    }

    /** Writes scene.pam, a 16-bit picture with gradients, noise and alpha, and converts it. */
    Path scene(String options, String target) throws IOException {
        ByteBuffer samples = ByteBuffer.allocate(8 * (int) SIZE.area());
        Random random = new Random(1);
        for (int y = 0; y < SIZE.height(); y++) {
            for (int x = 0; x < SIZE.width(); x++) {
                samples.putChar((char) (x * 800 + random.nextInt(3000)));
                samples.putChar((char) (y * 1150 + random.nextInt(3000)));
                samples.putChar((char) (64_000 - (x + y) * 450));
                samples.putChar((char) (x < 10 ? 0 : Math.min(0xffff, 20_000 + x * 900)));
            }
        }
        String header = "P7\nWIDTH %d\nHEIGHT %d\nDEPTH 4\nMAXVAL 65535\nTUPLTYPE RGB_ALPHA\nENDHDR\n";
        Path pam = Files.writeString(folder.resolve("scene.pam"), header.formatted(SIZE.width(), SIZE.height()));
        Files.write(pam, samples.array(), StandardOpenOption.APPEND);
        return convert("scene.pam " + options, target);
    }

    /** The bytes of a JPEG of one colour. */
    byte[] jpeg(int width, int height, int rgb) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), rgb);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", bytes);
        return bytes.toByteArray();
    }

    Path write(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    /** A copy of the first share of a file. */
    Path cut(Path file, double share) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        return write("cut-" + file.getFileName(), Arrays.copyOf(whole, (int) (whole.length * share)));
    }

    /** The largest difference, of 255, between pixels and ImageMagick's reading of a file, where they are not clear. */
    double difference(Pixels pixels, String magickInput) throws IOException {
        return differences(pixels, magickInput).getMax();
    }

    DoubleSummaryStatistics differences(Pixels pixels, String magickInput) throws IOException {
        CharBuffer expected = ByteBuffer.wrap(run("convert " + magickInput + " -depth 16 -endian MSB rgba:-"))
                .asCharBuffer();
        assertThat((long) expected.limit()).isEqualTo(4 * pixels.size().area());
        DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
        for (int i = 0; i < expected.limit(); i++) {
            if (i % 4 == 3 || expected.get(i | 3) > 0) {
                double actual = Opened.sample(pixels, i / 4 % pixels.width(), i / 4 / pixels.width(), i % 4);
                differences.accept(Math.abs(255 * actual - expected.get(i) / 257.0));
            }
        }
        return differences;
    }
}
