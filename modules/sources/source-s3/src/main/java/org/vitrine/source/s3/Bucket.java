package org.vitrine.source.s3;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Settings;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.web.api.RequestSigner;
import org.vitrine.web.api.WebAnswer;
import org.vitrine.web.api.WebResource;

/** Where a bucket is on the web, and how it is logged in to. For any thread. */
final class Bucket {
    private static final Settings ENDPOINTS = Settings.of("org.vitrine.source.s3");
    private static final String FIRST_REGION = "us-east-1";
    private static final Pattern NAME = Pattern.compile("[\\w.-]{1,255}");
    private static final Pattern REGION = Pattern.compile("[a-zA-Z0-9_-]{1,40}");
    private static final Map<String, Bucket> OPEN = new ConcurrentHashMap<>();

    private final String address;

    private Bucket(String address) {
        this.address = address;
    }

    /** The first call for a bucket asks its server, and the user if it is private and no key is at hand. */
    static Bucket of(RemotePath path) throws IOException {
        Bucket open = OPEN.get(nameIn(path));
        return open != null ? open : open(path, new AwsConfiguration(System.getenv()), Optional.empty());
    }

    /** @param endpoint empty for Amazon's, or for the one that the environment names */
    static void connect(RemotePath path, String endpoint, Optional<AwsConfiguration.Key> key) throws IOException {
        OPEN.remove(nameIn(path));
        if (endpoint.isEmpty()) {
            ENDPOINTS.remove(nameIn(path));
        } else {
            ENDPOINTS.put(
                    nameIn(path), WebResource.at(URI.create(endpoint)).address().toString());
        }
        open(path, new AwsConfiguration(System.getenv()), key);
    }

    @Messages({
        "Bucket.private=the bucket is private, and no access key that it accepts was given",
        "Bucket.missing=there is no such bucket"
    })
    static Bucket open(RemotePath path, AwsConfiguration configuration, Optional<AwsConfiguration.Key> given)
            throws IOException {
        String name = nameIn(path);
        Optional<String> configured = configuration.endpoint();
        Optional<String> own = ENDPOINTS.get(name);
        Optional<String> endpoint = own.or(() -> configured);
        // The user's keys for one store are not shown to another.
        boolean configuredStore = own.isEmpty() || own.equals(configured.map(url -> url.replaceFirst("/?$", "/")));
        Optional<AwsConfiguration.Key> key = given.isPresent() || !configuredStore ? given : configuration.key();
        String region = configuration.region().filter(REGION.asMatchPredicate()).orElse(FIRST_REGION);
        Authenticator.Secret typed = null;
        for (boolean moved = false; ; ) {
            Bucket bucket = new Bucket(addressOf(name, endpoint, region));
            WebAnswer answer = bucket.probe(key, region, path);
            String stated = answer.header("x-amz-bucket-region")
                    .filter(REGION.asMatchPredicate())
                    .orElse(region);
            if (!answer.isSuccess() && !stated.equals(region) && !moved) {
                region = stated;
                moved = true;
            } else if (answer.status() == 404) {
                throw new NoSuchFileException(null, null, Bundle.Bucket_missing());
            } else if (answer.isSuccess() || (answer.status() == 403 && bucket.mayRead(path))) {
                OPEN.put(name, bucket);
                return bucket;
            } else if (answer.status() == 403 && given.isEmpty() && (key.isEmpty() || typed != null)) {
                typed = Authenticator.getDefault()
                        .secret(path.root(), Authenticator.Kind.USER_AND_PASSWORD, typed)
                        .orElseThrow(() -> new AccessDeniedException(null, null, Bundle.Bucket_private()));
                key = Optional.of(new AwsConfiguration.Key(
                        typed.user().strip(), typed.value().strip(), ""));
            } else {
                throw S3Replies.failure(answer);
            }
        }
    }

    /** A key may be allowed one folder alone, so the probe is of the place that is wanted. */
    private WebAnswer probe(Optional<AwsConfiguration.Key> key, String region, RemotePath path) throws IOException {
        WebResource.at(URI.create(address))
                .signRequests(key.<RequestSigner>map(known -> new V4Signer(known, region))
                        .orElse((method, url, headers) -> Map.of()));
        return listing(prefixOf(path), "&max-keys=1").send("GET", Map.of());
    }

    /** Many public buckets give out their objects, but no list of them. */
    private boolean mayRead(RemotePath path) throws IOException {
        return !path.names().isEmpty()
                && object(keyOf(path), "").send("HEAD", Map.of()).isSuccess();
    }

    private static String addressOf(String name, Optional<String> endpoint, String region) {
        String amazon = "s3." + region + ".amazonaws.com/";
        return endpoint.map(url -> url.replaceFirst("/?$", "/") + name + "/")
                .orElse(
                        name.matches("[a-z0-9-]+")
                                ? "https://" + name + "." + amazon
                                : "https://" + amazon + name + "/");
    }

    @Messages("Bucket.badName=the address names no bucket; it has the form s3://BUCKET/FOLDER/")
    private static String nameIn(RemotePath path) throws IOException {
        String name = Objects.requireNonNullElse(path.root().getRawAuthority(), "");
        if (!NAME.matcher(name).matches()) {
            throw new IOException(Bundle.Bucket_badName());
        }
        return name;
    }

    static String keyOf(RemotePath path) {
        return String.join("/", path.names());
    }

    /** What the keys in a folder start with. */
    static String prefixOf(RemotePath folder) {
        return folder.names().isEmpty() ? "" : keyOf(folder) + "/";
    }

    /** @param query empty, or with its question mark */
    WebResource object(String key, String query) throws IOException {
        return WebResource.at(URI.create(address + escaped(key).replace("%2F", "/") + query));
    }

    /** @param more further parameters, each after an ampersand */
    WebResource listing(String prefix, String more) throws IOException {
        return object("", "?list-type=2&encoding-type=url&prefix=" + escaped(prefix) + more);
    }

    /** As signatures spell it. */
    static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }
}
