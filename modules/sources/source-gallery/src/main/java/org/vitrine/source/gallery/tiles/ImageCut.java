package org.vitrine.source.gallery.tiles;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.TileDescriptors;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Entry;
import org.vitrine.source.gallery.document.LinkResolver;
import org.vitrine.source.spi.Content;
import org.vitrine.source.spi.OfflineCopy;

/**
 * A part of a IIIF image, turned. It has a location of its own, and so marks of its own: that of the image's descriptor,
 * with "iiif+" before it and the region and the rotation as its query.
 *
 * @param region as the Image API spells it
 * @param rotation likewise, in quarter turns
 */
public record ImageCut(String region, String rotation) {
    static final String SCHEME_PREFIX = "iiif+";

    private static final Pattern REGION =
            Pattern.compile("full|square|(pct:)?\\d{1,9}(\\.\\d{1,9})?(,\\d{1,9}(\\.\\d{1,9})?){3}");
    private static final Pattern QUERY = Pattern.compile("[?&]region=([^&]*)&rotation=([^&]*)$");
    private static final Map<String, Orientation> TURNS = Map.of(
            "0", Orientation.UPRIGHT,
            "90", Orientation.ROTATE_90,
            "180", Orientation.ROTATE_180,
            "270", Orientation.ROTATE_270,
            "!0", Orientation.MIRROR_HORIZONTALLY,
            "!90", Orientation.TRANSVERSE,
            "!180", Orientation.MIRROR_VERTICALLY,
            "!270", Orientation.TRANSPOSE);

    /** Empty for the whole image as it is. What cannot be followed, such as a slanting rotation, is left out. */
    public static Optional<ImageCut> of(String region, String rotation) {
        String plain = region.replace(" ", "");
        String turn = rotation.replaceFirst("\\.0+$", "");
        return Optional.of(new ImageCut(
                        REGION.matcher(plain).matches() ? plain : "full", TURNS.containsKey(turn) ? turn : "0"))
                .filter(cut -> !cut.equals(new ImageCut("full", "0")));
    }

    static Optional<ImageCut> at(URI location) {
        Matcher query = QUERY.matcher(location.toString());
        return location.toString().startsWith(SCHEME_PREFIX) && query.find()
                ? of(query.group(1), query.group(2))
                : Optional.empty();
    }

    /** The descriptor behind the location of a cut. */
    static Entry descriptorAt(URI location) throws IOException {
        URI address = URI.create(QUERY.matcher(location.toString().substring(SCHEME_PREFIX.length()))
                .replaceFirst(""));
        return LinkResolver.file(address, LinkResolver.name(address), -1).build();
    }

    /** This cut of the image that a descriptor stands for. One inside an archive stays whole. */
    public Entry.Builder of(Entry descriptor) {
        URI whole = descriptor.location();
        if (whole.getRawFragment() != null || !ImageCutSource.SCHEMES.contains(SCHEME_PREFIX + whole.getScheme())) {
            return descriptor.toBuilder();
        }
        URI location = URI.create(SCHEME_PREFIX + whole + (whole.getRawQuery() == null ? "?" : "&") + "region=" + region
                + "&rotation=" + rotation);
        Entry.Builder cut = Entry.builder(location, descriptor.name())
                .displayName(descriptor.displayName())
                .contentType(TileDescriptors.IIIF.contentType())
                .remote(descriptor.isRemote())
                .hidden(false)
                .content(new Content() {
                    @Override
                    public InputStream openStream() throws IOException {
                        return descriptor.openStream();
                    }

                    @Override
                    public Optional<String> version() throws IOException {
                        return descriptor.version();
                    }
                });
        descriptor.abilities().lookupAll(OfflineCopy.class).forEach(cut::ability);
        return cut;
    }

    Orientation orientation() {
        return TURNS.getOrDefault(rotation, Orientation.UPRIGHT);
    }

    @Messages("ImageCut.outside=its selector lies outside the image")
    Rectangle within(Size full) throws IOException {
        Rectangle whole = new Rectangle(full.width(), full.height());
        int side = Math.min(full.width(), full.height());
        if (region.equals("full")) {
            return whole;
        } else if (region.equals("square")) {
            return new Rectangle((full.width() - side) / 2, (full.height() - side) / 2, side, side);
        }
        double[] box = Stream.of(region.replace("pct:", "").split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double across = region.startsWith("pct:") ? full.width() / 100.0 : 1;
        double down = region.startsWith("pct:") ? full.height() / 100.0 : 1;
        Rectangle part = new Rectangle2D.Double(box[0] * across, box[1] * down, box[2] * across, box[3] * down)
                .createIntersection(whole)
                .getBounds();
        if (part.isEmpty()) {
            throw new IOException(Bundle.ImageCut_outside());
        }
        return part;
    }
}
