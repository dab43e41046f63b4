package org.vitrine.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.vitrine.servers.OpenSsh;
import org.vitrine.servers.S3Proxy;

/** Pages through photos on real S3 and SFTP servers that are 100 ms away. They share the two cores with the app. */
final class ServerPagingBench {
    private static final Duration DELAY = Duration.ofMillis(100);

    private ServerPagingBench() {}

    static void run(Inputs inputs) throws Exception {
        Path photos = inputs.photos();
        Path scratch = Files.createTempDirectory("servers");
        Path ssh = scratch.resolve("home/.ssh");
        double local = keyMillis(photos, Map.of());
        try (S3Proxy store = new S3Proxy(scratch.resolve("s3"));
                OpenSsh server = new OpenSsh(scratch.resolve("sftp"), ssh);
                DelayingRelay toStore = new DelayingRelay(store.port(), DELAY);
                DelayingRelay toServer = new DelayingRelay(server.port(), DELAY)) {
            Tools.shell(
                    "cp \"$1\"/*.jpg \"$2\" && cp \"$1\"/*.jpg \"$3\"", photos, store.bucketFolder(), server.root());
            UnaryOperator<String> relayed = text -> text.replace(":" + server.port(), ":" + toServer.port());
            Files.writeString(ssh.resolve("known_hosts"), relayed.apply(server.knownHostLine("ed25519")));
            Map<String, String> keys = Map.of(
                    "AWS_ENDPOINT_URL", "http://127.0.0.1:" + toStore.port(),
                    "AWS_ACCESS_KEY_ID", S3Proxy.KEY_ID,
                    "AWS_SECRET_ACCESS_KEY", S3Proxy.SECRET);
            String against = "local " + Table.figure(local, "ms");
            Table.compare(
                    "Paging on S3, 100 ms a round trip",
                    keyMillis(store.location(""), keys),
                    "ms",
                    against,
                    local,
                    1.5);
            double onSftp = keyMillis(
                    relayed.apply(server.location("").toString()),
                    Map.of("HOME", ssh.getParent().toString()));
            Table.compare("Paging on SFTP, 100 ms a round trip", onSftp, "ms", against, local, 1.5);
        } finally {
            Tools.remove(scratch);
        }
    }

    private static double keyMillis(Object folder, Map<String, String> environment) throws Exception {
        return Table.median(
                Table.repeat(() -> ScreenRaces.page(Viewer.VITRINE, folder, 2, environment)), ScreenRaces.Run::key);
    }
}
