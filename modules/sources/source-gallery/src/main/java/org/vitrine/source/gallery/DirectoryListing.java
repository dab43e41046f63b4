package org.vitrine.source.gallery;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.gallery.document.JsonExcerpt;

/** The folder listings of nginx, Caddy and GitHub. */
final class DirectoryListing {
    private static final int GITHUB_LIMIT = 1000;
    private static final Set<String> NGINX_TYPES = Set.of("file", "directory", "other");
    private static final Set<String> GITHUB_TYPES = Set.of("file", "dir", "symlink", "submodule");

    private DirectoryListing() {}

    @Messages("DirectoryListing.cutOff=GitHub lists at most 1,000 entries of a folder, so some may be missing.")
    static Optional<GalleryShape> shape(JsonExcerpt root) {
        JsonExcerpt first = root.first();
        String type = first.get("type").text().orElse("");
        if (!root.isArray() || !first.get("name").isString()) {
            return Optional.empty();
        } else if (first.get("isdir").isPresent() && first.get("url").isPresent()) {
            return listing(root, DirectoryListing::caddy, null);
        } else if (GITHUB_TYPES.contains(type) && (first.has("downloadurl") || first.has("sha"))) {
            String notice = root.count() >= GITHUB_LIMIT ? Bundle.DirectoryListing_cutOff() : null;
            return listing(root, DirectoryListing::github, notice);
        } else if (NGINX_TYPES.contains(type)
                && !first.get("url", "src", "href", "items", "children").isPresent()) {
            return listing(root, DirectoryListing::nginx, null);
        }
        return Optional.empty();
    }

    private static Optional<GalleryShape> listing(JsonExcerpt list, ItemReader items, @Nullable String notice) {
        return Optional.of(new GalleryShape(
                List.of(list), items, false, Optional.empty(), Optional.empty(), Optional.ofNullable(notice)));
    }

    private static List<GalleryItem> nginx(JsonExcerpt entry) {
        boolean directory = entry.get("type").is("directory");
        Optional<String> reference = entry.get("name")
                .exactText()
                .map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
                .map(name -> directory ? name + "/" : name);
        return item(reference, directory, entry.get("size"), entry.get("mtime"));
    }

    private static List<GalleryItem> caddy(JsonExcerpt entry) {
        JsonExcerpt size = entry.get("issymlink").is("true") ? JsonExcerpt.MISSING : entry.get("size");
        return item(entry.get("url").text(), entry.get("isdir").is("true"), size, entry.get("modtime"));
    }

    @Messages({"# {0} - a name", "DirectoryListing.submodule={0} is a submodule, which is not listed."})
    private static List<GalleryItem> github(JsonExcerpt entry) {
        boolean directory = entry.get("type").is("dir");
        Optional<String> reference =
                entry.get(directory ? "url" : "downloadurl").text();
        if (reference.isEmpty() && entry.get("name").isString()) {
            return List.of(new GalleryItem.Remark(
                    Bundle.DirectoryListing_submodule(entry.get("name").text().orElse(""))));
        }
        JsonExcerpt size = entry.get("type").is("file") ? entry.get("size") : JsonExcerpt.MISSING;
        return item(reference, directory, size, JsonExcerpt.MISSING);
    }

    @Messages("DirectoryListing.noAddress=it has neither a name nor an address")
    private static List<GalleryItem> item(
            Optional<String> reference, boolean directory, JsonExcerpt size, JsonExcerpt modified) {
        if (reference.isEmpty()) {
            return List.of(new GalleryItem.Bad(Bundle.DirectoryListing_noAddress()));
        }
        ItemDetails details = ItemDetails.of(
                JsonExcerpt.MISSING,
                JsonExcerpt.MISSING,
                directory ? JsonExcerpt.MISSING : size,
                modified,
                JsonExcerpt.MISSING);
        return List.of(new GalleryItem.Link(
                reference.get(),
                directory ? GalleryItem.Kind.DIRECTORY : GalleryItem.Kind.FILE,
                details,
                true,
                GalleryItem.Finish.NONE));
    }
}
