package org.vitrine.source.s3;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.web.api.WebAnswer;
import org.vitrine.web.api.WebReply;
import org.vitrine.web.api.WebResource;

/** Makes entries of objects, and folders of the starts that their keys share. */
final class S3Entries {
    private static final int MAX_ENTRIES = 2_000_000;

    private S3Entries() {}

    /** Past every cache. Where an object and a folder have one name, a closing slash asks for the folder. */
    static Optional<Entry> find(RemotePath path, boolean folderFirst) throws IOException {
        Optional<Entry> first = folderFirst ? findFolder(path) : findFile(path);
        return first.isPresent() ? first : folderFirst ? findFile(path) : findFolder(path);
    }

    private static Optional<Entry> findFile(RemotePath path) throws IOException {
        if (path.names().isEmpty()) {
            return Optional.empty();
        }
        WebAnswer answer =
                Bucket.of(path).object(Bucket.keyOf(path), "").send("HEAD", Map.of("Accept-Encoding", "identity"));
        // A key that may not list all of the bucket is told 403 for what is absent.
        if (answer.status() == 404 || answer.status() == 403) {
            return Optional.empty();
        }
        S3Replies.require(answer);
        return Optional.of(file(
                path,
                answer.header("Content-Length").orElse(""),
                time(answer.header("Last-Modified").orElse(""), DateTimeFormatter.RFC_1123_DATE_TIME),
                answer.header("ETag").orElse("")));
    }

    private static Optional<Entry> findFolder(RemotePath path) throws IOException {
        boolean found = !firstKeysIn(path).isEmpty() || path.names().isEmpty() || hasOwnKey(path);
        return found ? Optional.of(folder(path)) : Optional.empty();
    }

    /** Stores that sit on a file system leave an empty folder's key out of its listing. */
    private static boolean hasOwnKey(RemotePath folder) throws IOException {
        return Bucket.of(folder)
                        .object(Bucket.prefixOf(folder), "")
                        .send("HEAD", Map.of())
                        .status()
                == 200;
    }

    /** Two at most, of which one may be the folder's own. */
    static List<String> firstKeysIn(RemotePath folder) throws IOException {
        WebAnswer answer = Bucket.of(folder)
                .listing(Bucket.prefixOf(folder), "&max-keys=2")
                .send("GET", Map.of());
        S3Replies.Element page = S3Replies.read(S3Replies.require(answer).openStream(), "ListBucketResult");
        return page.all("Contents").stream()
                .map(object -> keyIn(page, object.text("Key")))
                .toList();
    }

    private static Entry folder(RemotePath path) {
        return Entry.builder(path.location(true), path.name())
                .remote(true)
                .folder(sink -> list(path, sink))
                .build();
    }

    private static Entry file(RemotePath path, String length, Optional<Instant> modified, String tag)
            throws IOException {
        WebResource object = Bucket.of(path).object(Bucket.keyOf(path), "");
        long size = length.matches("\\d{1,18}") ? Long.parseLong(length) : -1;
        String version = tag.isEmpty() ? modified.map(Instant::toString).orElse("") : tag;
        return Entry.builder(path.location(false), path.name())
                .remote(true)
                .size(size)
                .modified(modified.orElse(null))
                .ability(new EntityTag(tag))
                .content(size < 0 || version.isEmpty() ? object.content() : object.content(size, version))
                .build();
    }

    /** Travels among an entry's abilities. Empty if the store gave none. */
    record EntityTag(String value) {}

    @Messages({
        "S3Entries.offline=The store cannot be reached. This is the folder as it was last seen.",
        "S3Entries.stray=its key cannot be the name of a file",
        "# {0} - the limit",
        "S3Entries.tooMany=the folder is past the limit of {0} entries"
    })
    private static void list(RemotePath folder, EntrySink sink) throws IOException {
        String prefix = Bucket.prefixOf(folder);
        Set<String> tokens = new HashSet<>();
        int count = 0;
        for (String token = ""; tokens.add(token); ) {
            WebReply reply = Bucket.of(folder)
                    .listing(
                            prefix,
                            "&delimiter=%2F" + (token.isEmpty() ? "" : "&continuation-token=" + Bucket.escaped(token)))
                    .query("GET", Map.of(), "");
            if (reply.isOffline() && token.isEmpty()) {
                sink.notice(Bundle.S3Entries_offline());
            }
            S3Replies.Element page = S3Replies.read(reply.openStream(), "ListBucketResult");
            for (S3Replies.Element item : page.groups()) {
                boolean isFolder = item.name().equals("CommonPrefixes");
                String key = keyIn(page, item.text(isFolder ? "Prefix" : "Key"));
                String name =
                        key.startsWith(prefix) ? key.substring(prefix.length()).replaceFirst("/$", "") : "";
                if (RemotePath.isName(name)) {
                    sink.accept(
                            isFolder || key.endsWith("/")
                                    ? folder(folder.child(name))
                                    : file(
                                            folder.child(name),
                                            item.text("Size"),
                                            time(item.text("LastModified"), DateTimeFormatter.ISO_OFFSET_DATE_TIME),
                                            item.text("ETag")));
                } else if (!key.equals(prefix) && !key.isEmpty()) {
                    sink.problem(new Problem(key, Bundle.S3Entries_stray()));
                }
            }
            count += Math.max(1, page.groups().size());
            if (count > MAX_ENTRIES) {
                throw new IOException(Bundle.S3Entries_tooMany(MAX_ENTRIES));
            }
            token = page.text("NextContinuationToken");
        }
    }

    /** Not every store escapes its keys when it is asked to. */
    private static String keyIn(S3Replies.Element page, String text) {
        return page.text("EncodingType").equals("url")
                ? URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8)
                : text;
    }

    /** In whole seconds, since a listing and a header must agree. */
    private static Optional<Instant> time(String text, DateTimeFormatter format) {
        try {
            return Optional.of(format.parse(text, Instant::from).truncatedTo(ChronoUnit.SECONDS));
        } catch (DateTimeException unreadable) {
            return Optional.empty();
        }
    }
}
