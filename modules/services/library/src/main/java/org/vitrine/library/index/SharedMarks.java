package org.vitrine.library.index;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.marks.api.Marks;

/** The marks that filters, facets and layouts go by. Many pictures have the same, so they are one {@link Label}. */
public record SharedMarks(boolean favourite, boolean sideways, int rating, String label, List<String> tags) {
    private static final String SEPARATOR = "\u001f";
    /** It ends the first field, where it leaves the labels of older indexes readable. */
    private static final String SIDEWAYS = " sideways";

    private static final SharedMarks NONE = new SharedMarks(false, false, Marks.UNRATED, "", List.of());

    static Label labelOf(Marks marks) {
        String text = Stream.concat(
                        Stream.of(
                                marks.favourite() + (marks.rotation() % 180 == 0 ? "" : SIDEWAYS),
                                Integer.toString(marks.rating()),
                                marks.label()),
                        marks.tags().stream().sorted())
                .map(field -> field.replace(SEPARATOR, " "))
                .collect(Collectors.joining(SEPARATOR));
        return new Label(Column.MARKS, text, Label.wordsOf(String.join(" ", marks.tags())));
    }

    /** Those of an unmarked picture for {@link Label#NONE}. */
    static SharedMarks in(Label label) {
        List<String> fields = List.of(label.text().split(SEPARATOR, -1));
        return fields.size() < 3 || !fields.get(1).matches("-1|[0-5]")
                ? NONE
                : new SharedMarks(
                        fields.get(0).startsWith("true"),
                        fields.get(0).endsWith(SIDEWAYS),
                        Integer.parseInt(fields.get(1)),
                        fields.get(2),
                        fields.subList(3, fields.size()));
    }
}
