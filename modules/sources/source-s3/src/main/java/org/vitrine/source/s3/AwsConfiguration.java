package org.vitrine.source.s3;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;

/** What the environment and the files in {@code ~/.aws} say. No server is ever asked for it. */
record AwsConfiguration(Map<String, String> environment) {
    /** @param token empty unless the key is a temporary one */
    record Key(String id, String secret, String token) {
        @Override
        public String toString() {
            return "Key[id=" + id + "]";
        }
    }

    @Messages({"# {0} - a name", "AwsConfiguration.noKey=the AWS profile \"{0}\" holds no access key"})
    Optional<Key> key() throws IOException {
        Optional<String> id = variable("AWS_ACCESS_KEY_ID");
        if (id.isPresent()) {
            return Optional.of(new Key(
                    id.get(),
                    variable("AWS_SECRET_ACCESS_KEY").orElse(""),
                    variable("AWS_SESSION_TOKEN").orElse("")));
        }
        Map<String, String> profile = profile();
        Optional<Key> key = Optional.ofNullable(profile.get("aws_access_key_id"))
                .map(stated -> new Key(
                        stated,
                        profile.getOrDefault("aws_secret_access_key", ""),
                        profile.getOrDefault("aws_session_token", "")));
        if (key.isEmpty() && variable("AWS_PROFILE").isPresent()) {
            throw new AccessDeniedException(null, null, Bundle.AwsConfiguration_noKey(profileName()));
        }
        return key;
    }

    Optional<String> region() throws IOException {
        Optional<String> inProfile = Optional.ofNullable(profile().get("region"));
        return variable("AWS_REGION").or(() -> variable("AWS_DEFAULT_REGION")).or(() -> inProfile);
    }

    Optional<String> endpoint() throws IOException {
        Optional<String> inProfile = Optional.ofNullable(profile().get("endpoint_url"));
        return variable("AWS_ENDPOINT_URL_S3")
                .or(() -> variable("AWS_ENDPOINT_URL"))
                .or(() -> inProfile);
    }

    private String profileName() {
        return variable("AWS_PROFILE").orElse("default");
    }

    private Map<String, String> profile() throws IOException {
        Map<String, String> values = new HashMap<>();
        readInto(values, file("AWS_CONFIG_FILE", "config"));
        readInto(values, file("AWS_SHARED_CREDENTIALS_FILE", "credentials"));
        return values;
    }

    private void readInto(Map<String, String> values, Path file) throws IOException {
        boolean inProfile = false;
        for (String line : Files.isRegularFile(file)
                ? textOf(file).lines().map(String::strip).toList()
                : List.<String>of()) {
            String[] pair = line.split("\\s*=\\s*", 2);
            if (line.startsWith("[")) {
                inProfile =
                        line.replaceAll("^\\[\\s*(profile\\s+)?|\\s*].*", "").equals(profileName());
            } else if (inProfile && pair.length == 2) {
                values.put(pair[0].toLowerCase(Locale.ROOT), pair[1].replaceFirst("\\s+[#;].*", ""));
            }
        }
    }

    /** PowerShell writes UTF-16, and Notepad a byte-order mark. */
    private static String textOf(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    private Path file(String variable, String name) {
        return variable(variable)
                .map(Path::of)
                .orElse(Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".aws", name));
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }
}
