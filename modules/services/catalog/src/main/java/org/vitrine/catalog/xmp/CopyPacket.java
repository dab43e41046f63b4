package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPIterator;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.XMPUtils;
import com.adobe.internal.xmp.options.IteratorOptions;
import com.adobe.internal.xmp.properties.XMPPropertyInfo;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.catalog.xmp.MarkLayer.Holder;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Marks;
import org.vitrine.sidecars.SidecarFiles;
import org.vitrine.sidecars.TakeoutRecord;
import org.vitrine.sidecars.XmpText;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/**
 * The XMP that goes with a copy. Only the schemas that describe the subject are taken over, since others point at parts
 * of the file, such as a clip or a gain map, or hold edits that would be applied a second time.
 */
public final class CopyPacket {

    private static final Logger LOG = Logger.getLogger(CopyPacket.class.getName());
    private static final Set<String> KEPT_SCHEMAS = Set.of(
            XMPConst.NS_DC,
            XMPConst.NS_XMP,
            XMPConst.NS_XMP_RIGHTS,
            XMPConst.NS_PHOTOSHOP,
            XMPConst.NS_IPTCCORE,
            XMPConst.NS_EXIF,
            XMPConst.NS_EXIF_AUX,
            XMPConst.NS_TIFF,
            "http://cipa.jp/exif/1.0/",
            "http://iptc.org/std/Iptc4xmpExt/2008-02-29/",
            "http://ns.useplus.org/ldf/xmp/1.0/",
            "http://creativecommons.org/ns#",
            "http://ns.google.com/photos/1.0/panorama/",
            XmpNamespace.LIGHTROOM.uri,
            XmpNamespace.VITRINE.uri);

    /** Those that describe the old pixels. */
    private static final Pattern DROPPED_PROPERTY = Pattern.compile(
            "tiff:(?!Make$|Model$).*|dc:format|xmp:Thumbnails|photoshop:(ColorMode|ICCProfile|DocumentAncestors|History)"
                    + "|exif:(Pixel.Dimension|ColorSpace|SubjectArea|SubjectLocation|NativeDigest)|\\w+:ImageRegion");

    private final Entry image;
    private final EmbeddedXmp embedded;
    private final XMPMeta packet = XMPMetaFactory.create();
    private final Marks inFile;
    private final Marks marks;

    /** @param known empty if the catalog could not be read */
    public CopyPacket(Entry image, Optional<Marks> known) throws IOException {
        this.image = image;
        embedded = EmbeddedXmp.in(image);
        List<StatedMarks> layers = new ArrayList<>();
        embedded.exifMarks().ifPresent(layers::add);
        embedded.iptc().map(IptcRecord::marks).ifPresent(layers::add);
        boolean local = !image.isRemote() && "file".equals(image.location().getScheme());
        try {
            XMPMeta own = parseOrEmpty(embedded.packet());
            layers.addAll(
                    new TreeMap<>(new PacketLayers(own, Holder.IMAGE, image, embedded.orientation()).read()).values());
            takeRights();
            takeOver(own);
            if (local) {
                takeOver(new SidecarFiles(image.location()));
            }
        } catch (XMPException e) {
            throw XmpText.invalid(e);
        }
        inFile = StatedMarks.stack(layers, Marks.NONE);
        // The catalog has taken in what a local file says, and never reads a remote one.
        marks = known.filter(stored -> local)
                .orElse(StatedMarks.stack(List.of(StatedMarks.whereSet(known.orElse(Marks.NONE))), inFile));
    }

    public byte[] forNewPixels(Size copy) throws IOException {
        try {
            writeMarksBut(Set.of(MarkField.REGIONS, MarkField.ROTATION));
            if (!marks.regions().isEmpty()) {
                Orientation backToUpright = QuarterTurns.after(Orientation.UPRIGHT, (360 - marks.rotation()) % 360);
                Size upright = ImageProvider.getDefault().describe(image, 0).size();
                MwgRegions regions = new MwgRegions(packet);
                regions.setAppliedTo(copy);
                regions.write(marks.regions(), new MwgCoordinates(upright, backToUpright));
            }
            return childrenOf(packet, null).isEmpty() ? new byte[0] : XmpPackets.serialiseForEmbedding(packet);
        } catch (XMPException e) {
            throw XmpText.invalid(e);
        }
    }

