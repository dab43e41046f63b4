package org.vitrine.source.gallery.tiles;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.http.WebFile;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.gallery.document.LinkResolver;

/** The files of a tiled image. Any thread may call it. */
final class TileSet {
    private static final int MAX_KEPT_TILES = 2_000_000;

    private final LinkResolver links;
    private final List<TileLevel> levels;
    private final boolean alpha;
    private final boolean maySkipBlanks;
    private volatile int spellingInUse;

    /**
     * @param levels from full resolution down
     * @param maySkipBlanks whether it is a set of files, from which tools leave out those of plain background
     */
    TileSet(LinkResolver links, List<TileLevel> levels, boolean alpha, boolean maySkipBlanks) {
        this.maySkipBlanks = maySkipBlanks;
        this.links = links;
        this.levels = List.copyOf(levels);
        this.alpha = alpha;
    }

    List<TileLevel> levels() {
        return levels;
    }

    boolean hasAlpha() {
        return alpha;
    }

    /** A tile's file; empty for a blank one. A set that lacks even its overview is not taken for blank. */
    Optional<Entry> find(TileLevel level, int column, int row) throws IOException {
        try {
            return Optional.of(require(level, column, row));
        } catch (IOException e) {
            if (!maySkipBlanks || !(e.getCause() instanceof NoSuchFileException)) {
                throw e;
            }
            require(levels.get(levels.size() - 1), 0, 0);
            return Optional.empty();
        }
    }

    /** A static server has a tile under one spelling only, so the one that worked last is tried first. */
    private Entry require(TileLevel level, int column, int row) throws IOException {
        List<String> references = level.addressing().references(column, row);
        Set<String> order = new LinkedHashSet<>();
        for (String reference : references) {
            if (LinkResolver.webFile(resolve(reference))
                    .flatMap(WebFile::stored)
                    .isPresent()) {
                order.add(reference);
            }
        }
        order.add(references.get(Math.min(spellingInUse, references.size() - 1)));
        order.addAll(references);
        IOException failure = null;
        for (String reference : order) {
            Entry tile = links.file(reference).build();
            try {
                tile.openStream().close();
                spellingInUse = references.indexOf(reference);
                return tile;
            } catch (FileSystemException refused) {
                failure = failure != null ? failure : about(tile, refused);
            } catch (IOException unreachable) {
                // The first home of a copied set may be long gone, which says nothing of this tile.
                if (failure == null || Thread.currentThread().isInterrupted()) {
                    throw unreachable;
                }
            }
        }
        throw Objects.requireNonNull(failure);
    }

    /** Merely listing a folder asks for a descriptor's thumbnail, and that must not reach a host that nobody opened. */
    @Messages({
        "# {0} - a host",
        "TileSet.elsewhere=its tiles are on {0}, which Vitrine does not contact for a local file; open it by its web address"
    })
    private URI resolve(String reference) throws IOException {
        URI tile = links.resolve(reference);
        if (!links.remote()
                && tile.getRawAuthority() != null
                && !tile.getRawAuthority().equals(links.base().getRawAuthority())) {
            throw new IOException(
                    Bundle.TileSet_elsewhere(Objects.requireNonNullElse(tile.getHost(), tile.getScheme())));
        }
        return tile;
    }

    @Messages({"# {0} - the limit", "TileSet.tooMany=it has more than the limit of {0} tiles for an offline copy"})
    void keep() throws IOException {
        if (levels.stream()
                        .mapToDouble(level -> (double) level.columns() * level.rows())
                        .sum()
                > MAX_KEPT_TILES) {
            throw new IOException(Bundle.TileSet_tooMany(MAX_KEPT_TILES));
        }
        for (TileLevel level : levels) {
            for (int row = 0; row < level.rows(); row++) {
                for (int column = 0; column < level.columns(); column++) {
                    Optional<Entry> tile = find(level, column, row);
                    if (tile.isPresent()) {
                        LinkResolver.keep(tile.get().location());
                    }
                }
            }
        }
    }

    @Messages({"# {0} - an address and what is wrong", "TileSet.badTile=the tile {0}"})
    static IOException about(Entry tile, IOException failure) {
        return new IOException(Bundle.TileSet_badTile(Problem.of(tile, failure).message()), failure);
    }
}
