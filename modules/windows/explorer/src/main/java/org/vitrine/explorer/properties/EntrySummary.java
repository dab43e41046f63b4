package org.vitrine.explorer.properties;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.GalleryTitles;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/**
 * What a person wants to know of a picture or a folder at a glance. A line that would be empty is left out.
 *
 * @param when the clock where it was taken, or else its file's time
 * @param photograph the camera, the lens and the exposure
 * @param file its size in pixels and in bytes
 * @param credits what a gallery says of it, by the name of each part
 * @param histogram the bins of each channel; none if it has no pixels
 */
record EntrySummary(
        String title,
        String when,
        List<String> photograph,
        String file,
        Map<String, String> credits,
        List<List<Integer>> histogram) {
    private static final Logger LOG = Logger.getLogger(EntrySummary.class.getName());
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT);
    private static final List<String> CREDITS = List.of("description", "attribution", "rights");
    private static final String BETWEEN = "  ·  ";
    private static final int BINS = 64;

    /** With what the listing gave. */
    static EntrySummary listed(Entry entry) {
        return of(entry, MetadataReader.Facts.NONE, Optional.empty());
    }

    /** Blocks. What cannot be read is left out, and the full sheet says why. */
    static EntrySummary read(Entry entry) throws InterruptedIOException {
        if (entry.isLocked()) {
            return listed(entry);
        }
        Entry loaded = Attributes.load(GalleryTitles.titled(entry), creditAttributes());
        MetadataReader.Facts facts = MetadataReader.Facts.NONE;
        Optional<Picture> picture = Optional.empty();
        try {
            if (entry.isMedia()) {
                facts = MetadataReader.getDefault().facts(entry, true);
            }
        } catch (IOException e) {
            Cancellation.check();
            LOG.log(Level.FINE, "Its pixels may be sound", e);
        }
        try {
            if (entry.isMedia()) {
                picture = Optional.of(
                        ImageProvider.getDefault().load(new Request.Thumbnail(entry, Request.Thumbnail.SMALL)));
            }
        } catch (IOException e) {
            Cancellation.check();
            LOG.log(Level.FINE, "Its tile reports this", e);
        }
        return of(loaded, facts, picture);
    }

    @Messages({
        "# {0} - a time",
        "EntrySummary.modified=Modified {0}",
        "# {0} - a number",
        "EntrySummary.iso=ISO {0,number,#}",
        "# {0} - width",
        "# {1} - height",
        "EntrySummary.pixels={0,number,#} × {1,number,#}"
    })
    private static EntrySummary of(Entry entry, MetadataReader.Facts facts, Optional<Picture> picture) {
        Optional<Description> description = picture.map(Picture::description).filter(known -> !known.standIn());
        Map<String, String> credits = new LinkedHashMap<>();
        creditAttributes().forEach(attribute -> credits.put(attribute.displayName(), attribute.text(entry)));
        credits.values().removeIf(String::isEmpty);
        return new EntrySummary(
                entry.displayName(),
                facts.clock()
                        .map(WHEN::format)
                        .or(() -> entry.modified()
                                .map(time -> Bundle.EntrySummary_modified(
                                        WHEN.format(LocalDateTime.ofInstant(time, ZoneId.systemDefault())))))
                        .orElse(""),
                Stream.of(
                                joined(facts.camera(), facts.lens()),
                                joined(facts.exposure(), facts.iso() > 0 ? Bundle.EntrySummary_iso(facts.iso()) : ""))
                        .filter(line -> !line.isEmpty())
                        .toList(),
                joined(
                        description
                                .map(Description::size)
                                .or(facts::size)
                                .map(size -> Bundle.EntrySummary_pixels(size.width(), size.height()))
                                .orElse(""),
                        description.map(Description::format).orElse(""),
                        entry.hasContent() ? Attributes.SIZE.text(entry) : ""),
                credits,
                picture.map(Picture::image).map(EntrySummary::histogramOf).orElse(List.of()));
    }

    private static List<Attribute<?>> creditAttributes() {
        return CREDITS.stream().flatMap(id -> Attributes.byId(id).stream()).toList();
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(BETWEEN));
    }

    private static List<List<Integer>> histogramOf(BufferedImage thumbnail) {
        int[][] bins = new int[3][BINS];
        for (int pixel :
                thumbnail.getRGB(0, 0, thumbnail.getWidth(), thumbnail.getHeight(), null, 0, thumbnail.getWidth())) {
            for (int channel = 0; channel < bins.length; channel++) {
                bins[channel][((pixel >> (16 - 8 * channel)) & 0xFF) * BINS / 256]++;
            }
        }
        boolean grey = Arrays.equals(bins[0], bins[1]) && Arrays.equals(bins[0], bins[2]);
        return Stream.of(bins)
                .limit(grey ? 1 : bins.length)
                .map(counts -> IntStream.of(counts).boxed().toList())
                .toList();
    }
}
