package org.vitrine.annotations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;

class WebAnnotationsTest {
    private static final List<Point> TWO = List.of(new Point(1.5, 2), new Point(30, 40));
    private static final List<Point> THREE = List.of(new Point(1.5, 2), new Point(30, 40), new Point(5, 60));

    private final ObjectMapper json = new ObjectMapper();

    @ParameterizedTest
    @EnumSource(Shape.class)
    void everyShapeComesBackAndItsSelectorAloneCoversIt(Shape shape) throws IOException {
        boolean many = Set.of(Shape.POLYGON, Shape.FREEHAND, Shape.LINE).contains(shape);
        Annotation region = new Annotation("id", 3, shape, many ? THREE : TWO, "<b>né</b>", "two\nlines", 0x123456);
        StringWriter text = new StringWriter();
        try (JsonGenerator out = json.createGenerator(text)) {
            WebAnnotationWriter.write(List.of(region), "a.jpg", out);
        }
        JsonNode page = json.readTree(text.toString());

        assertThat(new WebAnnotationReader().read(page).regions())
                .singleElement()
                .usingRecursiveComparison()
                .ignoringFields("id")
                .isEqualTo(region);
        ((ObjectNode) page.at("/items/0")).remove("vitrine");
        Rectangle2D covered = new WebAnnotationReader()
                .read(page).regions().stream()
                        .map(Annotation::bounds)
                        .reduce(Rectangle2D::createUnion)
                        .orElseThrow();
        assertThat(covered.getMinX()).isCloseTo(region.bounds().getMinX(), within(1.0));
        assertThat(covered.getMaxY()).isCloseTo(region.bounds().getMaxY(), within(1.0));
    }

    @Test
    void aDrawnOutlineGoesBeforeItsBoxAndMarkupBecomesText() throws IOException {
        WebAnnotationReader reader = new WebAnnotationReader().read(json.readTree("""
                [{"@type": "oa:Annotation", "resource": [{"format": "text/html", "chars": "<p>Tom &amp; Jerry</p>"}],
                  "on": [{"selector": {"@type": "oa:Choice", "default": {"value": "xywh=0,0,99,99"},
                    "item": {"@type": "oa:SvgSelector", "value": "<svg><path d='M10,10h20v20l-20-5z'/></svg>"}}}]},
                 {"type": "Annotation", "target": "https://example.invalid/canvas"}]"""));

        assertThat(reader.regions())
                .extracting(Annotation::name, Annotation::shape, Annotation::points)
                .containsExactly(tuple(
                        "Tom & Jerry",
                        Shape.POLYGON,
                        List.of(new Point(10, 10), new Point(30, 10), new Point(30, 30), new Point(10, 25))));
        assertThat(reader.unplaced()).isOne();
    }
}
