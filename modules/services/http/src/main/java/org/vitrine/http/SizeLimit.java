package org.vitrine.http;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;

/** The most that a download may hold, and what to say past it. */
@Messages({
    "SizeLimit.download=it is larger than the limit of 8 GiB for one download",
    "SizeLimit.json=it is larger than the limit of 128 MB for a JSON document"
})
record SizeLimit(long bytes, String refusal) {
    static final SizeLimit DOWNLOAD = new SizeLimit(8L << 30, Bundle.SizeLimit_download());
    private static final SizeLimit JSON = new SizeLimit(128L << 20, Bundle.SizeLimit_json());
    private static final Pattern JSON_START = Pattern.compile("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+[\\[{]");

    SizeLimit atMost(SizeLimit other) {
        return other.bytes < bytes ? other : this;
    }

    /** A typed address is downloaded before anyone knows what it is, so JSON has to be noticed on the way. */
    SizeLimit forFileStarting(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return JSON_START.matcher(text).lookingAt() ? atMost(JSON) : this;
    }

    void check(long size) throws IOException {
        if (size > bytes) {
            throw new IOException(refusal);
        }
    }
}
