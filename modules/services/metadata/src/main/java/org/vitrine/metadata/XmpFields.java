package org.vitrine.metadata;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPIterator;
import com.adobe.internal.xmp.properties.XMPPropertyInfo;
import com.drew.metadata.Metadata;
import com.drew.metadata.xmp.XmpDirectory;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Flattens XMP: "dc:subject[2]" joins the list under "Subject", and a structure's fields follow its name. */
final class XmpFields {
    private static final Logger LOG = Logger.getLogger(XmpFields.class.getName());
    private static final Pattern BOOKKEEPING =
            Pattern.compile("^xmpMM:|^xmpNote:|DocumentAncestors|NativeDigest|:Thumbnails|/\\??xml:lang$");
    private static final Pattern LAST_INDEX = Pattern.compile("\\[\\d+]$");
    private static final Pattern PREFIX = Pattern.compile("[^/:]+:");
    private static final Pattern WORD_START = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private XmpFields() {}

    static FieldCollector of(Metadata metadata) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        properties(metadata).forEach((path, value) -> {
            if (!BOOKKEEPING.matcher(path).find()) {
                values.computeIfAbsent(LAST_INDEX.matcher(path).replaceFirst(""), property -> new LinkedHashSet<>())
                        .add(value);
            }
        });
        FieldCollector fields = new FieldCollector();
        Map<String, Long> namesakes =
                values.keySet().stream().collect(Collectors.groupingBy(XmpFields::name, Collectors.counting()));
        values.forEach((path, list) -> {
            String name = name(path);
            String schema = namesakes.getOrDefault(name, 0L) > 1 ? " (" + path.split(":")[0] + ")" : "";
            fields.put(name + schema, String.join(", ", list));
        });
        return fields;
    }

    /** Values by path, in the order of the file. */
    static Map<String, String> properties(Metadata metadata) {
        Map<String, String> properties = new LinkedHashMap<>();
        for (XmpDirectory directory : metadata.getDirectoriesOfType(XmpDirectory.class)) {
            try {
                for (XMPIterator all = directory.getXMPMeta().iterator(); all.hasNext(); ) {
                    if (all.next() instanceof XMPPropertyInfo property
                            && property.getPath() != null
                            && property.getValue() != null
                            && !property.getValue().isBlank()) {
                        properties.putIfAbsent(property.getPath(), property.getValue());
                    }
                }
            } catch (XMPException e) {
                LOG.log(Level.FINE, "Unreadable XMP is left out", e);
            }
        }
        return properties;
    }

    private static String name(String path) {
        String bare = PREFIX.matcher(path).replaceAll("");
        return Stream.of(bare.replaceAll("\\[(\\d+)]", " $1").split("/"))
                .filter(step -> !step.isEmpty())
                .map(step -> Character.toUpperCase(step.charAt(0))
                        + WORD_START.matcher(step).replaceAll(" ").substring(1))
                .collect(Collectors.joining(" › "));
    }
}
