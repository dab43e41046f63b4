package org.vitrine.source.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;

/**
 * Turns an archive's flat paths into a tree in which every entry has a place of its own. Each node has a key, which
 * goes into its location and is read in the detected code page, and a name, which is read in the chosen one. So marks
 * survive a change of code page.
 */
final class TreeBuilder {
    private static final int MAX_DEPTH = 128;
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
    private static final Set<String> NO_NAMES = Set.of("", ".", "..");

    private final ArchiveNode.Directory root = new ArchiveNode.Directory("");
    private final List<Namesake> namesakes = new ArrayList<>();
    private int nodes;

    /** A file whose key was taken. */
    private record Namesake(Map<String, ArchiveNode> siblings, String key, ArchiveNode.Leaf file) {}

    @Messages("TreeBuilder.unnamed=Unnamed")
    void add(String keyPath, String namePath, Member member) throws IOException {
        List<String> names = split(namePath);
        List<String> keys = keyPath.equals(namePath) ? names : split(keyPath);
        if (keys.size() != names.size()) {
            // The second byte of a two-byte character was taken for a backslash.
            keys = names;
        }
        boolean folder = member.isMarkedAsFolder()
                || (member.size() == 0 && (namePath.endsWith("/") || namePath.endsWith("\\")));
        if (names.isEmpty()) {
            if (!folder) {
                addFile(root, Bundle.TreeBuilder_unnamed(), new ArchiveNode.Leaf(Bundle.TreeBuilder_unnamed(), member));
            }
            return;
        }
        int last = names.size() - 1;
        ArchiveNode.Directory parent = root;
        for (int i = 0; i < last; i++) {
            parent = directory(parent, keys.get(i), names.get(i));
        }
        if (folder) {
            ArchiveNode.Directory own = directory(parent, keys.get(last), names.get(last));
            parent.children().put(keys.get(last), new ArchiveNode.Directory(own.name(), member, own.children()));
        } else {
            addFile(parent, keys.get(last), new ArchiveNode.Leaf(names.get(last), member));
        }
    }

    /** Namesakes are numbered last, so that they never take the name of a real entry. */
    ArchiveNode.Directory build() {
        IdentityHashMap<Map<String, ArchiveNode>, Map<String, Integer>> lastNumbers = new IdentityHashMap<>();
        for (Namesake namesake : namesakes) {
            Map<String, Integer> numbers =
                    lastNumbers.computeIfAbsent(namesake.siblings(), siblings -> new HashMap<>());
            int number = numbers.getOrDefault(namesake.key(), 1) + 1;
            while (namesake.siblings().containsKey(numbered(namesake.key(), number))) {
                number++;
            }
            numbers.put(namesake.key(), number);
            ArchiveNode.Leaf file = namesake.file();
            namesake.siblings()
                    .put(
                            numbered(namesake.key(), number),
                            new ArchiveNode.Leaf(numbered(file.name(), number), file.member()));
        }
        return root;
    }

    int nodes() {
        return nodes;
    }

    private void addFile(ArchiveNode.Directory parent, String key, ArchiveNode.Leaf file) throws IOException {
        CentralDirectory.checkCount(++nodes);
        if (parent.children().putIfAbsent(key, file) != null) {
            namesakes.add(new Namesake(parent.children(), key, file));
        }
    }

    private ArchiveNode.Directory directory(ArchiveNode.Directory parent, String key, String name) throws IOException {
        ArchiveNode present = parent.children().get(key);
        if (present instanceof ArchiveNode.Directory directory) {
            return directory;
        }
        if (present instanceof ArchiveNode.Leaf file) {
            namesakes.add(new Namesake(parent.children(), key, file));
        }
        CentralDirectory.checkCount(++nodes);
        ArchiveNode.Directory directory = new ArchiveNode.Directory(name);
        parent.children().put(key, directory);
        return directory;
    }

    @Messages({"# {0} - the limit", "TreeBuilder.tooDeep=its folders are nested past the limit of {0} deep"})
    private static List<String> split(String path) throws IOException {
        List<String> names = SEPARATOR
                .splitAsStream(path)
                .filter(name -> !NO_NAMES.contains(name))
                .toList();
        if (names.size() > MAX_DEPTH) {
            throw new IOException(Bundle.TreeBuilder_tooDeep(MAX_DEPTH));
        }
        return names;
    }

    private static String numbered(String name, int number) {
        int dot = name.lastIndexOf('.');
        int end = dot > 0 ? dot : name.length();
        return name.substring(0, end) + " (" + number + ")" + name.substring(end);
    }
}
