package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.spi.Content;

/**
 * The bytes of a file in an archive. Each stream opens the archive anew, so streams are independent.
 *
 * @param archiveVersion the version in which {@code listed} was found
 */
record MemberContent(
        Archive archive,
        List<String> path,
        Member listed,
        Optional<String> archiveVersion,
        PasswordPrompt password,
        Optional<Unpacker> unpacker)
        implements Content {

    @Override
    public InputStream openStream() throws IOException {
        MemberContent current = current();
        Member member = current.listed;
        if (current.unpacker.isPresent()) {
            return current.unpacker.get().open(member);
        }
        Encryption encryption = member.encryption();
        return open(bytes -> encryption == null
                ? MemberStream.open(member, member.packedIn(bytes).newStream(), bytes)
                : current.password.open(member, encryption, bytes));
    }

    @Override
    public Optional<Bytes> openBytes() throws IOException {
        Member member = current().listed;
        if (member.method() != MemberStream.STORED || member.encryption() != null || member.packedSize() < 0) {
            return Optional.empty();
        }
        return Optional.of(open(bytes -> new StoredBytes(member, bytes)));
    }

    /** Where there is a checksum, the version outlasts changes to the archive's other entries. */
    @Override
    public Optional<String> version() throws IOException {
        MemberContent current = current();
        Member member = current.listed;
        String identity = member.hasCrc() ? Integer.toHexString(member.crc()) : current.archiveVersion.orElse("");
        return Optional.of(member.size() + " " + member.times().modified() + " " + identity);
    }

    @Override
    public boolean isLocked() {
        return unpacker.map(Unpacker::isLocked).orElse(listed.encryption() != null && !password.isKnown());
    }

    @Override
    public boolean isConfidential() {
        return unpacker.map(Unpacker::isEncrypted).orElse(listed.encryption() != null);
    }

    /** This file in the archive as it is now. */
    private MemberContent current() throws IOException {
        if (archive.entry().version().equals(archiveVersion)) {
            return this;
        }
        ArchiveIndex index = archive.index();
        if (index.find(path).orElse(null) instanceof ArchiveNode.Leaf file) {
            return new MemberContent(archive, path, file.member(), index.version(), index.password(), index.unpacker());
        }
        throw new NoSuchFileException(String.join("/", path));
    }

    private interface Owner<T> {
        T take(Bytes archive) throws IOException;
    }

    /** Opens the archive for something that will close it. */
    private <T> T open(Owner<T> owner) throws IOException {
        Bytes bytes = archive.entry().openBytes();
        try {
            return owner.take(bytes);
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }
}
