package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.properties.XMPProperty;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.catalog.api.Marks;

/** The marks in one packet, but for its regions. */
record XmpMarkFields(XMPMeta packet) {
    private static final List<String> DARKTABLE_LABELS = List.of("Red", "Yellow", "Green", "Blue", "Purple");
    private static final List<String> DIGIKAM_LABELS =
            List.of("", "Red", "Orange", "Yellow", "Green", "Blue", "Purple", "Grey", "Black", "White");

    /** The marks with each field replaced that this packet has, even as an empty one. */
    Marks over(Marks below) throws XMPException {
        return new Marks(
                favourite().text().map(Boolean::parseBoolean).orElse(below.favourite()),
                rating().number()
                        .map(stars -> (int) Math.max(Marks.REJECTED, Math.min(Marks.MOST_STARS, Math.round(stars))))
                        .orElse(below.rating()),
                readLabel().orElse(below.label()),
                readTags().orElse(below.tags()),
                readNote().orElse(below.note()),
                below.regions());
    }

    /** Sets the fields that differ from what the image's XMP says now, and leaves the others as they are. */
    void write(Marks now, Marks wanted) throws XMPException {
        if (now.favourite() != wanted.favourite()) {
            favourite().set(wanted.favourite() ? XMPConst.TRUESTR : XMPConst.FALSESTR);
        }
        if (now.rating() != wanted.rating()) {
            rating().set(wanted.rating());
        }
        if (!now.label().equals(wanted.label())) {
            writeLabel(wanted.label());
        }
        if (!now.tags().equals(wanted.tags())) {
            subject().setTexts(wanted.tags());
            for (Hierarchy hierarchy : hierarchies()) {
                hierarchy.update(now, wanted);
            }
        }
        if (!now.note().equals(wanted.note())) {
            packet.setLocalizedText(
                    XMPConst.NS_DC, "description", null, XMPConst.X_DEFAULT, XmpPropertyPath.legal(wanted.note()));
        }
    }

    private Optional<String> readLabel() throws XMPException {
        Optional<String> label = label().text().map(String::strip);
        if (label.isPresent()) {
            return label;
        }
        for (XmpPropertyPath number : darktableLabels().items()) {
            label = label.isPresent() ? label : named(number, DARKTABLE_LABELS);
        }
        return label.isPresent() ? label : named(digikamLabel(), DIGIKAM_LABELS);
    }

    private static Optional<String> named(XmpPropertyPath number, List<String> names) throws XMPException {
        return number.number()
                .map(Double::intValue)
                .filter(index -> index >= 0 && index < names.size())
                .map(names::get);
    }

    private void writeLabel(String name) throws XMPException {
        label().set(name);
        if (digikamLabel().exists()) {
            digikamLabel().set(Math.max(0, DIGIKAM_LABELS.indexOf(name)));
        }
        if (darktableLabels().exists()) {
            int index = DARKTABLE_LABELS.indexOf(name);
            darktableLabels().setTexts(index < 0 ? List.of() : List.of(Integer.toString(index)));
        }
    }

    private Optional<List<String>> readTags() throws XMPException {
        List<String> tags = subject().texts();
        for (Hierarchy hierarchy : hierarchies()) {
            tags = tags.isEmpty() ? hierarchy.leaves() : tags;
        }
        return tags.isEmpty() && !subject().exists() ? Optional.empty() : Optional.of(tags);
    }

    private Optional<String> readNote() throws XMPException {
        return Optional.ofNullable(packet.getLocalizedText(XMPConst.NS_DC, "description", null, XMPConst.X_DEFAULT))
                .map(XMPProperty::getValue)
                .map(note -> note.isBlank() ? "" : note);
    }

    private XmpPropertyPath favourite() {
        return new XmpPropertyPath(packet, XmpNamespace.VITRINE, "Favourite");
    }

    private XmpPropertyPath rating() {
        return new XmpPropertyPath(packet, XmpNamespace.XMP, "Rating");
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

    private XmpPropertyPath subject() {
        return new XmpPropertyPath(packet, XmpNamespace.DUBLIN_CORE, "subject");
    }

    private List<Hierarchy> hierarchies() {
        return List.of(
                new Hierarchy(new XmpPropertyPath(packet, XmpNamespace.LIGHTROOM, "hierarchicalSubject"), '|'),
                new Hierarchy(new XmpPropertyPath(packet, XmpNamespace.DIGIKAM, "TagsList"), '/'));
    }

    /** Keywords as paths. Their programs read these first, so they must agree with the flat list. */
    private record Hierarchy(XmpPropertyPath paths, char separator) {

        List<String> leaves() throws XMPException {
            return paths.texts().stream().map(this::leaf).toList();
        }

        void update(Marks now, Marks wanted) throws XMPException {
            if (paths.exists()) {
                Stream<String> kept = paths.texts().stream()
                        .filter(path ->
                                !Stream.of(path, leaf(path)).anyMatch(tag -> now.hasTag(tag) && !wanted.hasTag(tag)));
                Stream<String> added = wanted.tags().stream().filter(tag -> !now.hasTag(tag));
                paths.setTexts(Stream.concat(kept, added).distinct().toList());
            }
        }

        private String leaf(String path) {
            return path.substring(path.lastIndexOf(separator) + 1);
        }
    }
}
