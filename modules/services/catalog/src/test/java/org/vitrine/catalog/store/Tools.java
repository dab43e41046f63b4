package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vitrine.source.api.Entry;

/** Runs other programs. */
final class Tools {
    private Tools() {}

    /** Returns what it printed, and fails the test if it fails. */
    static String run(Object... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }

    /** Writes an archive from names and contents in turn. */
    static void zip(Path file, String... namesAndContents) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(StandardCharsets.ISO_8859_1));
            }
        }
    }

    /** An image of a server that must never be asked. */
    static Entry remote(String name) {
        return Entry.builder(URI.create("https://pictures.invalid/" + name), name)
                .contentType("image/jpeg")
                .remote(true)
                .size(7)
                .content(() -> {
                    throw new AssertionError("downloaded " + name);
                })
                .build();
    }
}
