package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.vitrine.catalog.xmp.MarkLayer.Dialect;
import org.vitrine.catalog.xmp.MarkLayer.Holder;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/**
 * The layers in one packet about an image.
 *
 * @param orientation the image's own, if its format is known
 */
record PacketLayers(XMPMeta packet, Holder holder, Entry image, Optional<Orientation> orientation) {

    Map<MarkLayer, StatedMarks> read() throws IOException, XMPException {
        XmpMarkFields fields = new XmpMarkFields(packet);
        Map<MarkLayer, StatedMarks> layers = new HashMap<>();
        layers.put(new MarkLayer(holder, Dialect.STANDARD), standard(fields));
        if (fields.isDarktables()) {
            layers.put(
                    new MarkLayer(holder, Dialect.DARKTABLE),
                    StatedMarks.NOTHING.with(MarkField.LABEL, fields.readDarktableLabel(), Marks::withLabel));
        }
        layers.put(
                new MarkLayer(holder, Dialect.DIGIKAM),
                StatedMarks.NOTHING
                        .with(MarkField.FAVOURITE, fields.readAccepted(), Marks::withFavourite)
                        .with(MarkField.LABEL, fields.readDigikamLabel(), Marks::withLabel)
                        .with(MarkField.TAGS, new XmpKeywords(packet).readDigikam(), Marks::withTags));
        return layers;
    }

    /** Sets one field in every dialect that the packet uses. */
    void write(MarkField field, Marks wanted) throws IOException, XMPException {
        XmpMarkFields fields = new XmpMarkFields(packet);
        switch (field) {
            case FAVOURITE -> fields.writeFavourite(wanted);
            case RATING -> fields.writeRating(wanted);
            case LABEL -> fields.writeLabel(wanted.label());
            case TAGS -> new XmpKeywords(packet).write(wanted.tags());
            case NOTE -> fields.writeNote(wanted.note());
            case REGIONS -> {
                Optional<MwgCoordinates> frame = frame();
                if (frame.isPresent()) {
                    new MwgRegions(packet).write(wanted.regions(), frame.get());
                }
            }
            case ROTATION -> {
                if (orientation.isPresent()) {
                    fields.writeOrientation(QuarterTurns.after(orientation.get(), wanted.rotation()));
                }
            }
        }
    }

    private StatedMarks standard(XmpMarkFields fields) throws IOException, XMPException {
        // The image's own packet only repeats its orientation, and often an outdated one.
        Optional<Orientation> shown = holder == Holder.IMAGE ? Optional.empty() : fields.readOrientation();
        MwgRegions regions = new MwgRegions(packet);
        Optional<MwgCoordinates> frame = regions.exist() ? frame() : Optional.empty();
        return StatedMarks.NOTHING
                .with(MarkField.FAVOURITE, fields.readFavourite(), Marks::withFavourite)
                .with(MarkField.RATING, fields.readRating(), Marks::withRating)
                .with(MarkField.LABEL, fields.readLabel().map(LabelNames::inEnglish), Marks::withLabel)
                .with(MarkField.TAGS, new XmpKeywords(packet).readStandard(), Marks::withTags)
                .with(MarkField.NOTE, fields.readNote(), Marks::withNote)
                .with(
                        MarkField.REGIONS,
                        frame.isPresent() ? Optional.of(regions.read(frame.get())) : Optional.empty(),
                        Marks::withRegions)
                .with(
                        MarkField.ROTATION,
                        orientation.flatMap(own -> shown.flatMap(turned -> QuarterTurns.between(own, turned))),
                        Marks::withRotation);
    }

    /** Where no decoder reads the image, the size in the packet stands in. */
    private Optional<MwgCoordinates> frame() throws IOException, XMPException {
        Orientation upright =
                orientation.orElse(new XmpMarkFields(packet).readOrientation().orElse(Orientation.UPRIGHT));
        try {
            return Optional.of(new MwgCoordinates(
                    ImageProvider.getDefault().describe(image, 0).size(), upright));
        } catch (IOException e) {
            Cancellation.check();
            return new MwgRegions(packet).appliedTo().map(stored -> new MwgCoordinates(upright.apply(stored), upright));
        }
    }
}
