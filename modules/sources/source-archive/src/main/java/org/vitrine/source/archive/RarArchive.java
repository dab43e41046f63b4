package org.vitrine.source.archive;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.processes.NamedFile;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.DiskCache;
import org.vitrine.storage.UserCache;

/** A RAR, which libarchive lists once and then reads one member at a time. */
final class RarArchive implements Unpacker {
    /** As in {@code ls -l}. The times there are too coarse to keep. */
    private static final Pattern LINE =
            Pattern.compile("(?s)(.)\\S*\\s+\\d+\\s+\\S+\\s+\\S+\\s+(\\d{1,18})\\s+\\S+\\s+\\S+\\s+\\S+ (.*)");

    private static final Pattern ESCAPE = Pattern.compile("\\\\([0-3][0-7]{2}|[\\\\abfnrtv])");

    private final Entry archive;
    private final Optional<String> version;
    private final List<String> paths = new ArrayList<>();
    private final List<CentralDirectory.Item> items = new ArrayList<>();

    RarArchive(Entry archive, Optional<String> version) throws IOException {
        this.archive = archive;
        this.version = version;
        try (BufferedReader lines = new BufferedReader(
                new InputStreamReader(Libarchive.run("-tvf", file()), StandardCharsets.ISO_8859_1))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher fields = LINE.matcher(line);
                if (fields.matches()) {
                    boolean link = "lh".contains(fields.group(1));
                    String path =
                            unescaped(link ? fields.group(3).replaceFirst(" (->|link to) .*", "") : fields.group(3));
                    items.add(Unpacker.item(
                            paths.size(),
                            path,
                            link ? 0 : Long.parseLong(fields.group(2)),
                            0,
                            fields.group(1).equals("d"),
                            link,
                            archive.modified().orElse(null)));
                    paths.add(path);
                    CentralDirectory.checkCount(paths.size());
                }
            }
        }
    }

    static boolean isOne(byte[] header) {
        return new String(header, StandardCharsets.ISO_8859_1).startsWith("Rar!\u001a\u0007");
    }

    @Override
    public List<CentralDirectory.Item> items() {
        return items;
    }

    @Override
    public InputStream open(Member member) throws IOException {
        // The name is taken for a pattern.
        String pattern = paths.get((int) member.offset()).replaceAll("[\\\\*?\\[^$]", "\\\\$0");
        return member.size() == 0
                ? InputStream.nullInputStream()
                : MemberStream.open(member, Libarchive.run("-xqOf", file(), pattern), () -> {});
    }

    /** One that is no file of this computer is copied once, and not for each member. */
    private NamedFile file() throws IOException {
        try (Bytes bytes = archive.openBytes()) {
            if (bytes.file().isPresent() || archive.isConfidential() || version.isEmpty()) {
                return NamedFile.of(bytes);
            }
            DiskCache cache = UserCache.UNPACKED.disk();
            String key = "rar " + archive.location() + " " + version.get();
            Optional<Path> kept = cache.find(key);
            return new NamedFile(
                    kept.isPresent()
                            ? kept.get()
                            : cache.put(
                                    key,
                                    file -> Files.copy(bytes.newStream(), file, StandardCopyOption.REPLACE_EXISTING)),
                    false);
        }
    }

    /** @param listed one character for each byte */
    private static String unescaped(String listed) {
        String bytes = ESCAPE.matcher(listed)
                .replaceAll(escape -> Matcher.quoteReplacement(String.valueOf(
                        escape.group(1).length() == 3
                                ? (char) Integer.parseInt(escape.group(1), 8)
                                : "\\\007\b\f\n\r\t\013".charAt("\\abfnrtv".indexOf(escape.group(1))))));
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }
}
