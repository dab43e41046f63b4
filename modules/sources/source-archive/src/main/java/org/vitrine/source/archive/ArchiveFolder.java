package org.vitrine.source.archive;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.Folder;

/**
 * The top of an archive, or a folder inside it.
 *
 * @param path the keys that lead to it
 */
record ArchiveFolder(Archive archive, List<String> path) implements Folder {
    /** macOS keeps the extended attributes of "a.jpg" in "._a.jpg". */
    static final String RESOURCE_FORK_PREFIX = "._";

    private static final Set<String> MAC_LITTER = Set.of("__MACOSX", "Icon\r");

    @Override
    public void list(EntrySink sink) throws IOException {
        ArchiveIndex index = archive.index();
        Entry self = self();
        for (Map.Entry<String, ArchiveNode> child : children(index).entrySet()) {
            sink.accept(entry(index, self, child.getKey(), child.getValue()));
        }
        if (path.isEmpty()) {
            index.damage().ifPresent(damage -> sink.problem(Problem.of(self, damage)));
        }
    }

    /** Finds a child by the name in its location, or else by the one that it shows. */
    @Override
    public Optional<Entry> child(String name) throws IOException {
        ArchiveIndex index = archive.index();
        Map<String, ArchiveNode> children = children(index);
        ArchiveNode byKey = children.get(name);
        if (byKey != null) {
            return Optional.of(entry(index, self(), name, byKey));
        }
        return children.entrySet().stream()
                .filter(child -> child.getValue().name().equals(name))
                .findFirst()
                .map(child -> entry(index, self(), child.getKey(), child.getValue()));
    }

    private Map<String, ArchiveNode> children(ArchiveIndex index) throws IOException {
        if (index.find(path).orElse(null) instanceof ArchiveNode.Directory directory) {
            return directory.children();
        }
        throw new NoSuchFileException(String.join("/", path));
    }

    private Entry self() {
        Entry folder = archive.entry();
        for (String key : path) {
            folder = Entry.builder(folder.childLocation(key), key).folder(this).build();
        }
        return folder;
    }

    private Entry entry(ArchiveIndex index, Entry parent, String key, ArchiveNode node) {
        Entry.Builder entry = Entry.builder(parent.childLocation(key), node.name());
        List<String> childPath = Stream.concat(path.stream(), Stream.of(key)).toList();
        if (MAC_LITTER.contains(node.name())) {
            entry.hidden(true);
        }
        if (node instanceof ArchiveNode.Directory directory) {
            entry.folder(new ArchiveFolder(archive, childPath)).ability(archive.codePage());
            Optional.ofNullable(directory.member()).ifPresent(member -> describe(member, entry));
        } else if (node instanceof ArchiveNode.Leaf file) {
            Member member = file.member();
            entry.content(new MemberContent(
                            archive, childPath, member, index.version(), index.password(), index.unpacker()))
                    .size(member.size())
                    .link(member.isLink())
                    .contentType(typeDespiteName(file));
            describe(member, entry);
        }
        return entry.build();
    }

    private static void describe(Member member, Entry.Builder entry) {
        entry.modified(member.times().modified())
                .accessed(member.times().accessed())
                .created(member.times().created());
        if (member.isHidden()) {
            entry.hidden(true);
        }
    }

    private static @Nullable String typeDespiteName(ArchiveNode.Leaf file) {
        if (file.member().isLink()) {
            return "inode/symlink";
        }
        return file.name().startsWith(RESOURCE_FORK_PREFIX) ? "application/applefile" : null;
    }
}
