package org.vitrine.annotations;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.vitrine.marks.api.Annotation;

/** The shapes in an SVG selector. Curves become polygons, an arc becomes its chord, and transforms are not applied. */
final class SvgOutlines {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern COMMAND = Pattern.compile("([MLHVCSQTAZmlhvcsqtaz])([^MLHVCSQTAZmlhvcsqtaz]*)");
    private static final Map<Character, Integer> ARGUMENTS =
            Map.of('M', 2, 'L', 2, 'H', 1, 'V', 1, 'C', 6, 'S', 4, 'Q', 4, 'T', 2, 'A', 7);
    private static final double FLATNESS = 0.5;

    private SvgOutlines() {}

    static List<Outline> in(String svg) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        List<Outline> outlines = new ArrayList<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(svg));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    outlines.addAll(outlinesOf(xml));
                }
            }
        } catch (XMLStreamException e) {
            Logger.getLogger(SvgOutlines.class.getName()).log(Level.FINE, "The shapes before the fault stand", e);
        }
        return outlines;
    }

    static double[] numbersIn(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    private static List<Outline> outlinesOf(XMLStreamReader element) {
        UnaryOperator<String> text = name -> Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
        ToDoubleFunction<String> at =
                name -> Arrays.stream(numbersIn(text.apply(name))).findFirst().orElse(0);
        double across = at.applyAsDouble("rx") + at.applyAsDouble("r");
        double down = at.applyAsDouble("ry") + at.applyAsDouble("r");
        String name = element.getLocalName().replaceFirst(".*:", "");
        Optional<Outline> outline = switch (name) {
            case "rect" ->
                Outline.box(
                        Annotation.Shape.RECTANGLE,
                        Stream.of("x", "y", "width", "height").mapToDouble(at).toArray());
            case "circle", "ellipse" ->
                Outline.box(
                        Annotation.Shape.ELLIPSE,
                        at.applyAsDouble("cx") - across,
                        at.applyAsDouble("cy") - down,
                        2 * across,
                        2 * down);
            case "line" ->
                Outline.of(
                        Annotation.Shape.LINE,
                        Stream.of("x1", "y1", "x2", "y2").mapToDouble(at).toArray());
            case "polyline" -> Outline.of(Annotation.Shape.LINE, numbersIn(text.apply("points")));
            case "polygon" -> Outline.of(Annotation.Shape.POLYGON, numbersIn(text.apply("points")));
            default -> Optional.empty();
        };
        return name.equals("path")
                ? flattened(pathOf(text.apply("d")))
                : outline.stream().toList();
    }

    private static Path2D pathOf(String data) {
        Path2D path = new Path2D.Double();
        path.moveTo(0, 0);
        for (Matcher command = COMMAND.matcher(data); command.find(); ) {
            char letter = command.group(1).charAt(0);
            char kind = Character.toUpperCase(letter);
            double[] numbers = numbersIn(command.group(2));
            int count = ARGUMENTS.getOrDefault(kind, 0);
            if (count == 0) {
                path.closePath();
            }
            for (int start = 0; count > 0 && start + count <= numbers.length; start += count) {
                extend(
                        path,
                        kind == 'M' && start > 0 ? 'L' : kind,
                        kind != letter,
                        Arrays.copyOfRange(numbers, start, start + count));
            }
        }
        return path;
    }

    private static void extend(Path2D path, char kind, boolean relative, double[] n) {
        Point2D now = path.getCurrentPoint();
        double x = relative ? now.getX() : 0;
        double y = relative ? now.getY() : 0;
        switch (kind) {
            case 'M' -> path.moveTo(x + n[0], y + n[1]);
            case 'H' -> path.lineTo(x + n[0], now.getY());
            case 'V' -> path.lineTo(now.getX(), y + n[0]);
            case 'C' -> path.curveTo(x + n[0], y + n[1], x + n[2], y + n[3], x + n[4], y + n[5]);
            case 'Q', 'S' -> path.quadTo(x + n[0], y + n[1], x + n[2], y + n[3]);
            default -> path.lineTo(x + n[n.length - 2], y + n[n.length - 1]);
        }
    }

    private static List<Outline> flattened(Path2D path) {
        List<Outline> outlines = new ArrayList<>();
        List<Double> run = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator part = path.getPathIterator(null, FLATNESS); !part.isDone(); part.next()) {
            int kind = part.currentSegment(point);
            if (kind != PathIterator.SEG_LINETO) {
                end(run, kind == PathIterator.SEG_CLOSE ? Annotation.Shape.POLYGON : Annotation.Shape.LINE, outlines);
            }
            if (kind != PathIterator.SEG_CLOSE) {
                run.addAll(List.of(point[0], point[1]));
            }
        }
        end(run, Annotation.Shape.LINE, outlines);
        return outlines;
    }

    private static void end(List<Double> run, Annotation.Shape shape, List<Outline> outlines) {
        Outline.of(shape, run.stream().mapToDouble(Double::doubleValue).toArray())
                .ifPresent(outlines::add);
        run.clear();
    }
}
