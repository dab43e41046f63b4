package org.vitrine.regions.shape;

import ij.gui.Arrow;
import ij.gui.ImageRoi;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import ij.process.FloatPolygon;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;

/** The one place where regions become ImageJ's Rois and back. */
public final class RoiConversion {
    /** ImageJ counts lines and points from the middle of the first pixel, and areas from its corner. */
    private static final double TO_PIXEL_CENTRE = 0.5;

    private RoiConversion() {}

    public static Roi of(Annotation region) {
        Roi roi = shapeOf(region);
        roi.setName(region.name());
        roi.setStrokeColor(new Color(region.colour()));
        roi.setPosition(region.page() + 1);
        return roi;
    }

    /**
     * The regions that a Roi comes to: one, unless it has several parts or lies on several pages.
     *
     * @param anyPage where a Roi goes that ImageJ shows on every slice
     * @param losses hears what a region cannot hold
     */
    @Messages({
        "RoiConversion.image=it is an image, not an outline, and was left out",
        "RoiConversion.hyperstack=it is placed by channel, slice and frame; check its page",
        "RoiConversion.doubleHeaded=its second arrowhead was left out"
    })
    public static List<Annotation> toRegions(Roi roi, int anyPage, Consumer<String> losses) {
        int position = roi.getPosition();
        if (roi.hasHyperStackPosition()) {
            position = Math.max(roi.getCPosition(), Math.max(roi.getZPosition(), roi.getTPosition()));
            if (position > 1) {
                losses.accept(Bundle.RoiConversion_hyperstack());
            }
        }
        Color colour = roi.getStrokeColor() != null ? roi.getStrokeColor() : roi.getFillColor();
        RegionTemplate template = new RegionTemplate(
                position > 0 ? position - 1 : anyPage,
                roi instanceof TextRoi text ? text.getText().strip() : Objects.requireNonNullElse(roi.getName(), ""),
                "",
                colour == null ? Annotation.DEFAULT_COLOUR : colour.getRGB() & 0xFFFFFF);
        if (roi instanceof ImageRoi) {
            losses.accept(Bundle.RoiConversion_image());
            return List.of();
        } else if (roi instanceof ShapeRoi composite) {
            return partsOf(composite, template, losses);
        } else if (roi instanceof PointRoi points) {
            return pointsByPage(points, template);
        } else if (roi instanceof Arrow arrow && arrow.getDoubleHeaded()) {
            losses.accept(Bundle.RoiConversion_doubleHeaded());
        }
        return List.of(single(roi, template));
    }

    private static Roi shapeOf(Annotation region) {
        Rectangle2D box = region.bounds();
        return switch (region.shape()) {
            case RECTANGLE -> new Roi(box.getX(), box.getY(), box.getWidth(), box.getHeight());
            case ELLIPSE -> new OvalRoi(box.getX(), box.getY(), box.getWidth(), box.getHeight());
            case POLYGON -> new PolygonRoi(polygon(region, 0), Roi.POLYGON);
            case FREEHAND -> new PolygonRoi(polygon(region, 0), Roi.FREEROI);
            case LINE, ARROW -> line(region);
            case POINT -> pointsOnPage(region);
            case TEXT -> {
                Font font = TextOutlines.of(region.name()).fontToFill(box);
                yield new TextRoi(box.getX(), box.getY(), box.getWidth(), box.getHeight(), region.name(), font);
            }
        };
    }

    /** A file keeps the slice of each point in its counter, above the lowest byte, and nowhere else. */
    private static Roi pointsOnPage(Annotation region) {
        PointRoi roi = new PointRoi(polygon(region, TO_PIXEL_CENTRE));
        int[] counters = new int[region.points().size()];
        Arrays.fill(counters, (region.page() + 1) << Byte.SIZE);
        roi.setCounters(counters);
        return roi;
    }

    private static Roi line(Annotation region) {
        FloatPolygon path = polygon(region, TO_PIXEL_CENTRE);
        int last = path.npoints - 1;
        if (region.shape() == Shape.ARROW) {
            return new Arrow(path.xpoints[0], path.ypoints[0], path.xpoints[last], path.ypoints[last]);
        }
        return last > 1
                ? new PolygonRoi(path, Roi.POLYLINE)
                : new Line(path.xpoints[0], path.ypoints[0], path.xpoints[last], path.ypoints[last]);
    }

    private static Annotation single(Roi roi, RegionTemplate template) {
        List<Point> corners = RegionGeometry.corners(roi.getFloatBounds());
        if (roi instanceof TextRoi) {
            return template.make(Shape.TEXT, corners);
        } else if (roi instanceof Line line) {
            return template.make(
                    line instanceof Arrow ? Shape.ARROW : Shape.LINE, points(line.getFloatPoints(), TO_PIXEL_CENTRE));
        } else if (roi instanceof OvalRoi) {
            return template.make(Shape.ELLIPSE, corners);
        } else if (roi.getType() == Roi.RECTANGLE && roi.getCornerDiameter() == 0) {
            return template.make(Shape.RECTANGLE, corners);
        } else if (!roi.isArea()) {
            return template.make(Shape.LINE, points(roi.getFloatPolygon(), TO_PIXEL_CENTRE));
        }
        return template.make(
                roi.getType() == Roi.FREEROI ? Shape.FREEHAND : Shape.POLYGON, points(roi.getFloatPolygon(), 0));
    }

    private static List<Annotation> partsOf(ShapeRoi composite, RegionTemplate template, Consumer<String> losses) {
        List<Annotation> parts = Stream.of(composite.getRois())
                .map(part -> single(part, template))
                .toList();
        List<Annotation> outer = parts.stream()
                .filter(part -> parts.stream().noneMatch(other -> RegionGeometry.encloses(other, part)))
                .toList();
        ConversionLosses.ofParts(outer.size(), parts.size() - outer.size()).forEach(losses);
        return outer;
    }

    private static List<Annotation> pointsByPage(PointRoi roi, RegionTemplate template) {
        List<Point> points = points(roi.getFloatPolygon(), TO_PIXEL_CENTRE);
        Map<Integer, List<Point>> byPage = new TreeMap<>();
        for (int index = 0; index < points.size(); index++) {
            int position = roi.getPointPosition(index);
            byPage.computeIfAbsent(position > 0 ? position - 1 : template.page(), page -> new ArrayList<>())
                    .add(points.get(index));
        }
        return byPage.entrySet().stream()
                .map(page -> RegionEdits.onPage(template.make(Shape.POINT, page.getValue()), page.getKey()))
                .toList();
    }

    private static FloatPolygon polygon(Annotation region, double shift) {
        FloatPolygon polygon = new FloatPolygon();
        region.points().forEach(point -> polygon.addPoint(point.x() - shift, point.y() - shift));
        return polygon;
    }

    private static List<Point> points(FloatPolygon polygon, double shift) {
        return IntStream.range(0, polygon.npoints)
                .mapToObj(index -> new Point(polygon.xpoints[index] + shift, polygon.ypoints[index] + shift))
                .toList();
    }
}
