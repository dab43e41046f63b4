package org.vitrine.source.s3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.servers.S3Proxy;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.testkit.WritableSourceContract;

class S3Test extends WritableSourceContract {
    @TempDir
    static Path folder;

    private static S3Proxy store;

    @BeforeAll
    static void start() throws IOException {
        store = new S3Proxy(folder);
        new S3Connector().connect(store.formAnswers());
    }

    @AfterAll
    static void stop() {
        store.close();
    }

    @Override
    protected URI emptyFolder(Path scratch) throws IOException {
        URI location = store.location(UUID.randomUUID() + "/");
        new S3Writer().createFolder(location);
        return location;
    }

    @Test
    void aLongFolderIsListedPageByPage() throws IOException {
        Path many = Files.createDirectory(store.bucketFolder().resolve("many"));
        for (int number = 0; number < 1100; number++) {
            Files.createFile(many.resolve(number + ".bin"));
        }

        assertThat(namesIn(store.location("many/"))).hasSize(1100).doesNotHaveDuplicates();
    }

    @Test
    void aPublicBucketNeedsNoKeyAndAPrivateOneSaysThatItDoes() throws IOException {
        store.put("open/a.bin", new byte[] {7});
        store.put("closed/a.bin", new byte[] {7});
        Files.setPosixFilePermissions(store.root().resolve("closed"), PosixFilePermissions.fromString("rwx------"));
        AwsConfiguration keyless = configuration(Map.of());

        Bucket.open(RemotePath.of(URI.create("s3://open/")), keyless, Optional.empty());
        assertThat(namesIn(URI.create("s3://open/"))).containsExactly("a.bin");
        assertThat(Sources.resolve(URI.create("s3://open/a.bin")).readHeader()).containsExactly(7);
        RemotePath closed = RemotePath.of(URI.create("s3://closed/"));
        assertThatIOException()
                .isThrownBy(() -> Bucket.open(closed, keyless, Optional.empty()))
                .withMessageContaining("private");
        AwsConfiguration wrong =
                configuration(Map.of("AWS_ACCESS_KEY_ID", S3Proxy.KEY_ID, "AWS_SECRET_ACCESS_KEY", "wrong"));
        assertThatIOException()
                .isThrownBy(() -> Bucket.open(closed, wrong, Optional.empty()))
                .withMessageContaining("403");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF"})
    void aProfileIsReadHoweverItsFileWasSaved(String encoding, String mark) throws IOException {
        String profiles =
                "[work]\r\naws_access_key_id = %s # ours\r\nAWS_Secret_Access_Key=%s\r\n[default]\r\naws_access_key_id=other\r\n";
        Files.writeString(
                Files.createDirectories(folder.resolve(".aws")).resolve("credentials"),
                mark + profiles.formatted(S3Proxy.KEY_ID, S3Proxy.SECRET),
                Charset.forName(encoding));

        assertThat(configuration(Map.of("AWS_PROFILE", "work", "HOME", folder.toString()))
                        .key())
                .contains(new AwsConfiguration.Key(S3Proxy.KEY_ID, S3Proxy.SECRET, ""));
    }

    private static AwsConfiguration configuration(Map<String, String> variables) {
        Map<String, String> all = new HashMap<>(Map.of(
                "AWS_ENDPOINT_URL",
                store.endpoint(),
                "HOME",
                folder.resolve("nobody").toString()));
        all.putAll(variables);
        return new AwsConfiguration(all);
    }

    private static List<String> namesIn(URI location) throws IOException {
        return Listing.of(Sources.resolve(location)).otherFiles(true).toList().stream()
                .map(Entry::name)
                .toList();
    }
}
