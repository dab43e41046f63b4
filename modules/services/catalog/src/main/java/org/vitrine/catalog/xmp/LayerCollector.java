package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.catalog.xmp.MarkLayer.Dialect;
import org.vitrine.catalog.xmp.MarkLayer.Holder;
import org.vitrine.image.api.Orientation;
import org.vitrine.marks.api.Marks;
import org.vitrine.sidecars.SidecarFiles;
import org.vitrine.sidecars.TakeoutRecord;
import org.vitrine.sidecars.XmpText;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/** Goes once through an image and the files beside it. */
final class LayerCollector {
    private static final Logger LOG = Logger.getLogger(LayerCollector.class.getName());
    private static final MarkLayer EXIF = new MarkLayer(Holder.IMAGE, Dialect.EXIF);
    private static final MarkLayer IPTC = new MarkLayer(Holder.IMAGE, Dialect.IPTC);

    private final Entry image;
    private final Consumer<Problem> problems;
    private final Map<MarkLayer, StatedMarks> layers = new HashMap<>();
    private final Map<Holder, URI> files = new EnumMap<>(Holder.class);
    private final Set<Holder> unreadable = EnumSet.noneOf(Holder.class);
    private Optional<Orientation> orientation = Optional.empty();
    private Marks flatMarks = Marks.NONE;

    LayerCollector(Entry image, Consumer<Problem> problems) {
        this.image = image;
        this.problems = problems;
    }

    XmpReading read(URI location, SidecarFiles sidecars, String stamp) throws IOException {
        files.put(Holder.IMAGE, location);
        addImage();
        Optional<URI> takeout = sidecars.findTakeout();
        if (takeout.isPresent()) {
            addSidecar(Holder.TAKEOUT, takeout.get());
        }
        for (URI sidecar : sidecars.findXmp()) {
            addSidecar(holderOf(sidecar, sidecars), sidecar);
        }
        return new XmpReading(Map.copyOf(layers), oldestFirst(), Set.copyOf(unreadable), orientation, flatMarks, stamp);
    }

    static Holder holderOf(URI xmp, SidecarFiles sidecars) {
        return sidecars.isShareable(xmp) ? Holder.SHARED_SIDECAR : Holder.OWN_SIDECAR;
    }

    private void addImage() throws IOException {
        EmbeddedXmp embedded = EmbeddedXmp.in(image);
        orientation = embedded.orientation();
        embedded.exifMarks().ifPresent(stated -> layers.put(EXIF, stated));
        embedded.iptc().ifPresent(record -> layers.put(IPTC, record.marks()));
        if (embedded.packet().length > 0) {
            try {
                addPacket(Holder.IMAGE, embedded.packet());
            } catch (IOException e) {
                LOG.log(Level.FINE, "The image is shown without its packet", e);
            }
        }
    }

    private void addSidecar(Holder holder, URI file) throws IOException {
        files.put(holder, file);
        try {
            if (holder == Holder.TAKEOUT) {
                TakeoutRecord.read(file).ifPresent(this::addTakeout);
            } else {
                addPacket(holder, SidecarFiles.read(file));
            }
        } catch (IOException e) {
            Cancellation.check();
            problems.accept(Problem.of(Locations.display(file), e));
            unreadable.add(holder);
        }
    }

    private void addTakeout(TakeoutRecord photo) {
        layers.put(
                new MarkLayer(Holder.TAKEOUT, Dialect.STANDARD),
                StatedMarks.whereSet(Marks.NONE.withFavourite(photo.favourite()).withNote(photo.caption())));
    }

    private void addPacket(Holder holder, byte[] bytes) throws IOException {
        XMPMeta packet = XmpPackets.parse(bytes);
        try {
            Map<MarkLayer, StatedMarks> found = new PacketLayers(packet, holder, image, orientation).read();
            StatedMarks standard = Objects.requireNonNull(found.get(new MarkLayer(holder, Dialect.STANDARD)));
            flatMarks = FlatXmpMarks.over(flatMarks, packet, standard);
            layers.putAll(found);
        } catch (XMPException e) {
            throw XmpText.invalid(e);
        }
    }

    private List<Holder> oldestFirst() throws IOException {
        if (files.size() == 1) {
            return List.copyOf(files.keySet());
        }
        Map<Holder, Instant> written = new EnumMap<>(Holder.class);
        for (Map.Entry<Holder, URI> file : files.entrySet()) {
            written.put(
                    file.getKey(), Sources.resolve(file.getValue()).modified().orElse(Instant.EPOCH));
        }
        return written.entrySet().stream()
                .sorted(Comparator.comparing(Map.Entry<Holder, Instant>::getValue))
                .map(Map.Entry::getKey)
                .toList();
    }
}
