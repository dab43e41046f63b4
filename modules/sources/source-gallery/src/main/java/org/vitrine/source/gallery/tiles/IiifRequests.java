package org.vitrine.source.gallery.tiles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.image.api.Size;
import org.vitrine.source.gallery.document.JsonExcerpt;

/**
 * Spells the requests of one IIIF Image service. Its version's canonical form comes first, and then those that tools
 * for static tile sets write instead.
 *
 * @param bases where the tiles may be, the likeliest first
 * @param isStatic whether the service is of level 0, and answers only what it lists
 */
record IiifRequests(List<String> bases, int version, boolean isStatic, String format, Size full) {

    static IiifRequests of(JsonExcerpt info, List<String> bases, Size full) {
        String declared = Stream.of("@context", "profile", "type")
                .flatMap(key -> info.get(key).each().stream())
                .flatMap(value -> value.text().stream())
                .collect(Collectors.joining(" "));
        int version = 2;
        if (declared.contains("image/3") || declared.contains("ImageService3")) {
            version = 3;
        } else if (declared.contains("image-api") || declared.contains("image/1")) {
            version = 1;
        }
        return new IiifRequests(bases, version, !declared.matches(".*level[12].*"), format(info), full);
    }

    /** JPEG, unless the service prefers PNG or has nothing else. */
    private static String format(JsonExcerpt info) {
        List<JsonExcerpt> offered = Stream.concat(Stream.of(info), info.get("profile").each().stream())
                .flatMap(holder -> holder.get("formats").each().stream())
                .toList();
        boolean onlyPng = offered.size() == 1
                && offered.get(0).is("png")
                && !info.get("profile").first().text().orElse("").matches(".*level[12].*");
        return onlyPng || info.get("preferredformats").first().is("png") ? "png" : "jpg";
    }

    TileLevel.Addressing tiles(Size tile, long factor) {
        return (column, row) -> {
            long x = factor * column * tile.width();
            long y = factor * row * tile.height();
            long width = Math.min(factor * tile.width(), full.width() - x);
            long height = Math.min(factor * tile.height(), full.height() - y);
            Size scaled = new Size(TileLevel.divideUp(width, factor), TileLevel.divideUp(height, factor));
            String region = x + "," + y + "," + width + "," + height;
            if (width < full.width() || height < full.height()) {
                return requests(region, sizes(scaled));
            }
            return Stream.concat(whole(scaled).stream(), requests(region, sizes(scaled)).stream())
                    .toList();
        };
    }

    List<String> whole(Size scaled) {
        List<String> sizes = new ArrayList<>(sizes(scaled));
        if (scaled.equals(full)) {
            sizes.add(0, version == 3 ? "max" : "full");
            sizes.add(version == 3 ? "full" : "max");
        }
        return requests("full", sizes);
    }

    private List<String> sizes(Size scaled) {
        String byWidth = scaled.width() + ",";
        String byBoth = byWidth + scaled.height();
        return version == 3 ? List.of(byBoth, byWidth) : List.of(byWidth, byBoth);
    }

    private List<String> requests(String region, List<String> sizes) {
        String file = (version == 1 ? "native." : "default.") + format;
        return bases.stream()
                .flatMap(base -> sizes.stream().map(size -> String.join("/", base, region, size, "0", file)))
                .toList();
    }
}
