package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/** Tells files apart by their size and three samples, so that a gigapixel image costs no more than a snapshot. */
final class Fingerprints {
    private static final Logger LOG = Logger.getLogger(Fingerprints.class.getName());
    private static final int SAMPLE_BYTES = 16 << 10;

    private Fingerprints() {}

    /** Empty if the image cannot be read. */
    static String of(Entry image) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            if (image.location().getRawFragment() != null) {
                // An archive's version of its member holds a checksum, and needs neither unpacking nor a password.
                digest.update((image.name() + "/" + image.version().orElse("")).getBytes(StandardCharsets.UTF_8));
            } else {
                sample(image, digest);
            }
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (IOException e) {
            LOG.log(Level.FINE, "No fingerprint", e);
            return "";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    /** The fingerprint of the local image that is at a key now, or empty. */
    static String at(String key) {
        try {
            return LocationKeys.fileOf(key).isPresent() ? of(Sources.resolve(URI.create(key))) : "";
        } catch (IOException e) {
            LOG.log(Level.FINE, "Nothing to take a fingerprint of", e);
            return "";
        }
    }

    private static void sample(Entry image, MessageDigest digest) throws IOException {
        try (Bytes bytes = image.openBytes()) {
            digest.update(Long.toString(bytes.size()).getBytes(StandardCharsets.UTF_8));
            long last = Math.max(0, bytes.size() - SAMPLE_BYTES);
            for (long start : new long[] {0, last / 2, last}) {
                digest.update(Channels.newInputStream(bytes.newChannel().position(start))
                        .readNBytes(SAMPLE_BYTES));
            }
        }
    }
}
