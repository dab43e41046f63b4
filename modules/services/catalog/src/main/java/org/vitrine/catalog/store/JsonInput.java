package org.vitrine.catalog.store;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.openide.util.NbBundle.Messages;

/** Reads JSON of a known shape. Each method takes the value at the parser's current token. A null counts as left out. */
@Messages({"# {0} - a JSON type", "# {1} - what was found", "JsonInput.expected=expected {0}, not {1}"})
record JsonInput(JsonParser parser) {
    /** Reads one value. */
    @FunctionalInterface
    interface Reader<T> {
        T read(JsonInput json) throws IOException;
    }

    void startObject() throws IOException {
        require(parser.isExpectedStartObjectToken(), "{...}");
    }

    /** Moves to the value of the object's next field. */
    boolean nextField() throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                return true;
            }
        }
        return false;
    }

    String field() throws IOException {
        return parser.currentName();
    }

    void startArray() throws IOException {
        require(parser.isExpectedStartArrayToken(), "[...]");
    }

    boolean nextItem() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    <T> List<T> list(Reader<T> item) throws IOException {
        startArray();
        List<T> items = new ArrayList<>();
        while (nextItem()) {
            items.add(item.read(this));
        }
        return items;
    }

    String text() throws IOException {
        require(parser.hasToken(JsonToken.VALUE_STRING), "\"...\"");
        return parser.getText();
    }

    /** A text that has a syntax of its own. */
    @Messages({"# {0} - a text", "# {1} - a field", "JsonInput.invalid=\"{0}\" is not a valid {1}"})
    <T> T parsed(Function<String, T> syntax) throws IOException {
        String text = text();
        try {
            return syntax.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw failure(Bundle.JsonInput_invalid(text, field()));
        }
    }

    boolean flag() throws IOException {
        require(parser.hasToken(JsonToken.VALUE_TRUE) || parser.hasToken(JsonToken.VALUE_FALSE), "true/false");
        return parser.getBooleanValue();
    }

    @Messages("JsonInput.number=a number")
    double number() throws IOException {
        require(
                parser.hasToken(JsonToken.VALUE_NUMBER_INT) || parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT),
                Bundle.JsonInput_number());
        return parser.getDoubleValue();
    }

    @Messages("JsonInput.whole=a whole number")
    long whole() throws IOException {
        double number = number();
        require(number == Math.rint(number), Bundle.JsonInput_whole());
        return parser.getLongValue();
    }

    int integer() throws IOException {
        whole();
        return parser.getIntValue();
    }

    /** A misspelt field would lose its marks without a word. */
    @Messages({"# {0} - a name", "JsonInput.unknown=unknown field \"{0}\""})
    IOException unknownField() throws IOException {
        return failure(Bundle.JsonInput_unknown(field()));
    }

    IOException failure(String reason) {
        return new JsonParseException(parser, reason);
    }

    @Messages("JsonInput.nothing=nothing")
    private void require(boolean met, String expected) throws IOException {
        if (!met) {
            throw failure(Bundle.JsonInput_expected(
                    expected, Objects.requireNonNullElse(parser.getText(), Bundle.JsonInput_nothing())));
        }
    }
}
