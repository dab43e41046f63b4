package org.vitrine.annotations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.marks.api.Annotation;

/** Reads Web Annotations, and the Open Annotations of IIIF 2, that point at a part of a picture. */
public final class WebAnnotationReader {
    private static final int MOST_REGIONS = 20_000;
    private static final int LONGEST_NAME = 80;
    /** These are the picture itself, and its transcription line by line. */
    private static final Set<String> NO_REGIONS = Set.of("painting", "supplementing");

    private static final Pattern BOX = Pattern.compile("xywh=(?:pixel:)?([-\\d.,\\s]+)");

    private final List<Annotation> regions = new ArrayList<>();
    private final List<String> linkedPages = new ArrayList<>();
    private int unplaced;

    /** Whether a document is an annotation, or a list or page of them. */
    public static boolean recognises(JsonNode root) {
        return typeOf(root.isArray() ? root.path(0) : root).startsWith("annotation");
    }

    /** Takes in an annotation, a page, a collection, or an array of any of them. */
    public WebAnnotationReader read(JsonNode node) {
        JsonNode children = node.isArray() ? node : first(node, "items", "resources", "first");
        if (typeOf(node).equals("annotation")) {
            readOne(node);
        } else if (children.isMissingNode()) {
            Optional.of((node.isTextual() ? node : first(node, "id", "@id")).asText())
                    .filter(id -> !id.isEmpty())
                    .ifPresent(linkedPages::add);
        } else {
            each(children).forEach(this::read);
        }
        return this;
    }

    public List<Annotation> regions() {
        return List.copyOf(regions);
    }

    /** The addresses of the pages that were only pointed to. */
    public List<String> linkedPages() {
        return List.copyOf(linkedPages);
    }

    /** How many annotations have no shape that can be read. */
    public int unplaced() {
        return unplaced;
    }

    private void readOne(JsonNode annotation) {
        if (each(annotation.path("motivation")).anyMatch(why -> NO_REGIONS.contains(withoutPrefix(why.asText())))) {
            return;
        }
        List<Outline> outlines = ownOutline(annotation.path(WebAnnotationWriter.OWN))
                .map(List::of)
                .orElseGet(() -> each(first(annotation, "target", "on"))
                        .flatMap(WebAnnotationReader::outlinesOf)
                        .toList());
        if (outlines.isEmpty() || regions.size() + outlines.size() > MOST_REGIONS) {
            unplaced++;
            return;
        }
        List<JsonNode> bodies = Stream.concat(
                        each(first(annotation, "body", "resource")), each(annotation.path("bodyValue")))
                .toList();
        boolean allTags = each(annotation.path("motivation"))
                .map(why -> withoutPrefix(why.asText()))
                .toList()
                .equals(List.of("tagging"));
        Predicate<JsonNode> isTag = body -> allTags
                || body.path("purpose").asText().equals("tagging")
                || typeOf(body).equals("tag");
        String name = textOf(bodies.stream().filter(isTag), ", ");
        String note = textOf(bodies.stream().filter(isTag.negate()), "\n");
        JsonNode own = annotation.path(WebAnnotationWriter.OWN);
        boolean noteIsName =
                own.isMissingNode() && name.isEmpty() && note.length() <= LONGEST_NAME && !note.contains("\n");
        for (Outline outline : outlines) {
            // The same on every reading, so that an edit of one finds it again.
            String id = UUID.nameUUIDFromBytes(
                            (regions.size() + annotation.toString()).getBytes(StandardCharsets.UTF_8))
                    .toString();
            regions.add(new Annotation(
                    id,
                    Math.max(0, own.path("page").asInt()),
                    outline.shape(),
                    outline.points(),
                    noteIsName ? note : name,
                    noteIsName ? "" : note,
                    own.path("colour").asInt(Annotation.DEFAULT_COLOUR) & 0xFFFFFF));
        }
    }

    private static Optional<Outline> ownOutline(JsonNode own) {
        double[] coordinates =
                each(own.path("points")).mapToDouble(JsonNode::asDouble).toArray();
        return Stream.of(Annotation.Shape.values())
                .filter(shape -> shape.name().equals(own.path("shape").asText()))
                .findFirst()
                .flatMap(shape -> Outline.of(shape, coordinates));
    }

    private static Stream<Outline> outlinesOf(JsonNode target) {
        List<List<Outline>> choices = Stream.concat(each(target.path("selector")), Stream.of(target))
                .flatMap(selector -> typeOf(selector).equals("choice")
                        ? Stream.of(selector.path("item"), selector.path("default"))
                        : Stream.of(selector))
                .map(WebAnnotationReader::selected)
                .filter(outlines -> !outlines.isEmpty())
                .toList();
        // Several selectors say the same, and a drawn outline says it more closely than its box.
        return choices.stream()
                .min(Comparator.comparing(outlines -> outlines.get(0).shape() == Annotation.Shape.RECTANGLE))
                .stream()
                .flatMap(List::stream);
    }

    private static List<Outline> selected(JsonNode selector) {
        String value = (selector.isTextual() ? selector : first(selector, "value", "chars", "id", "@id")).asText();
        Matcher box = BOX.matcher(value);
        return switch (typeOf(selector)) {
            case "svgselector" -> SvgOutlines.in(value);
            case "pointselector" ->
                selector.has("x") && selector.has("y")
                        ? Outline.of(
                                        Annotation.Shape.POINT,
                                        selector.path("x").asDouble(),
                                        selector.path("y").asDouble())
                                .stream()
                                .toList()
                        : List.of();
            default ->
                box.find()
                        ? Outline.box(Annotation.Shape.RECTANGLE, SvgOutlines.numbersIn(box.group(1))).stream()
                                .toList()
                        : List.of();
        };
    }

    private static String textOf(Stream<JsonNode> bodies, String between) {
        return bodies.map(body ->
                        typeOf(body).equals("choice") ? body.path("items").path(0) : body)
                .map(body -> {
                    String text = body.isTextual() && !body.asText().startsWith("http")
                            ? body.asText()
                            : first(body, "value", "chars").asText();
                    return body.path("format").asText().contains("html") ? withoutMarkup(text) : text;
                })
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(between));
    }

    private static String withoutMarkup(String html) {
        return html.replaceAll("(?i)<br\\s*/?>|</p>", "\n")
                .replaceAll("<[^<>]*>", "")
                .replace("&nbsp;", " ")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&")
                .strip();
    }

    private static String typeOf(JsonNode node) {
        return withoutPrefix(each(first(node, "type", "@type"))
                .findFirst()
                .map(JsonNode::asText)
                .orElse(""));
    }

    private static String withoutPrefix(String term) {
        return term.substring(term.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    private static JsonNode first(JsonNode node, String... keys) {
        return Stream.of(keys)
                .map(node::path)
                .filter(value -> !value.isMissingNode() && !value.isNull())
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    /** A single value counts as an array of one. */
    private static Stream<JsonNode> each(JsonNode node) {
        return node.isArray() ? node.valueStream() : node.isMissingNode() ? Stream.empty() : Stream.of(node);
    }
}
