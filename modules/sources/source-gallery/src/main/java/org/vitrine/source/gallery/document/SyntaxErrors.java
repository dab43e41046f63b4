package org.vitrine.source.gallery.document;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;

/** Puts the parser's complaints into words for someone who typed the file. */
final class SyntaxErrors {
    // The parser goes on to name its own classes and settings.
    private static final Pattern JARGON = Pattern.compile(
            "(?s) \\((code \\d+[^)]*|for \\w+ starting.*|start marker.*)\\)|(: enable `| \\(not recog).*");

    private SyntaxErrors() {}

    @Messages({
        "# {0} - the limit",
        "SyntaxErrors.deep=it is nested past the limit of {0} levels",
        "# {0} - the limit",
        "SyntaxErrors.long=it holds a value that is too long; the limit for a text is {0} characters",
        "SyntaxErrors.cut=it ends too early"
    })
    static IOException explain(JsonProcessingException error, JsonLocation reached) {
        String reason = error.getOriginalMessage();
        if (error instanceof StreamConstraintsException) {
            String message = reason.contains("nesting")
                    ? Bundle.SyntaxErrors_deep(JsonReader.MAX_NESTING)
                    : Bundle.SyntaxErrors_long(JsonReader.MAX_TEXT);
            return new IOException(message, error);
        }
        IOException explained = at(
                Objects.requireNonNullElse(error.getLocation(), reached),
                reason.contains("end-of-input")
                        ? Bundle.SyntaxErrors_cut()
                        : JARGON.matcher(reason).replaceAll(""));
        explained.initCause(error);
        return explained;
    }

    @Messages({
        "# {0} - a line",
        "# {1} - a column",
        "# {2} - the reason",
        "SyntaxErrors.at=not valid JSON at line {0,number,#}, column {1,number,#}: {2}"
    })
    static IOException at(JsonLocation place, String reason) {
        return new IOException(Bundle.SyntaxErrors_at(place.getLineNr(), place.getColumnNr(), reason));
    }
}
