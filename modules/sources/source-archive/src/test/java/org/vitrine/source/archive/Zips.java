package org.vitrine.source.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Order;
import org.vitrine.source.api.Sources;

/** Writes archives with a library that allows any name, and reads them as the app does. */
final class Zips {
    private final List<Map.Entry<String, byte[]>> files = new ArrayList<>();
    private Charset charset = StandardCharsets.UTF_8;
    private int method = ZipEntry.DEFLATED;
    private Consumer<ZipArchiveOutputStream> settings = out -> {};

    /** Files that hold their own names. */
    static Zips of(String... names) {
        Zips zip = new Zips();
        for (String name : names) {
            zip.add(name, name.endsWith("/") ? new byte[0] : name.getBytes(StandardCharsets.UTF_8));
        }
        return zip;
    }

    static Zips of(Map<String, byte[]> files) {
        Zips zip = new Zips();
        files.forEach(zip::add);
        return zip;
    }

    Zips add(String name, byte[] bytes) {
        files.add(Map.entry(name, bytes));
        return this;
    }

    Zips stored() {
        method = ZipEntry.STORED;
        return this;
    }

    /** Names in this charset, with nothing to say so. */
    Zips unflagged(String charsetName) {
        charset = Charset.forName(charsetName);
        return with(out -> out.setUseLanguageEncodingFlag(false));
    }

    Zips zip64() {
        return with(out -> out.setUseZip64(Zip64Mode.Always));
    }

    Zips with(Consumer<ZipArchiveOutputStream> more) {
        settings = settings.andThen(more);
        return this;
    }

    /** Written as a stream, so compressed entries have data descriptors. */
    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
            out.setEncoding(charset.name());
            settings.accept(out);
            for (Map.Entry<String, byte[]> file : files) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey()) {
                    @Override
                    public String getName() {
                        return file.getKey();
                    }
                };
                CRC32 crc = new CRC32();
                crc.update(file.getValue());
                entry.setMethod(method);
                entry.setSize(file.getValue().length);
                entry.setCrc(crc.getValue());
                out.putArchiveEntry(entry);
                out.write(file.getValue());
                out.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    Entry openIn(Path folder) throws IOException {
        return open(folder, bytes());
    }

    static Entry open(Path folder, byte[] archive) throws IOException {
        return Sources.resolve(Files.write(folder.resolve("test.zip"), archive).toUri());
    }

    /** Runs a real archiver in a folder, and opens the test.zip that it made. */
    static Entry madeBy(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return Sources.resolve(folder.resolve("test.zip").toUri());
    }

    static List<Entry> walk(Entry folder) throws IOException {
        return Listing.of(folder)
                .otherFiles(true)
                .recursive(true)
                .sorted(Order.defaultFor(folder))
                .toList();
    }

    static List<String> paths(Entry archive) throws IOException {
        return walk(archive).stream()
                .map(entry -> entry.location().getFragment().substring(1))
                .toList();
    }

    static Entry only(Entry archive) throws IOException {
        List<Entry> entries = walk(archive);
        assertThat(entries).hasSize(1);
        return entries.get(0);
    }

    static byte[] read(Entry file) throws IOException {
        try (InputStream in = file.openStream()) {
            return in.readAllBytes();
        }
    }

    static String text(Entry file) throws IOException {
        return new String(read(file), StandardCharsets.UTF_8);
    }

    /** Bytes that compress, though not to nothing. */
    static byte[] sample(int length) {
        Random random = new Random(length);
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) random.nextInt(16);
        }
        return bytes;
    }

    /** The archive from its last record of a kind on, to patch. */
    static ByteBuffer lastRecord(byte[] archive, int signature) {
        ByteBuffer all = ZipRecords.wrap(archive);
        int at = archive.length - 4;
        while (all.getInt(at) != signature) {
            at--;
        }
        return all.position(at).slice().order(ByteOrder.LITTLE_ENDIAN);
    }
}
