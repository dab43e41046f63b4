package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.options.SerializeOptions;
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
import org.vitrine.catalog.api.Marks;
import org.vitrine.companions.SidecarIndex;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.AtomicFile;

/** Brings sidecars up to date, each whole or not at all. For one edit: it remembers the folders that it has listed. */
public final class SidecarWriter {
    private final Map<Path, SidecarIndex> folders = new HashMap<>();

    /**
     * Writes what differs, and keeps the rest of the sidecar. One that cannot be read is left alone.
     *
     * @param location of a local file, not inside an archive
     * @param now what the image's XMP says
     */
    public void write(Entry image, URI location, Marks now, Marks wanted) throws IOException {
        Path file = choose(new XmpSidecars(location));
        boolean exists = Files.exists(file);
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        XMPMeta packet = exists ? XmpSidecars.parse(file.toUri()) : XMPMetaFactory.create();
        try {
            byte[] before = serialise(packet);
            new XmpMarkFields(packet).write(now, wanted);
            if (!now.regions().equals(wanted.regions())) {
                Optional<MwgCoordinates> frame = XmpReader.frameOf(image, EmbeddedXmp.in(image), packet);
                if (frame.isPresent()) {
                    new MwgRegions(packet).write(wanted.regions(), frame.get());
                }
            }
            byte[] after = serialise(packet);
            if (!Arrays.equals(before, after)) {
                // Nothing replaces a sidecar that could not be read back.
                XmpPackets.parse(after);
                AtomicFile.write(file, out -> out.write(after));
            }
        } catch (XMPException e) {
            throw XmpPackets.invalid(e);
        }
    }

    private static byte[] serialise(XMPMeta packet) throws XMPException {
        return XMPMetaFactory.serializeToBuffer(packet, new SerializeOptions().setOmitPacketWrapper(true));
    }

    /** The sidecar that is there, unless writing to it would mark another file too. */
    private Path choose(XmpSidecars sidecars) throws IOException {
        List<URI> present = sidecars.find();
        if (!present.isEmpty()) {
            URI winner = present.get(present.size() - 1);
            if (!sidecars.isShareable(winner) || !hasNamesake(Path.of(sidecars.image()))) {
                return Path.of(winner);
            }
        }
        return Path.of(sidecars.own());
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
