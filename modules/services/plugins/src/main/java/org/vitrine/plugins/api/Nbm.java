package org.vitrine.plugins.api;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.openide.util.NbBundle.Messages;

/**
 * A plugin's file, unpacked into a folder of its own.
 *
 * @param checksums of each file, by its path beneath that folder
 */
@Messages({
    "Nbm.notPlugin=not a plugin: it is damaged, or no .nbm file with one module",
    "Nbm.tooLarge=it unpacks to more than the limit of 1 GiB for a plugin",
    "# {0} - a path",
    "Nbm.escapes=it would write outside the folders for plugins: {0}"
})
record Nbm(ModuleManifest module, Map<String, Long> checksums) {
    private static final String CONTENTS = "netbeans/";
    private static final long MAX_BYTES = 1L << 30;

    static Nbm unpack(Path file, Path folder) throws IOException {
        if (Files.readAttributes(file, BasicFileAttributes.class).isDirectory()) {
            throw new IOException(Bundle.Nbm_notPlugin());
        }
        Map<String, Long> checksums = new TreeMap<>();
        long room = MAX_BYTES;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.isDirectory() || !entry.getName().startsWith(CONTENTS)) {
                    continue;
                }
                String name = entry.getName().substring(CONTENTS.length());
                room -= entry.getSize();
                if (room < 0) {
                    throw new IOException(Bundle.Nbm_tooLarge());
                }
                Path target = inside(folder, name);
                Files.createDirectories(target.getParent());
                copy(zip, entry, target);
                checksums.put(name, entry.getCrc());
            }
        } catch (ZipException | EOFException e) {
            throw new IOException(Bundle.Nbm_notPlugin(), e);
        }
        List<ModuleManifest> modules = ModuleManifest.allIn(folder.resolve("modules"));
        if (modules.size() != 1) {
            throw new IOException(Bundle.Nbm_notPlugin());
        }
        return new Nbm(modules.get(0), checksums);
    }

    /** A path that a plugin names, which must not lead out of the folder. */
    static Path inside(Path folder, String name) throws IOException {
        if (!name.matches("[^/\\\\:\\p{Cc}][^\\\\:\\p{Cc}]*")
                || List.of(name.split("/")).contains("..")) {
            throw new IOException(Bundle.Nbm_escapes(name));
        }
        return folder.resolve(name);
    }

    private static void copy(ZipFile zip, ZipEntry entry, Path target) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                FileChannel out = FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            out.transferFrom(Channels.newChannel(in), 0, entry.getSize());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName());
            }
        }
    }
}
