package org.vitrine.files.spi;

import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;

/** What an operation does to one item. Immutable. */
public final class FileAction {
    /** More may be added. */
    public enum Kind {
        COPY,
        /** A rename too. */
        MOVE,
        /** A hard link. */
        LINK,
        /** Also what happens to a file that is replaced. */
        TRASH,
        /** For good. */
        DELETE,
        NEW_FOLDER,
        /** An earlier action is taken back: the item goes to the target, or is removed if there is none. */
        UNDO
    }

    private final Kind kind;
    private final Entry item;
    private final @Nullable URI target;

    private FileAction(Kind kind, Entry item, @Nullable URI target) {
        this.kind = kind;
        this.item = item;
        this.target = target;
    }

    public static FileAction of(Kind kind, Entry item) {
        return new FileAction(kind, item, null);
    }

    public static FileAction of(Kind kind, Entry item, URI target) {
        return new FileAction(kind, item, target);
    }

    public Kind kind() {
        return kind;
    }

    /** The file or folder as it was before the action. */
    public Entry item() {
        return item;
    }

    /** The item's new location, name included. Settling a conflict can still change it before the action is done. */
    public Optional<URI> target() {
        return Optional.ofNullable(target);
    }

    /** Whether the item is trashed or deleted. */
    public boolean isRemoval() {
        return kind == Kind.TRASH || kind == Kind.DELETE;
    }

    @Override
    public String toString() {
        return kind + " " + item + (target == null ? "" : " to " + target);
    }
}
