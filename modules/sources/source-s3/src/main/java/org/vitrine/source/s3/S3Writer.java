package org.vitrine.source.s3;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.spi.SourceWriter;
import org.vitrine.web.api.WebAnswer;
import org.vitrine.web.api.WebResource;

/** A store shows an object only once it is whole. An empty object whose key ends in a slash keeps an empty folder. */
final class S3Writer implements SourceWriter {
    private static final int SMALLEST_PART = 8 << 20;
    private static final int MOST_PARTS = 10_000;
    private static final int PRECONDITION_FAILED = 412;
    private static final int NOT_IMPLEMENTED = 501;

    @Override
    public URI childOf(URI folder, String name, boolean isFolder) {
        return RemotePath.of(folder).child(name).location(isFolder);
    }

    @Override
    public Optional<Entry> find(URI location) throws IOException {
        return S3Entries.find(RemotePath.of(location), location.toString().endsWith("/"));
    }

    @Override
    public void createFolder(URI location) throws IOException {
        RemotePath path = RemotePath.of(location);
        requireFree(location);
        S3Replies.require(send(Bucket.of(path).object(Bucket.prefixOf(path), ""), "PUT", Map.of(), new byte[0]));
    }

    @Override
    public void upload(Upload upload) throws IOException {
        RemotePath path = RemotePath.of(upload.target());
        Map<String, String> type = Map.of("Content-Type", upload.contentType().orElse("application/octet-stream"));
        try (InputStream in = upload.openStream()) {
            if (upload.size() <= SMALLEST_PART) {
                publish(upload, Bucket.of(path).object(Bucket.keyOf(path), ""), "PUT", type, in.readAllBytes());
            } else {
                uploadInParts(upload, in, type);
            }
        }
    }

    private void uploadInParts(Upload upload, InputStream in, Map<String, String> type) throws IOException {
        RemotePath path = RemotePath.of(upload.target());
        Bucket bucket = Bucket.of(path);
        String key = Bucket.keyOf(path);
        WebAnswer begun = S3Replies.require(bucket.object(key, "?uploads=").send("POST", type));
        String query = "?uploadId="
                + Bucket.escaped(S3Replies.read(begun.openStream(), "InitiateMultipartUploadResult")
                        .text("UploadId"));
        int partLength = (int) Math.max(SMALLEST_PART, upload.size() / MOST_PARTS + 1);
        try {
            StringBuilder parts =
                    new StringBuilder("<CompleteMultipartUpload xmlns=\"http://s3.amazonaws.com/doc/2006-03-01/\">");
            byte[] part = in.readNBytes(partLength);
            for (int number = 1; part.length > 0; number++, part = in.readNBytes(partLength)) {
                WebAnswer stored = S3Replies.require(
                        send(bucket.object(key, query + "&partNumber=" + number), "PUT", Map.of(), part));
                String tag =
                        stored.header("ETag").orElse("").replace("&", "&amp;").replace("<", "&lt;");
                parts.append("<Part><PartNumber>")
                        .append(number)
                        .append("</PartNumber><ETag>")
                        .append(tag)
                        .append("</ETag></Part>");
            }
            byte[] order = parts.append("</CompleteMultipartUpload>").toString().getBytes(StandardCharsets.UTF_8);
            // A failure can come in the body of a success.
            S3Replies.read(
                    publish(upload, bucket.object(key, query), "POST", Map.of("Content-Type", "application/xml"), order)
                            .openStream(),
                    "CompleteMultipartUploadResult");
        } catch (FileSystemException refused) {
            bucket.object(key, query).send("DELETE", Map.of());
            throw refused;
        }
    }

    /** Older stores ignore the condition or refuse it, so the name is looked at first too. */
    private WebAnswer publish(
            Upload upload, WebResource resource, String method, Map<String, String> headers, byte[] body)
            throws IOException {
        requireFree(upload.target());
        Map<String, String> conditional = new HashMap<>(headers);
        conditional.put("If-None-Match", "*");
        WebAnswer answer = send(resource, method, conditional, body);
        if (answer.status() == PRECONDITION_FAILED) {
            throw new FileAlreadyExistsException(upload.target().toString());
        }
        return S3Replies.require(answer.status() == NOT_IMPLEMENTED ? send(resource, method, headers, body) : answer);
    }

    /** A store does not keep our id, so every unfinished upload of this one key goes. */
    @Override
    public void discardUnfinished(URI target, String id) throws IOException {
        RemotePath path = RemotePath.of(target);
        Bucket bucket = Bucket.of(path);
        String key = Bucket.keyOf(path);
        WebAnswer answer =
                bucket.object("", "?uploads=&prefix=" + Bucket.escaped(key)).send("GET", Map.of());
        if (answer.status() == 403 || answer.status() == NOT_IMPLEMENTED) {
            return;
        }
        for (S3Replies.Element upload : S3Replies.read(
                        S3Replies.require(answer).openStream(), "ListMultipartUploadsResult")
                .all("Upload")) {
            if (upload.text("Key").equals(key)) {
                bucket.object(key, "?uploadId=" + Bucket.escaped(upload.text("UploadId")))
                        .send("DELETE", Map.of());
            }
        }
    }

    @Override
    @Messages("S3Writer.changed=it has changed in the store meanwhile")
    public void remove(Entry item) throws IOException {
        RemotePath path = RemotePath.of(item.location());
        Bucket bucket = Bucket.of(path);
        if (!item.hasContent()) {
            if (!S3Entries.firstKeysIn(path).stream().allMatch(Bucket.prefixOf(path)::equals)) {
                throw new DirectoryNotEmptyException(path.name());
            }
            S3Replies.require(bucket.object(Bucket.prefixOf(path), "").send("DELETE", Map.of()));
            keepFolderOf(path);
            return;
        }
        Entry now = find(item.location()).orElseThrow(() -> new NoSuchFileException(path.name()));
        FileSystemException changed = new FileSystemException(null, null, Bundle.S3Writer_changed());
        if (!now.hasContent() || !now.version().equals(item.version())) {
            throw changed;
        }
        WebResource object = bucket.object(Bucket.keyOf(path), "");
        String tag = now.abilities().lookup(S3Entries.EntityTag.class).value();
        WebAnswer answer = object.send("DELETE", tag.isEmpty() ? Map.of() : Map.of("If-Match", tag));
        if (answer.status() == PRECONDITION_FAILED) {
            throw changed;
        }
        S3Replies.require(answer.status() == NOT_IMPLEMENTED ? object.send("DELETE", Map.of()) : answer);
        keepFolderOf(path);
    }

    /** A folder that only its objects implied would vanish with the last of them. */
    private void keepFolderOf(RemotePath removed) throws IOException {
        RemotePath folder = removed.parent().orElseThrow();
        if (!folder.names().isEmpty() && S3Entries.firstKeysIn(folder).isEmpty()) {
            send(Bucket.of(folder).object(Bucket.prefixOf(folder), ""), "PUT", Map.of(), new byte[0]);
        }
    }

    private void requireFree(URI location) throws IOException {
        if (find(location).isPresent()) {
            throw new FileAlreadyExistsException(location.toString());
        }
    }

    private static WebAnswer send(WebResource resource, String method, Map<String, String> headers, byte[] body)
            throws IOException {
        Map<String, String> checked = new HashMap<>(headers);
        try {
            checked.put(
                    "Content-MD5",
                    Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("MD5").digest(body)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("MD5 is part of Java", e);
        }
        return resource.send(method, checked, body.length, () -> new ByteArrayInputStream(body));
    }
}
