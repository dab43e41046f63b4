package org.vitrine.source.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.NotDirectoryException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.Lookups;
import org.vitrine.source.spi.Content;
import org.vitrine.source.spi.Folder;
import org.vitrine.source.spi.Watchable;

/** A folder or a file of any source, as it was when listed. Immutable. Two entries are equal if neither has changed. */
public final class Entry {

    /** Archives and galleries count as folders. */
    public enum Kind {
        FOLDER,
        IMAGE,
        FILE
    }

    static final long UNKNOWN_SIZE = -1;
    private static final int HEADER_BYTES = 4096;

    private final URI location;
    private final String name;
    private final @Nullable String displayName;
    private final @Nullable String contentType;
    private final long size;
    private final @Nullable Instant created;
    private final @Nullable Instant modified;
    private final @Nullable Instant accessed;
    private final boolean link;
    private final boolean hidden;
    private final boolean remote;
    private final boolean confidential;
    private final @Nullable Content content;
    private final @Nullable Folder folder;
    private final List<Object> abilities;
    private final Map<Attribute<?>, Object> values;
    private final int archiveDepth;

    private Entry(Builder builder) {
        location = builder.location;
        name = builder.name;
        displayName = builder.displayName;
        contentType = builder.contentType;
        size = builder.size;
        created = builder.created;
        modified = builder.modified;
        accessed = builder.accessed;
        link = builder.link;
        hidden = builder.hidden;
        remote = builder.remote;
        confidential = builder.confidential;
        content = builder.content;
        folder = builder.folder;
        abilities = List.copyOf(builder.abilities);
        values = Map.copyOf(builder.values);
        archiveDepth = builder.archiveDepth;
    }

    /** Starts an entry. Give it {@linkplain Builder#content content} or make it a {@linkplain Builder#folder folder}. */
    public static Builder builder(URI location, String name) {
        return new Builder(location, name);
    }

    /** A builder that starts as a copy of this entry. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Stable across restarts; {@link Sources#resolve} reopens it. */
    public URI location() {
        return location;
    }

    /** The location of a child of this archive, or of this folder inside one. */
    public URI childLocation(String childName) {
        return Locations.inside(location, childName);
    }

    public String name() {
        return name;
    }

    /** The title that the source gives, or else the name. */
    public String displayName() {
        return displayName != null ? displayName : name;
    }

