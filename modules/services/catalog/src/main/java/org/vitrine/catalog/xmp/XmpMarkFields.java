package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.properties.XMPProperty;
import java.util.List;
import java.util.Optional;
import org.vitrine.image.api.Orientation;
import org.vitrine.marks.api.Marks;

/** The marks in one packet that have a single value. */
record XmpMarkFields(XMPMeta packet) {
    private static final List<String> DARKTABLE_LABELS = List.of("Red", "Yellow", "Green", "Blue", "Purple");
    private static final List<String> DIGIKAM_LABELS =
            List.of("", "Red", "Orange", "Yellow", "Green", "Blue", "Purple", "Grey", "Black", "White");
    private static final int NOT_PICKED = 0;
    private static final int PICK_REJECTED = 1;
    private static final int PICK_ACCEPTED = 3;

    Optional<Boolean> readFavourite() throws XMPException {
        return favourite().text().map(Boolean::parseBoolean);
    }

    Optional<Integer> readStars() throws XMPException {
        return rating().number().map(stars ->
                (int) Math.max(Marks.REJECTED, Math.min(Marks.MOST_STARS, Math.round(stars))));
    }

    Optional<Integer> readRating() throws XMPException {
        return isPicked(PICK_REJECTED) ? Optional.of(Marks.REJECTED) : readStars();
    }

    Optional<Boolean> readAccepted() throws XMPException {
        return pick().exists() ? Optional.of(isPicked(PICK_ACCEPTED)) : Optional.empty();
    }

    Optional<String> readLabel() throws XMPException {
        return label().text().map(String::strip);
    }

    Optional<String> readDarktableLabel() throws XMPException {
        Optional<String> label = Optional.empty();
        for (XmpPropertyPath number : darktableLabels().items()) {
            label = label.isPresent() ? label : named(number, DARKTABLE_LABELS);
        }
        return label;
    }

    Optional<String> readDigikamLabel() throws XMPException {
        return named(digikamLabel(), DIGIKAM_LABELS);
    }

    Optional<String> readNote() throws XMPException {
        return Optional.ofNullable(packet.getLocalizedText(XMPConst.NS_DC, "description", null, XMPConst.X_DEFAULT))
                .map(XMPProperty::getValue)
                .map(note -> note.isBlank() ? "" : note);
    }

    Optional<Orientation> readOrientation() throws XMPException {
        return orientation()
                .number()
                .map(Double::intValue)
                .filter(value -> value >= 1 && value <= Orientation.values().length)
                .map(Orientation::ofExif);
    }

    /** Whether darktable has had a hand in it. It leaves its labels out when there are none. */
    boolean isDarktables() {
        return darktableLabels().exists()
                || new XmpPropertyPath(packet, XmpNamespace.DARKTABLE, "xmp_version").exists();
    }

    void writeFavourite(Marks wanted) throws XMPException {
        favourite().set(wanted.favourite() ? XMPConst.TRUESTR : XMPConst.FALSESTR);
        writePick(wanted);
    }

    void writeRating(Marks wanted) throws XMPException {
        rating().set(wanted.rating());
        writePick(wanted);
    }

    void writeLabel(String name) throws XMPException {
        label().set(name);
        if (digikamLabel().exists()) {
            digikamLabel().set(Math.max(0, DIGIKAM_LABELS.indexOf(name)));
        }
        if (isDarktables()) {
            int index = DARKTABLE_LABELS.indexOf(name);
            darktableLabels().setSequence(index < 0 ? List.of() : List.of(Integer.toString(index)));
        }
    }

    void writeNote(String note) throws XMPException {
        packet.setLocalizedText(XMPConst.NS_DC, "description", null, XMPConst.X_DEFAULT, XmpPropertyPath.legal(note));
    }

    void writeOrientation(Orientation shown) throws XMPException {
        orientation().set(List.of(Orientation.values()).indexOf(shown) + 1);
    }

    /** "Pending" means nothing here, so it stays unless the image is rejected or a favourite. */
    private void writePick(Marks wanted) throws XMPException {
        int value = wanted.rating() == Marks.REJECTED ? PICK_REJECTED : wanted.favourite() ? PICK_ACCEPTED : NOT_PICKED;
        if (pick().exists() && (value != NOT_PICKED || isPicked(PICK_REJECTED) || isPicked(PICK_ACCEPTED))) {
            pick().set(value);
        }
    }

    private boolean isPicked(int value) throws XMPException {
        return pick().number().filter(number -> number == value).isPresent();
    }

    private static Optional<String> named(XmpPropertyPath number, List<String> names) throws XMPException {
        return number.number()
                .map(Double::intValue)
                .filter(index -> index >= 0 && index < names.size())
                .map(names::get);
    }

    private XmpPropertyPath favourite() {
        return new XmpPropertyPath(packet, XmpNamespace.VITRINE, "Favourite");
    }

    private XmpPropertyPath rating() {
        return new XmpPropertyPath(packet, XmpNamespace.XMP, "Rating");
    }

    private XmpPropertyPath pick() {
        return new XmpPropertyPath(packet, XmpNamespace.DIGIKAM, "PickLabel");
    }

    private XmpPropertyPath label() {
        return new XmpPropertyPath(packet, XmpNamespace.XMP, "Label");
    }

    private XmpPropertyPath darktableLabels() {
        return new XmpPropertyPath(packet, XmpNamespace.DARKTABLE, "colorlabels");
    }

    private XmpPropertyPath digikamLabel() {
        return new XmpPropertyPath(packet, XmpNamespace.DIGIKAM, "ColorLabel");
    }

    private XmpPropertyPath orientation() {
        return new XmpPropertyPath(packet, XmpNamespace.TIFF, "Orientation");
    }
}
