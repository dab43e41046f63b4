package org.vitrine.source.gallery.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads values of any size into bounded memory, by passing over what does not fit. For one thread. */
final class JsonReader implements Closeable {
    static final int MAX_NESTING = 64;
    static final int MAX_TEXT = 1_000_000;

    private static final int MAX_HEAD = 256;
    private static final int MAX_MEMBERS = 1000;
    private static final int BUDGET_BYTES = 4_000_000;
    private static final int MEMBER_BYTES = 20_000;
    private static final int VALUE_BYTES = 100;
    private static final int SHORT_TEXT = 2000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxStringLength(MAX_TEXT)
                    .build())
            .build();

    private final JsonParser parser;
    private final long start;
    private final boolean mayBeCut;
    private boolean cut;
    private long budget;

    /**
     * @param start the offset of the text in its document
     * @param mayBeCut whether a syntax error just ends the text
     */
    JsonReader(Reader text, long start, boolean mayBeCut) throws IOException {
        parser = FACTORY.createParser(text);
        this.start = start;
        this.mayBeCut = mayBeCut;
    }

    /** Moves to the next token, and says whether there is one that does not close an array or an object. */
    boolean advance() throws IOException {
        try {
            JsonToken token = cut ? null : parser.nextToken();
            return token != null && !token.isStructEnd();
        } catch (JsonProcessingException e) {
            stopAt(e);
            return false;
        }
    }

    /** The value that starts at the current token. */
    JsonExcerpt value() throws IOException {
        budget = BUDGET_BYTES;
        return read(true);
    }

    JsonParser parser() {
        return parser;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private JsonExcerpt read(boolean outermost) throws IOException {
        budget -= VALUE_BYTES;
        try {
            return switch (parser.currentToken()) {
                case START_OBJECT -> object(outermost);
                case START_ARRAY -> array();
                case VALUE_NULL -> JsonExcerpt.MISSING;
                default -> scalar();
            };
        } catch (JsonProcessingException e) {
            stopAt(e);
            return JsonExcerpt.MISSING;
        }
    }

    private JsonExcerpt scalar() throws IOException {
        int length = parser.getTextLength();
        if (budget < 0 && length > SHORT_TEXT) {
            return JsonExcerpt.MISSING;
        }
        budget -= 2L * length;
        return JsonExcerpt.scalar(parser.getText(), parser.currentToken() == JsonToken.VALUE_STRING);
    }

    /** Each member of the outermost object gets some room whatever came before it, since any of them may tell its shape. */
    private JsonExcerpt object(boolean outermost) throws IOException {
        Map<String, JsonExcerpt> members = new LinkedHashMap<>();
        while (advance()) {
            String name = parser.currentName();
            if (!advance()) {
                break;
            }
            if (members.size() < MAX_MEMBERS && name.length() <= SHORT_TEXT && (outermost || budget > 0)) {
                budget = outermost ? Math.max(budget, MEMBER_BYTES) : budget;
                budget -= VALUE_BYTES + 2L * name.length();
                members.putIfAbsent(JsonExcerpt.key(name), read(false));
            } else {
                parser.skipChildren();
            }
        }
        return JsonExcerpt.object(members);
    }

    /** Further elements may use half of the budget, which leaves the rest for the first elements of later arrays. */
    private JsonExcerpt array() throws IOException {
        long offset = start + parser.currentTokenLocation().getCharOffset();
        List<JsonExcerpt> head = new ArrayList<>();
        long count = 0;
        for (; advance(); count++) {
            if (count < MAX_HEAD && budget > (count == 0 ? 0 : BUDGET_BYTES / 2)) {
                head.add(read(false));
            } else if (mayBeCut) {
                cut = true;
            } else {
                parser.skipChildren();
            }
        }
        return JsonExcerpt.array(head, offset, count);
    }

    private void stopAt(JsonProcessingException error) throws JsonProcessingException {
        if (!mayBeCut) {
            throw error;
        }
        cut = true;
    }
}
