package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPPathFactory;
import com.adobe.internal.xmp.options.PropertyOptions;
import com.adobe.internal.xmp.properties.XMPProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A place in a packet, which may or may not hold something. */
record XmpPropertyPath(XMPMeta packet, XmpNamespace schema, String path) {
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]");

    XmpPropertyPath field(XmpNamespace namespace, String name) throws XMPException {
        return new XmpPropertyPath(packet, schema, path + XMPPathFactory.composeStructFieldPath(namespace.uri, name));
    }

    boolean exists() {
        return packet.doesPropertyExist(schema.uri, path);
    }

    Optional<String> text() throws XMPException {
        return Optional.ofNullable(packet.getProperty(schema.uri, path)).map(XMPProperty::getValue);
    }

    /** Empty also if the text is not a number. */
    Optional<Double> number() throws XMPException {
        try {
            return text().map(Double::valueOf).filter(Double::isFinite);
        } catch (NumberFormatException notNumeric) {
            return Optional.empty();
        }
    }

    /** The items of an array. A plain value counts as one item. */
    List<XmpPropertyPath> items() throws XMPException {
        XMPProperty whole = packet.getProperty(schema.uri, path);
        if (whole == null || !whole.getOptions().isArray()) {
            return whole == null ? List.of() : List.of(this);
        }
        return IntStream.rangeClosed(1, packet.countArrayItems(schema.uri, path))
                .mapToObj(index -> new XmpPropertyPath(packet, schema, path + "[" + index + "]"))
                .toList();
    }

    List<String> texts() throws XMPException {
        List<String> texts = new ArrayList<>();
        for (XmpPropertyPath item : items()) {
            item.text().ifPresent(texts::add);
        }
        return texts;
    }

    void set(Object value) throws XMPException {
        packet.setProperty(schema.uri, path, legal(value.toString()));
    }

    /** An array that is there keeps its kind; a new one is a bag. */
    void setTexts(List<String> texts) throws XMPException {
        XMPProperty old = packet.getProperty(schema.uri, path);
        setArray(texts, old != null && old.getOptions().isArrayOrdered());
    }

    void setSequence(List<String> texts) throws XMPException {
        setArray(texts, true);
    }

    private void setArray(List<String> texts, boolean ordered) throws XMPException {
        delete();
        packet.setProperty(
                schema.uri, path, null, new PropertyOptions().setArray(true).setArrayOrdered(ordered));
        for (String text : texts) {
            packet.appendArrayItem(schema.uri, path, legal(text));
        }
    }

    XmpPropertyPath appendStruct() throws XMPException {
        PropertyOptions bag = exists() ? null : new PropertyOptions().setArray(true);
        packet.appendArrayItem(schema.uri, path, bag, null, new PropertyOptions().setStruct(true));
        return new XmpPropertyPath(packet, schema, path + "[" + packet.countArrayItems(schema.uri, path) + "]");
    }

    void delete() {
        packet.deleteProperty(schema.uri, path);
    }

    static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll(" ");
    }
}
