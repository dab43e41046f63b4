package org.vitrine.servers;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** S3Proxy, which checks signatures. Each folder in its root is a bucket, and one that everybody may read is public. */
public final class S3Proxy extends LoopbackServer {
    public static final String KEY_ID = "test-id";
    public static final String SECRET = "test-secret";

    private final String bucket = "bucket-" + UUID.randomUUID();

    public S3Proxy(Path folder) throws IOException {
        super(folder);
        Files.createDirectory(
                bucketFolder(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        start();
    }

    public Path bucketFolder() {
        return root().resolve(bucket);
    }

    public String endpoint() {
        return "http://127.0.0.1:" + port;
    }

    /** What the form for a bucket is to be told. */
    public List<String> formAnswers() {
        return List.of(bucket, endpoint(), KEY_ID, SECRET);
    }

    @Override
    protected List<String> command() throws IOException {
        Path configuration =
                Files.writeString(folder.resolve("s3proxy.conf"), """
                s3proxy.endpoint=%s
                s3proxy.authorization=aws-v4
                s3proxy.identity=%s
                s3proxy.credential=%s
                s3proxy.ignore-unknown-headers=true
                jclouds.provider=filesystem
                jclouds.identity=local
                jclouds.credential=local
                jclouds.filesystem.basedir=%s
                """.formatted(endpoint(), KEY_ID, SECRET, root()));
        try (InputStream classPath = Objects.requireNonNull(S3Proxy.class.getResourceAsStream("s3proxy.classpath"))) {
            return List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-cp",
                    new String(classPath.readAllBytes(), StandardCharsets.UTF_8),
                    "org.gaul.s3proxy.Main",
                    "--properties",
                    configuration.toString());
        }
    }

    @Override
    public URI location(String path) {
        return URI.create("s3://" + bucket + "/" + path);
    }
}
