package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.catalog.api.SidecarNaming;
import org.vitrine.catalog.xmp.MarkLayer.Holder;
import org.vitrine.companions.SidecarIndex;
import org.vitrine.containers.RawFormat;
import org.vitrine.marks.api.Marks;
import org.vitrine.sidecars.SidecarFiles;
import org.vitrine.sidecars.XmpText;
import org.vitrine.source.api.Entry;

/** Works out what sidecars should hold. For one run: it remembers the folders that it has listed. */
public final class SidecarWriter {
    private final Map<Path, SidecarIndex> folders = new HashMap<>();
    private final SidecarNaming naming;

    public SidecarWriter(SidecarNaming naming) {
        this.naming = naming;
    }

    /**
     * Sets what differs, and keeps the rest of the sidecar. Empty if nothing needs writing.
     *
     * @param image a local file, not inside an archive
     * @throws IOException also if the sidecar cannot be read, so that it is left alone
     */
    public Optional<SidecarDraft> draft(Entry image, XmpReading now, Marks wanted) throws IOException {
        SidecarFiles sidecars = new SidecarFiles(image.location());
        URI target = choose(image, sidecars);
        Holder holder = LayerCollector.holderOf(target, sidecars);
        Path file = Path.of(target);
        boolean exists = Files.exists(file);
        XMPMeta packet = exists ? XmpPackets.parse(SidecarFiles.read(target)) : XMPMetaFactory.create();
        try {
            byte[] before = XmpPackets.serialise(packet);
            for (MarkField field : MarkField.values()) {
                if (isOutdated(field, now, holder, wanted)) {
                    new PacketLayers(packet, holder, image, now.orientation()).write(field, wanted);
                }
            }
            byte[] after = XmpPackets.serialise(packet);
            if (Arrays.equals(before, after)) {
                return Optional.empty();
            }
            if (exists && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            // Nothing replaces a sidecar that could not be read back.
            PacketLayers written = new PacketLayers(XmpPackets.parse(after), holder, image, now.orientation());
            return Optional.of(new SidecarDraft(image, now.stamp(), file, after, written.read()));
        } catch (XMPException e) {
            throw XmpText.invalid(e);
        }
    }

    /** Whether a newcomer, or a program that reads only its own fields of this sidecar, would see something else. */
    private static boolean isOutdated(MarkField field, XmpReading now, Holder holder, Marks wanted) {
        return field.differs(now.marks(), wanted)
                || now.layers().entrySet().stream()
                        .filter(layer -> layer.getKey().holder() == holder)
                        .map(Map.Entry::getValue)
                        .anyMatch(stated -> stated.states(field) && field.differs(stated.marks(), wanted));
    }

    /** The sidecar that is there, or else a new one, unless writing to it would mark another file too. */
    private URI choose(Entry image, SidecarFiles sidecars) throws IOException {
        List<URI> present = sidecars.findXmp();
        boolean byBaseName = naming == SidecarNaming.BASE_NAME
                || (naming == SidecarNaming.BY_FORMAT && RawFormat.isExtension(image.extension()));
        URI fresh = byBaseName ? sidecars.shareableXmp() : sidecars.ownXmp();
        URI wanted = present.isEmpty() ? fresh : present.get(present.size() - 1);
        return sidecars.isShareable(wanted) && hasNamesake(Path.of(image.location())) ? sidecars.ownXmp() : wanted;
    }

    private boolean hasNamesake(Path image) throws IOException {
        Path folder = Objects.requireNonNull(image.getParent());
        SidecarIndex index = folders.get(folder);
        if (index == null) {
            try (Stream<Path> files = Files.list(folder)) {
                index = new SidecarIndex(
                        files.map(file -> String.valueOf(file.getFileName())).toList());
            }
            folders.put(folder, index);
        }
        return index.hasNamesake(String.valueOf(image.getFileName()));
    }
}
