package org.vitrine.library.api;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;

/** Names the folder of an imported file by its date, as {@code {yyyy}/{yyyy-MM-dd} Holiday} does. */
public final class FolderPattern {
    private static final Pattern PIECE = Pattern.compile("\\{([^{}]*)}|[^{}]+|[{}]");

    private static final Pattern DATE_FIELDS =
            Pattern.compile("(?:(?:(?:yyyy|yy)(?!y)|M{1,4}(?!M)|dd?(?!d)|E{3,4}(?!E)|HH(?!H))[-_. /]*)+");

    private final DateTimeFormatter format;

    /** @throws IOException with a message that names the faulty part */
    @Messages({
        "# {0} - a part of the pattern",
        "FolderPattern.invalid={0} is no date. Write yyyy, MM and dd between braces",
        "FolderPattern.leaves=the folders must lie beneath the destination"
    })
    public FolderPattern(String pattern) throws IOException {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
        for (MatchResult piece :
                PIECE.matcher(pattern.replace('\\', '/')).results().toList()) {
            // Y and D mean other things to Java than people mean by them.
            String fields = Objects.requireNonNullElse(piece.group(1), "")
                    .replace('Y', 'y')
                    .replace('D', 'd');
            if (DATE_FIELDS.matcher(fields).matches()) {
                builder.appendPattern(fields);
            } else if (piece.group().matches("[^{}]+")) {
                builder.appendLiteral(piece.group());
            } else {
                throw new IOException(Bundle.FolderPattern_invalid(piece.group()));
            }
        }
        format = builder.toFormatter();
        if (List.of(folderFor(LocalDateTime.of(2000, 1, 1, 0, 0)).split("/")).contains("..")) {
            throw new IOException(Bundle.FolderPattern_leaves());
        }
    }

    /** Names between slashes; empty for the destination itself. */
    public String folderFor(LocalDateTime clock) {
        return Stream.of(format.format(clock).split("/"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining("/"));
    }
}
