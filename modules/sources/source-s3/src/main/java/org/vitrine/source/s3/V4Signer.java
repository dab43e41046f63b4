package org.vitrine.source.s3;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.vitrine.web.api.RequestSigner;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.identity.spi.AwsCredentialsIdentity;
import software.amazon.awssdk.identity.spi.AwsSessionCredentialsIdentity;

/** Signs requests for one key and region. A body is vouched for by its Content-MD5, which is among the signed headers. */
record V4Signer(AwsConfiguration.Key key, String region) implements RequestSigner {
    @Override
    public Map<String, String> sign(String method, URI address, Map<String, String> headers) {
        SdkHttpRequest.Builder request =
                SdkHttpRequest.builder().method(SdkHttpMethod.fromValue(method)).uri(address);
        Optional.ofNullable(headers.get("Content-MD5")).ifPresent(sum -> request.putHeader("Content-MD5", sum));
        AwsCredentialsIdentity identity = key.token().isEmpty()
                ? AwsCredentialsIdentity.create(key.id(), key.secret())
                : AwsSessionCredentialsIdentity.create(key.id(), key.secret(), key.token());
        Map<String, String> signed = new HashMap<>();
        AwsV4HttpSigner.create()
                .sign(signing -> signing.identity(identity)
                        .request(request.build())
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, "s3")
                        .putProperty(AwsV4HttpSigner.REGION_NAME, region)
                        .putProperty(AwsV4HttpSigner.DOUBLE_URL_ENCODE, false)
                        .putProperty(AwsV4HttpSigner.NORMALIZE_PATH, false)
                        .putProperty(AwsV4HttpSigner.PAYLOAD_SIGNING_ENABLED, false))
                .request()
                .forEachHeader((name, values) -> signed.put(name, values.get(0)));
        signed.remove("Host");
        return signed;
    }
}
