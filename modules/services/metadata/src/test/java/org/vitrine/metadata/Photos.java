package org.vitrine.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/** Makes small images with libvips and tags them with ExifTool. */
final class Photos {
    private Photos() {}

    static Path make(Path folder, String name, String... tags) throws IOException, InterruptedException {
        Path file = folder.resolve(name.replaceFirst("\\[.*", ""));
        run(List.of("vips", "black", folder + "/" + name, "16", "16", "--bands", "3"));
        run(Stream.of(List.of("exiftool", "-q", "-m", "-overwrite_original"), List.of(tags), List.of(file.toString()))
                .flatMap(List::stream)
                .toList());
        return file;
    }

    static Entry open(Path file) throws IOException {
        return Sources.resolve(file.toUri()).toBuilder()
                .contentType("image/any")
                .build();
    }

    static Map<String, Map<String, String>> groups(Entry image) throws IOException {
        Map<String, Map<String, String>> groups = new LinkedHashMap<>();
        MetadataReader.getDefault().read(image).forEach(group -> groups.put(group.name(), group.fields()));
        return groups;
    }

    private static void run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
