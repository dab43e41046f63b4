package org.vitrine.source.s3;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Locations;
import org.vitrine.source.spi.Connector;
import org.vitrine.source.spi.FormField;
import org.vitrine.source.spi.RemotePath;

/** The form for a bucket, its store and its key. */
@ServiceProvider(service = Connector.class, position = 300)
@Messages({
    "S3Connector.name=S3 Bucket",
    "S3Connector.bucket=&Bucket, and a folder in it:",
    "S3Connector.bucketExample=photos/2026",
    "S3Connector.endpoint=&Server, unless it is Amazon:",
    "S3Connector.endpointExample=https://s3.example.org",
    "S3Connector.keyId=Access &key ID:",
    "S3Connector.keyIdHint=Empty for a public bucket, or for the key in ~/.aws",
    "S3Connector.secret=Secret &access key:"
})
public final class S3Connector implements Connector {
    @Override
    public String displayName() {
        return Bundle.S3Connector_name();
    }

    @Override
    public List<FormField> fields() {
        return List.of(
                FormField.text(Bundle.S3Connector_bucket(), Bundle.S3Connector_bucketExample()),
                FormField.text(Bundle.S3Connector_endpoint(), Bundle.S3Connector_endpointExample()),
                FormField.text(Bundle.S3Connector_keyId(), Bundle.S3Connector_keyIdHint()),
                FormField.secret(Bundle.S3Connector_secret()));
    }

    @Override
    public URI connect(List<String> answers) throws IOException {
        RemotePath path = RemotePath.of(
                Locations.parse("s3://" + answers.get(0).strip().replaceFirst("(?i)^s3://", "") + "/", Path.of("")));
        String server = answers.get(1).strip();
        Bucket.connect(
                path,
                server.isEmpty()
                        ? ""
                        : Locations.parse(server.contains("://") ? server : "https://" + server, Path.of(""))
                                .toString(),
                Optional.of(answers.get(2).strip())
                        .filter(id -> !id.isEmpty())
                        .map(id -> new AwsConfiguration.Key(id, answers.get(3).strip(), "")));
        return new S3Source().resolve(path.location(true)).location();
    }
}
