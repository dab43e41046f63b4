package org.vitrine.regions.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** A JSON value that can be asked for anything: what is missing, or of another type, answers as empty. */
record Json(@Nullable Object value) {
    private static final int MAX_DEPTH = 64;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            // QuPath writes a measurement that has no value as NaN.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    /** The values in a stream of any Unicode encoding. Most files have one. */
    @Messages({
        "# {0} - line",
        "# {1} - cause",
        "Json.invalid=it is neither an ImageJ ROI nor valid GeoJSON (line {0,number,#}: {1})"
    })
    static List<Json> readAll(InputStream in) throws IOException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            List<Json> values = new ArrayList<>();
            try {
                while (parser.nextToken() != null) {
                    values.add(new Json(read(parser)));
                }
            } catch (JsonProcessingException e) {
                String cause = e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", "");
                throw new IOException(
                        Bundle.Json_invalid(parser.currentLocation().getLineNr(), cause), e);
            }
            return values;
        }
    }

    Json get(String key) {
        return new Json(value instanceof Map<?, ?> members ? members.get(key) : null);
    }

    boolean isPresent() {
        return value != null;
    }

    boolean isArray() {
        return value instanceof List<?>;
    }

    List<Json> items() {
        return value instanceof List<?> items ? items.stream().map(Json::new).toList() : List.of();
    }

    String text() {
        return value instanceof String text ? text : "";
    }

    /** NaN for what is not a number. */
    double number() {
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    boolean isTrue() {
        return value instanceof Boolean truth && truth;
    }

    private static @Nullable Object read(JsonParser parser) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> members = new HashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String key = parser.currentName();
                    parser.nextToken();
                    members.put(key, read(parser));
                }
                return members;
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>(2);
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser));
                }
                return items;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
                return parser.getDoubleValue();
            }
            case VALUE_TRUE, VALUE_FALSE -> {
                return parser.getBooleanValue();
            }
            default -> {
                return parser.getValueAsString();
            }
        }
    }
}
