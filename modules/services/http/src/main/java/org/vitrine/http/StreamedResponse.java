package org.vitrine.http;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.openide.util.NbBundle.Messages;

/** A response whose body is still to be read. It holds one of its host's places until it is closed. */
final class StreamedResponse implements AutoCloseable {
    private static final int START_BYTES = 64;

    private final HttpResponse<InputStream> response;
    private final HostGate gate;

    StreamedResponse(HttpResponse<InputStream> response, HostGate gate) {
        this.response = response;
        this.gate = gate;
    }

    URI address() {
        return response.uri();
    }

    int status() {
        return response.statusCode();
    }

    /** Empty if the server did not send it. */
    String header(String name) {
        return String.join(", ", response.headers().allValues(name)).strip();
    }

    /** At most so much of the body, unpacked. The rest is never fetched. */
    byte[] readStart(int length) throws IOException {
        try (InputStream in = unpacked()) {
            return in.readNBytes(length);
        }
    }

    /** Writes the whole body, unpacked, or fails. */
    @Messages("StreamedResponse.damaged=the compressed download is damaged or cut off")
    DownloadRecord save(Path file, SizeLimit limit) throws IOException {
        MessageDigest digest = sha256();
        long size = 0;
        try (InputStream in = unpacked();
                OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            byte[] start = in.readNBytes(START_BYTES);
            SizeLimit applying = limit.forFileStarting(start);
            if (header("Content-Encoding").isEmpty() && header("Content-Length").matches("\\d{1,18}")) {
                applying.check(Long.parseLong(header("Content-Length")));
            }
            byte[] buffer = Arrays.copyOf(start, 64 * 1024);
            for (int count = start.length; count >= 0; count = in.read(buffer)) {
                RequestCancelledException.check();
                size += count;
                applying.check(size);
                out.write(buffer, 0, count);
            }
        } catch (ZipException | EOFException e) {
            throw new ServerUnavailableException(
                    ServerUnavailableException.Kind.PASSING, Bundle.StreamedResponse_damaged(), e);
        }
        return new DownloadRecord(
                response.uri(),
                size,
                HexFormat.of().formatHex(digest.digest(), 0, 16),
                header("ETag"),
                header("Last-Modified"),
                Headers.nextLink(response.headers().allValues("Link")).orElse(""),
                CachePolicy.of(this, Instant.now()));
    }

    @Override
    public void close() throws IOException {
        gate.leave();
        response.body().close();
    }

    @Messages({
        "# {0} - a Content-Encoding",
        "StreamedResponse.encoding=the server used the unsupported compression \"{0}\""
    })
    private InputStream unpacked() throws IOException {
        String encoding = header("Content-Encoding").toLowerCase(Locale.ROOT);
        return switch (encoding) {
            case "gzip", "x-gzip" -> new GZIPInputStream(response.body(), 16 * 1024);
            case "br", "zstd", "deflate", "compress" ->
                throw new IOException(Bundle.StreamedResponse_encoding(encoding));
            // Servers also put character sets and the like here.
            default -> response.body();
        };
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("SHA-256 is part of Java", e);
        }
    }
}
