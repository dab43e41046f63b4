package org.vitrine.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javax.imageio.ImageIO;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.api.Exporter;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/** Makes pictures in a folder, and exports them. */
record Studio(Path folder) {
    /** Writes 64 by 32 pixels, red on the left and blue on the right, in the format of the name's extension. */
    Path picture(String name) throws IOException {
        BufferedImage image = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < 32; y++) {
            for (int x = 0; x < 64; x++) {
                image.setRGB(x, y, (x < 32 ? Color.RED : Color.BLUE).getRGB());
            }
        }
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        String extension = name.substring(name.lastIndexOf('.') + 1);
        if (!ImageIO.write(image, extension, file.toFile())) {
            run("vips", "copy", picture("plain.png").toString(), name + "[strip]");
        }
        return file;
    }

    Entry entry(String name) throws IOException {
        return Sources.resolve(folder.resolve(name).toUri());
    }

    Exporter.Report export(String out, ExportOptions options, String... names) throws IOException {
        List<Entry> items = new ArrayList<>();
        for (String name : names) {
            items.add(entry(name));
        }
        return Exporter.getDefault().export(items, folder.resolve(out), options, (image, done, total) -> {});
    }

    static ExportOptions plain(ExportOptions.Form form) {
        return new ExportOptions(form, OptionalInt.empty(), false);
    }

    /** Runs a tool in the folder, and returns what it printed. */
    String run(String... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("HOME", folder.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(command[0]).isZero();
        return output;
    }
}
