package org.vitrine.app;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.KeyStroke;
import javax.xml.parsers.DocumentBuilderFactory;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The actions and keys that the app's own modules register. */
final class Registered {
    private Registered() {}

    /** By the path of the action's file. */
    static Map<String, Action> actions() {
        return Collections.list(FileUtil.getConfigFile("Actions").getData(true)).stream()
                .filter(file -> file.getName().startsWith("org-vitrine-"))
                .map(FileObject::getPath)
                .collect(Collectors.toMap(path -> path, path -> FileUtil.getConfigObject(path, Action.class)));
    }

    /** The actions that claim each key. Merged layers keep one of two equal names, so each module's own is read. */
    static Map<KeyStroke, Set<String>> claims() throws Exception {
        Map<KeyStroke, Set<String>> claims = new HashMap<>();
        BiConsumer<String, String> claim = (file, action) -> claims.computeIfAbsent(
                        Utilities.stringToKey(file.replace(".shadow", "")), key -> new TreeSet<>())
                .add(action);
        Stream.of("Shortcuts", "Keymaps/NetBeans")
                .flatMap(folder -> Stream.of(FileUtil.getConfigFile(folder).getChildren()))
                .forEach(live -> claim.accept(live.getName(), String.valueOf(live.getAttribute("originalFile"))));
        ClassLoader modules = Lookup.getDefault().lookup(ClassLoader.class);
        for (URL layer : Collections.list(modules.getResources("META-INF/generated-layer.xml"))) {
            if (layer.getPath().contains("/org-vitrine-")) {
                NodeList attributes = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(withoutDocumentType(layer)))
                        .getElementsByTagName("attr");
                for (int index = 0; index < attributes.getLength(); index++) {
                    Element attribute = (Element) attributes.item(index);
                    Element file = (Element) attribute.getParentNode();
                    if (attribute.getAttribute("name").equals("originalFile")
                            && ((Element) file.getParentNode())
                                    .getAttribute("name")
                                    .equals("Shortcuts")) {
                        claim.accept(file.getAttribute("name"), attribute.getAttribute("stringvalue"));
                    }
                }
            }
        }
        return claims;
    }

    /** The parser would fetch it from the web. */
    private static byte[] withoutDocumentType(URL layer) throws IOException {
        try (InputStream in = layer.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceFirst("<!DOCTYPE[^>]*>", "")
                    .getBytes(StandardCharsets.UTF_8);
        }
    }
}
