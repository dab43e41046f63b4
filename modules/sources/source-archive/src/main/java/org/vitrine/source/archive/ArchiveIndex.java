package org.vitrine.source.archive;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/**
 * One version of an archive, parsed. It holds no handle.
 *
 * @param version that of the archive's file, if its source can tell
 * @param unpacker empty for a zip
 * @param weight roughly its bytes in memory
 */
record ArchiveIndex(
        Optional<String> version,
        ArchiveNode.Directory root,
        Optional<DamagedException> damage,
        PasswordPrompt password,
        Optional<Unpacker> unpacker,
        long weight) {
    private static final int BYTES_PER_NODE = 200;
    private static final int SIGNATURE_BYTES = 8;

    static ArchiveIndex read(Entry archive, Optional<String> version, Optional<Charset> chosen) throws IOException {
        CentralDirectory directory;
        Optional<Unpacker> unpacker = Optional.empty();
        try (Bytes bytes = archive.openBytes()) {
            byte[] start = Slice.of(bytes, 0, SIGNATURE_BYTES).readAll(SIGNATURE_BYTES);
            if (SevenZipArchive.isOne(start)) {
                unpacker = Optional.of(new SevenZipArchive(archive, bytes, version));
            } else if (RarArchive.isOne(start)) {
                unpacker = Optional.of(new RarArchive(archive, version));
            }
            directory = unpacker.isPresent()
                    ? new CentralDirectory(unpacker.get().items(), Optional.empty(), 0)
                    : CentralDirectory.read(bytes);
        }
        Charset detected = CodePageDetector.detect(directory.items().stream().map(CentralDirectory.Item::name));
        TreeBuilder tree = new TreeBuilder();
        for (CentralDirectory.Item item : directory.items()) {
            String key = item.name().guess(detected);
            tree.add(key, chosen.map(item.name()::in).orElse(key), item.member());
        }
        return new ArchiveIndex(
                version,
                tree.build(),
                directory.damage(),
                new PasswordPrompt(archive.location(), chosen.orElse(detected)),
                unpacker,
                directory.length() + (tree.nodes() + 5L) * BYTES_PER_NODE);
    }

    /** The node that these keys lead to. */
    Optional<ArchiveNode> find(List<String> path) {
        ArchiveNode node = root;
        for (String key : path) {
            node = node instanceof ArchiveNode.Directory directory
                    ? directory.children().get(key)
                    : null;
        }
        return Optional.ofNullable(node);
    }
}
