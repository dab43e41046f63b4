package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Annotation;

/** The regions of one packet. An area is given by its centre, in fractions of the image before it is turned upright. */
record MwgRegions(XMPMeta packet) {
    static final String FOREIGN = "xmp-";

    private record Item(XmpPropertyPath place, Annotation region) {}

    boolean exist() throws XMPException {
        return list().exists();
    }

    /** The stored size that the writer saw. */
    Optional<Size> appliedTo() throws XMPException {
        int width = dimension("w").number().orElse(0.0).intValue();
        int height = dimension("h").number().orElse(0.0).intValue();
        return width > 0 && height > 0 ? Optional.of(new Size(width, height)) : Optional.empty();
    }

    void setAppliedTo(Size stored) throws XMPException {
        dimension("w").set(stored.width());
        dimension("h").set(stored.height());
        dimension("unit").set("pixel");
    }

    List<Annotation> read(MwgCoordinates frame) throws XMPException {
        return items(frame).stream().map(Item::region).toList();
    }

    /** A region that is there keeps the fields that we do not know. XMP has no pages, so only the first is written. */
    void write(List<Annotation> regions, MwgCoordinates frame) throws XMPException {
        Map<String, Annotation> missing = new LinkedHashMap<>();
        regions.stream().filter(region -> region.page() == 0).forEach(region -> missing.put(region.id(), region));
        List<Item> items = items(frame);
        // Deleting renumbers the later items.
        Collections.reverse(items);
        for (Item item : items) {
            Annotation wanted = missing.remove(item.region().id());
            if (wanted == null) {
                item.place().delete();
            } else if (!wanted.equals(item.region())) {
                fill(item.place(), wanted, frame);
            }
        }
        if (appliedTo().isEmpty()) {
            setAppliedTo(frame.stored());
        }
        for (Annotation region : missing.values()) {
            fill(list().appendStruct(), region, frame);
        }
        if (!exist()) {
            list().setTexts(List.of());
        }
    }

    private List<Item> items(MwgCoordinates frame) throws XMPException {
        List<Item> items = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (XmpPropertyPath place : list().items()) {
            Optional<Rectangle2D> area = areaOf(place, frame);
            if (area.isPresent()) {
                String name = field(place, "Name").text().orElse("");
                String id = idOf(place).text().orElse(FOREIGN + Integer.toHexString(hash(name, area.get())));
                while (!ids.add(id)) {
                    id += "+";
                }
                String note = field(place, "Description").text().orElse("");
                items.add(new Item(place, region(id, name, note, area.get(), frame, hasDiameter(place))));
            }
        }
        return items;
    }

    /** The same in every run, and for an area that another program has only rounded. */
    private static int hash(String name, Rectangle2D area) {
        return (name + "/" + Math.round(area.getCenterX() * 1000) + "/" + Math.round(area.getCenterY() * 1000))
                .hashCode();
    }

    private static Annotation region(
            String id, String name, String note, Rectangle2D area, MwgCoordinates frame, boolean round) {
        Rectangle2D box = frame.toPixels(area);
        Annotation.Point start = point(box.getMinX(), box.getMinY());
        Annotation.Point end = point(box.getMaxX(), box.getMaxY());
        Annotation.Shape closed = round ? Annotation.Shape.ELLIPSE : Annotation.Shape.RECTANGLE;
        return start.equals(end)
                ? new Annotation(id, 0, Annotation.Shape.POINT, List.of(start), name, note, Annotation.DEFAULT_COLOUR)
                : new Annotation(id, 0, closed, List.of(start, end), name, note, Annotation.DEFAULT_COLOUR);
    }

    private static Annotation.Point point(double x, double y) {
        return new Annotation.Point(Math.round(x * 1000) / 1000.0, Math.round(y * 1000) / 1000.0);
    }

    private Optional<Rectangle2D> areaOf(XmpPropertyPath item, MwgCoordinates frame) throws XMPException {
        Optional<Double> x = area(item, "x").number();
        Optional<Double> y = area(item, "y").number();
        if (x.isEmpty() || y.isEmpty()) {
            return Optional.empty();
        }
        Size stored = appliedTo().orElse(frame.stored());
        boolean pixels =
                area(item, "unit").text().filter("pixel"::equalsIgnoreCase).isPresent();
        double across = pixels ? stored.width() : 1;
        double down = pixels ? stored.height() : 1;
        // A diameter is measured against the shorter side.
        double diameter =
                area(item, "d").number().orElse(0.0) * (pixels ? 1 : Math.min(stored.width(), stored.height()));
        double width = area(item, "w").number().map(w -> w / across).orElse(diameter / stored.width());
        double height = area(item, "h").number().map(h -> h / down).orElse(diameter / stored.height());
        return Optional.of(
                new Rectangle2D.Double(x.get() / across - width / 2, y.get() / down - height / 2, width, height));
    }

    private static boolean hasDiameter(XmpPropertyPath item) throws XMPException {
        return area(item, "d").exists();
    }

    @Messages("MwgRegions.unnamed=Region")
    private static void fill(XmpPropertyPath item, Annotation region, MwgCoordinates frame) throws XMPException {
        Rectangle2D area = frame.toFractions(region.bounds());
        field(item, "Area").delete();
        area(item, "x").set(decimal(area.getCenterX()));
        area(item, "y").set(decimal(area.getCenterY()));
        if (area.getWidth() > 0 || area.getHeight() > 0) {
            area(item, "w").set(decimal(area.getWidth()));
            area(item, "h").set(decimal(area.getHeight()));
        }
        area(item, "unit").set("normalized");
        field(item, "Name").set(region.name().isBlank() ? Bundle.MwgRegions_unnamed() : region.name());
        if (region.note().isEmpty()) {
            field(item, "Description").delete();
        } else {
            field(item, "Description").set(region.note());
        }
        idOf(item).set(region.id());
    }

    private static String decimal(double fraction) {
        return String.format(Locale.ROOT, "%.9f", fraction).replaceFirst("\\.?0+$", "");
    }

    private XmpPropertyPath list() throws XMPException {
        return field(new XmpPropertyPath(packet, XmpNamespace.REGIONS, "Regions"), "RegionList");
    }

    private XmpPropertyPath dimension(String name) throws XMPException {
        return field(new XmpPropertyPath(packet, XmpNamespace.REGIONS, "Regions"), "AppliedToDimensions")
                .field(XmpNamespace.DIMENSIONS, name);
    }

    private static XmpPropertyPath idOf(XmpPropertyPath item) throws XMPException {
        return field(item, "Extensions").field(XmpNamespace.VITRINE, "Id");
    }

    private static XmpPropertyPath area(XmpPropertyPath item, String name) throws XMPException {
        return field(item, "Area").field(XmpNamespace.AREA, name);
    }

    private static XmpPropertyPath field(XmpPropertyPath struct, String name) throws XMPException {
        return struct.field(XmpNamespace.REGIONS, name);
    }
}