    public Optional<byte[]> forSameFile() throws IOException {
        if (Stream.of(MarkField.values()).noneMatch(field -> field.differs(marks, inFile))) {
            return Optional.empty();
        }
        try {
            writeMarksBut(Set.of());
            return Optional.of(XmpPackets.serialise(packet));
        } catch (XMPException e) {
            throw XmpText.invalid(e);
        }
    }

    private void writeMarksBut(Set<MarkField> others) throws IOException, XMPException {
        PacketLayers layers = new PacketLayers(packet, Holder.OWN_SIDECAR, image, embedded.orientation());
        Marks takenOver = StatedMarks.stack(new TreeMap<>(layers.read()).values(), Marks.NONE);
        for (MarkField field : MarkField.values()) {
            if (!others.contains(field) && (field.differs(marks, takenOver) || field.differs(marks, inFile))) {
                layers.write(field, marks);
            }
        }
    }

    /** Not every format of a copy has a place for IPTC. */
    private void takeRights() throws XMPException {
        IptcRecord iptc = embedded.iptc().orElse(null);
        if (iptc != null && !iptc.creators().isEmpty()) {
            new XmpPropertyPath(packet, XmpNamespace.DUBLIN_CORE, "creator").setSequence(iptc.creators());
        }
        if (iptc != null && !iptc.copyright().isEmpty()) {
            packet.setLocalizedText(
                    XMPConst.NS_DC, "rights", null, XMPConst.X_DEFAULT, XmpPropertyPath.legal(iptc.copyright()));
        }
    }

    private void takeOver(SidecarFiles sidecars) throws IOException, XMPException {
        Optional<URI> takeout = sidecars.findTakeout();
        try {
            Optional<Instant> taken = takeout.isEmpty()
                    ? Optional.empty()
                    : TakeoutRecord.read(takeout.get()).flatMap(TakeoutRecord::taken);
            if (taken.isPresent()) {
                packet.setProperty(
                        XMPConst.NS_EXIF, "DateTimeOriginal", taken.get().toString());
            }
            for (URI sidecar : sidecars.findXmp()) {
                takeOver(parseOrEmpty(SidecarFiles.read(sidecar)));
            }
        } catch (IOException e) {
            Cancellation.check();
            LOG.log(Level.FINE, "Reading the marks reports this sidecar", e);
        }
    }

    private void takeOver(XMPMeta source) throws XMPException {
        for (XMPPropertyInfo schema : childrenOf(source, null)) {
            String namespace = schema.getNamespace();
            for (XMPPropertyInfo property : childrenOf(source, namespace)) {
                if (!KEPT_SCHEMAS.contains(namespace)
                        || DROPPED_PROPERTY.matcher(property.getPath()).matches()) {
                    source.deleteProperty(namespace, property.getPath());
                }
            }
        }
        XMPUtils.appendProperties(source, packet, /* doAllProperties= */ true, /* replaceOldValues= */ true);
    }

    /** The schemas of a packet, or the properties of one schema. */
    private static List<XMPPropertyInfo> childrenOf(XMPMeta packet, @Nullable String namespace) throws XMPException {
        List<XMPPropertyInfo> children = new ArrayList<>();
        XMPIterator nodes = packet.iterator(namespace, null, new IteratorOptions().setJustChildren(true));
        while (nodes.hasNext()) {
            children.add((XMPPropertyInfo) nodes.next());
        }
        return children;
    }

    private static XMPMeta parseOrEmpty(byte[] bytes) {
        try {
            return XmpPackets.parse(bytes);
        } catch (IOException e) {
            LOG.log(Level.FINE, "The copy goes without what cannot be read", e);
            return XMPMetaFactory.create();
        }
    }
}
