package org.vitrine.source.gallery;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.source.api.Entry;

/** A folder that is also served on loopback. */
abstract class SiteFixture {
    @TempDir
    Path folder;

    Site site;

    @BeforeEach
    final void startSite() throws IOException {
        site = new Site(folder);
    }

    @AfterEach
    final void stopSite() {
        site.close();
    }

    final URI local(String name, String text) throws IOException {
        site.put(name, text);
        return folder.resolve(name).toUri();
    }

    static String read(Entry entry) throws IOException {
        return new String(entry.readHeader(), StandardCharsets.UTF_8);
    }

    final void zip(String name, Map<String, String> files) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
