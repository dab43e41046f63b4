package org.vitrine.source.gallery.tiles;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.containers.TileDescriptors;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.Decoder;
import org.vitrine.source.api.Entry;
import org.vitrine.source.gallery.document.JsonDocument;
import org.vitrine.source.gallery.document.JsonExcerpt;
import org.vitrine.source.gallery.document.LeadingText;
import org.vitrine.source.gallery.document.LinkResolver;

/** IIIF Image services of versions 1.1, 2 and 3, by their {@code info.json}. */
@ServiceProvider(service = Decoder.class, position = 50)
public final class IiifDecoder extends TileSetDecoder {
    public static final String DESCRIPTOR_NAME = "info.json";

    private static final int OWN_TILE_SIDE = 512;

    public IiifDecoder() {
        super(TileDescriptors.IIIF);
    }

    /** A manifest names the Image API too, but only further in. */
    public static boolean describesImage(LeadingText header) {
        JsonExcerpt root = header.isJson() ? header.outline() : JsonExcerpt.MISSING;
        return root.get("type", "@type").text().orElse("").startsWith("ImageService")
                || Stream.of("@context", "protocol", "profile")
                        .flatMap(key -> root.get(key).each().stream())
                        .flatMap(value -> value.text().stream())
                        .anyMatch(text -> text.contains("iiif.io/api/image") || text.contains("iiif/image-api"));
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        return describesImage(LeadingText.of(header)) ? Optional.of(TileDescriptors.IIIF) : Optional.empty();
    }

    @Override
    TileSet read(Entry descriptor) throws IOException {
        try (JsonDocument page = JsonDocument.of(descriptor)) {
            JsonExcerpt info = page.outline();
            Size full = size(info, "width", "height");
            IiifRequests requests = IiifRequests.of(info, bases(page.links(), info), full);
            SortedMap<Integer, Size> tiles = tilesByFactor(info);
            List<TileLevel> levels = tiles.isEmpty() && requests.isStatic()
                    ? wholeLevels(info, full, requests)
                    : tiledLevels(tiles, ownTile(info), full, requests);
            return new TileSet(
                    page.links(), levels, !requests.format().equals("jpg"), requests.isStatic() && !tiles.isEmpty());
        }
    }

    /** A tile set that was copied or moved still names its first home, so the descriptor's own place goes first. */
    @Messages("IiifDecoder.noId=it has no \"id\"")
    private static List<String> bases(LinkResolver links, JsonExcerpt info) throws IOException {
        Optional<String> id = info.get("id", "@id").text().map(text -> text.replaceFirst("/$", ""));
        if (!LinkResolver.name(links.base()).equals(DESCRIPTOR_NAME)) {
            return List.of(id.orElseThrow(() -> new IOException(Bundle.IiifDecoder_noId())));
        }
        return id.filter(home -> links.remote()
                        && home.matches("(?i)https?://.*")
                        && !links.base().toString().equals(home + "/" + DESCRIPTOR_NAME))
                .map(home -> List.of(".", home))
                .orElse(List.of("."));
    }

    /** For a service that names no tiles: a square within its limits on what it sends at once. */
    private static Size ownTile(JsonExcerpt info) {
        long side = OWN_TILE_SIDE;
        for (JsonExcerpt holder : Stream.concat(Stream.of(info), info.get("profile").each().stream())
                .toList()) {
            side = Math.min(
                    side,
                    Math.min(
                            holder.get("maxwidth").number().orElse(side),
                            holder.get("maxheight").number().orElse(side)));
            side = Math.min(side, (long)
                    Math.sqrt((double) holder.get("maxarea").number().orElse(side * side)));
        }
        return new Size((int) Math.max(1, side), (int) Math.max(1, side));
    }

    private static SortedMap<Integer, Size> tilesByFactor(JsonExcerpt info) throws IOException {
        SortedMap<Integer, Size> tiles = new TreeMap<>();
        boolean version1 = info.get("tilewidth").isPresent();
        for (JsonExcerpt grid : version1 ? List.of(info) : info.get("tiles").each()) {
            String prefix = version1 ? "tile" : "";
            String height = grid.get(prefix + "height").isPresent() ? "height" : "width";
            Size tile = size(grid, prefix + "width", prefix + height);
            for (JsonExcerpt factor : grid.get("scalefactors").each()) {
                tiles.putIfAbsent(require("scaleFactors", factor.number(), 1), tile);
            }
            tiles.putIfAbsent(1, tile);
        }
        return tiles;
    }

    private static List<TileLevel> tiledLevels(
            SortedMap<Integer, Size> tiles, Size ownTile, Size full, IiifRequests requests) {
        List<TileLevel> levels = new ArrayList<>();
        Size tile = tiles.isEmpty() ? ownTile : tiles.get(tiles.lastKey());
        // A server that scales can go on past the factors that it lists.
        for (long factor = 1; factor > 0; factor = nextFactor(tiles, factor, requests.isStatic())) {
            Size grid = Objects.requireNonNull(tiles.getOrDefault((int) factor, tile));
            TileLevel level = new TileLevel(TileLevel.shrink(full, factor), grid, 0, requests.tiles(grid, factor));
            levels.add(level);
            if (level.isOneTile()) {
                break;
            }
        }
        return levels;
    }

    /** 0 if there is none. */
    private static long nextFactor(SortedMap<Integer, Size> tiles, long factor, boolean listedOnly) {
        SortedMap<Integer, Size> larger = tiles.tailMap((int) factor + 1);
        return !larger.isEmpty() ? larger.firstKey() : listedOnly ? 0 : 2 * factor;
    }

    /** A static service without tiles has only whole pictures, in the sizes that it lists. */
    private static List<TileLevel> wholeLevels(JsonExcerpt info, Size full, IiifRequests requests) throws IOException {
        SortedSet<Size> sizes =
                new TreeSet<>(Comparator.comparingInt(Size::width).reversed());
        sizes.add(full);
        for (JsonExcerpt listed : info.get("sizes").each()) {
            sizes.add(size(listed, "width", "height"));
        }
        return sizes.tailSet(full).stream()
                .map(size -> new TileLevel(size, size, 0, (column, row) -> requests.whole(size)))
                .toList();
    }

    private static Size size(JsonExcerpt holder, String width, String height) throws IOException {
        return new Size(
                require(width, holder.get(width).number(), 1),
                require(height, holder.get(height).number(), 1));
    }
}