    /** In lower case and without the dot; empty if there is none. */
    public String extension() {
        int dot = name.lastIndexOf('.');
        return dot <= 0 || content == null ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public Optional<String> contentType() {
        return Optional.ofNullable(contentType);
    }

    public Kind kind() {
        if (folder != null) {
            return Kind.FOLDER;
        }
        return contentType != null && contentType.startsWith("image/") ? Kind.IMAGE : Kind.FILE;
    }

    public boolean isFolder() {
        return folder != null;
    }

    /** A video's kind is {@link Kind#FILE}. */
    public boolean isVideo() {
        return folder == null && contentType != null && contentType.startsWith("video/");
    }

    /** Whether it is an image or a video, and so can be shown and marked. */
    public boolean isMedia() {
        return kind() == Kind.IMAGE || isVideo();
    }

    /** Whether there are bytes to read: true for files, and for folders that are archives or galleries. */
    public boolean hasContent() {
        return content != null;
    }

    /** Whether this is a folder whose author chose the order of its children. */
    public boolean isOrdered() {
        return folder != null && folder.isOrdered();
    }

    /** Whether this is a folder that {@linkplain Folder#isListOfAddresses names other places}. */
    public boolean isListOfAddresses() {
        return folder != null && folder.isListOfAddresses();
    }

    public OptionalLong size() {
        return size == UNKNOWN_SIZE ? OptionalLong.empty() : OptionalLong.of(size);
    }

    public Optional<Instant> created() {
        return Optional.ofNullable(created);
    }

    public Optional<Instant> modified() {
        return Optional.ofNullable(modified);
    }

    public Optional<Instant> accessed() {
        return Optional.ofNullable(accessed);
    }

    public boolean isLink() {
        return link;
    }

    public boolean isHidden() {
        return hidden;
    }

    /** Whether the entry comes from the network. Such an entry must never lead to a local file. */
    public boolean isRemote() {
        return remote;
    }

    /** Optional abilities, such as {@link Watchable}. */
    public Lookup abilities() {
        return abilities.isEmpty() ? Lookup.EMPTY : Lookups.fixed(abilities.toArray());
    }

    /** A basic attribute, or one that was {@linkplain Attributes#load loaded}. Does no I/O. */
    public <T extends Comparable<? super T>> Optional<T> get(Attribute<T> attribute) {
        return attribute
                .basicValue(this)
                .or(() -> Optional.ofNullable(values.get(attribute)).map(attribute.type()::cast));
    }

    public InputStream openStream() throws IOException {
        try {
            return requireContent().openStream();
        } catch (RuntimeException | LinkageError e) {
            throw PluginCalls.failure(e);
        }
    }

    /** Random access. A source that only streams is copied first: at most 8 GiB, and never past its declared size. */
    public Bytes openBytes() throws IOException {
        try {
            Optional<Bytes> own = requireContent().openBytes();
            return own.isPresent() ? own.get() : Spool.copy(this);
        } catch (RuntimeException | LinkageError e) {
            throw PluginCalls.failure(e);
        }
    }

    /** Random access that fetches little more than is read. Empty if the source only streams. */
    public Optional<Bytes> openSparseBytes() throws IOException {
        try {
            return requireContent().openSparseBytes();
        } catch (RuntimeException | LinkageError e) {
            throw PluginCalls.failure(e);
        }
    }

    /** The first 4 KiB, or all of a shorter file. */
    public byte[] readHeader() throws IOException {
        try (InputStream in = openStream()) {
            return in.readNBytes(HEADER_BYTES);
        }
    }

    /** A text that changes when the bytes do, for cache keys. Empty if the source cannot tell, so nothing may be kept. */
    public Optional<String> version() throws IOException {
        return requireContent().version().or(() -> modified().map(time -> size + "@" + time));
    }

    Folder requireFolder() throws IOException {
        if (folder == null) {
            throw new NotDirectoryException(name);
        }
        return folder;
    }

    /** Whether reading would ask the user for a password. */
    public boolean isLocked() {
        return content != null && content.isLocked();
    }

    /** Whether it is kept encrypted or lies in something that is, so that nothing of it may stay readable on disk. */
    public boolean isConfidential() {
        return confidential || (content != null && (content.isConfidential() || content.isLocked()));
    }

    /** How many archives lie around this entry. */
    int archiveDepth() {
        return archiveDepth;
    }

    @Messages("Entry.noContent=it is a folder, not a file")
    private Content requireContent() throws IOException {
        if (content == null) {
            throw new IOException(Bundle.Entry_noContent());
        }
        return remote ? KeptEntries.contentOf(this).orElse(content) : content;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry that
                && location.equals(that.location)
                && size == that.size
                && Objects.equals(modified, that.modified);
    }

    @Override
    public int hashCode() {
        return location.hashCode();
    }

    @Override
    public String toString() {
        return location.toString();
    }

    /** Collects what a source knows of an entry. What is left out is unknown. For one thread. */
    public static final class Builder {
        private final URI location;
        private final String name;
        private @Nullable String displayName;
        private @Nullable String contentType;
        private long size = UNKNOWN_SIZE;
        private @Nullable Instant created;
        private @Nullable Instant modified;
        private @Nullable Instant accessed;
        private boolean link;
        private boolean hidden;
        private boolean remote;
        private boolean confidential;
        private @Nullable Content content;
        private @Nullable Folder folder;
        private final List<Object> abilities = new ArrayList<>();
        private final Map<Attribute<?>, Object> values = new HashMap<>();
        private int archiveDepth;

        private Builder(URI location, String name) {
            this.location = location;
            this.name = name;
            hidden = name.startsWith(".") || SystemFolders.isNameOfOne(name);
        }

        private Builder(Entry entry) {
            this(entry.location, entry.name);
            displayName = entry.displayName;
            contentType = entry.contentType;
            size = entry.size;
            created = entry.created;
            modified = entry.modified;
            accessed = entry.accessed;
            link = entry.link;
            hidden = entry.hidden;
            remote = entry.remote;
            confidential = entry.confidential;
            content = entry.content;
            folder = entry.folder;
            abilities.addAll(entry.abilities);
            values.putAll(entry.values);
            archiveDepth = entry.archiveDepth;
        }

        public Builder content(Content content) {
            this.content = content;
            return this;
        }

        public Builder folder(Folder folder) {
            this.folder = folder;
            return this;
        }

        public Builder displayName(@Nullable String displayName) {
            this.displayName = displayName;
            return this;
        }

        /** Without one, the type is found from the extension or the first bytes. */
        public Builder contentType(@Nullable String contentType) {
            this.contentType = contentType;
            return this;
        }

        /** A negative size is unknown. */
        public Builder size(long size) {
            this.size = Math.max(UNKNOWN_SIZE, size);
            return this;
        }

        public Builder created(@Nullable Instant created) {
            this.created = created;
            return this;
        }

        public Builder modified(@Nullable Instant modified) {
            this.modified = modified;
            return this;
        }

        public Builder accessed(@Nullable Instant accessed) {
            this.accessed = accessed;
            return this;
        }

        public Builder link(boolean link) {
            this.link = link;
            return this;
        }

        /** By default, names that start with a dot are hidden, as are those of the bins and thumbnail folders of systems. */
        public Builder hidden(boolean hidden) {
            this.hidden = hidden;
            return this;
        }

        /** The children of a remote folder are remote without this. */
        public Builder remote(boolean remote) {
            this.remote = remote;
            return this;
        }

        public Builder ability(Object ability) {
            abilities.add(ability);
            return this;
        }

        Builder value(Attribute<?> attribute, Object value) {
            values.put(attribute, attribute.type().cast(value));
            return this;
        }

        Builder confidential(boolean confidential) {
            this.confidential = confidential;
            return this;
        }

        Builder archiveDepth(int archiveDepth) {
            this.archiveDepth = archiveDepth;
            return this;
        }

        /** @throws IllegalStateException if the entry has neither content nor children */
        public Entry build() {
            if (content == null && folder == null) {
                throw new IllegalStateException(location + " has neither content nor children");
            }
            return new Entry(this);
        }
    }
}
