package org.vitrine.source.gallery;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vitrine.containers.TileDescriptors;
import org.vitrine.http.WebFile;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.gallery.document.LinkResolver;
import org.vitrine.source.gallery.tiles.IiifDecoder;
import org.vitrine.source.spi.OfflineCopy;
import org.vitrine.source.spi.OwnThumbnail;

/** Makes the entries for items that have an address, without fetching them. For one listing. */
final class LinkedEntries {
    private static final String SOME_IMAGE = "image/*";
    private static final int MAX_EXTENSIONS = 1000;

    private final Map<String, Boolean> tellingExtensions = new HashMap<>();

    Entry entry(LinkResolver links, GalleryItem.Link item) throws IOException {
        URI location = links.resolve(item.reference());
        ItemDetails details = item.details();
        String name = name(location, item);
        Entry.Builder builder = LinkResolver.file(location, name, item.sizeBinds() ? details.size() : -1);
        Optional<Entry> thumbnail = thumbnail(links, details);
        thumbnail.ifPresent(small -> builder.ability((OwnThumbnail) () -> small));
        if (WebFile.isWeb(location)) {
            builder.ability((OfflineCopy) () -> keep(location, thumbnail));
        }
        boolean serverListed = item.kind() == GalleryItem.Kind.FILE || item.kind() == GalleryItem.Kind.DIRECTORY;
        if (!serverListed) {
            builder.hidden(false);
        }
        Entry file = details.applyTo(builder).build();
        return switch (item.kind()) {
            case FILE -> file;
            case DIRECTORY -> folder(file, false);
            case GALLERY -> folder(file, true);
            case IMAGE -> image(file);
            case UNSTATED -> unstated(file, item.reference());
        };
    }

    private Entry unstated(Entry file, String reference) {
        String path = LinkResolver.path(file.location());
        // Image services often end a whole address with a slash, so only a path says "folder" that way.
        if (reference.endsWith("/") && !reference.matches("(?is)https?:.*")) {
            return folder(file, false);
        } else if (isIiif(file)) {
            return image(file);
        } else if (path.toLowerCase(Locale.ROOT).endsWith(".json")) {
            return folder(file, true);
        }
        return isTelling(file) ? file : image(file);
    }

    private static Entry image(Entry file) {
        String type = isIiif(file)
                ? TileDescriptors.IIIF.contentType()
                : FileExtensions.imageType(file.extension()).orElse(SOME_IMAGE);
        return file.toBuilder().contentType(type).build();
    }

    private static boolean isIiif(Entry file) {
        return LinkResolver.path(file.location()).endsWith("/" + IiifDecoder.DESCRIPTOR_NAME);
    }

    private static Entry folder(Entry file, boolean ordered) {
        URI location = file.location();
        if (LinkResolver.isWebFile(location) || file.extension().equals("json")) {
            return Gallery.mount(file, ordered);
        }
        return file.toBuilder()
                .folder(sink -> Listing.of(Sources.resolve(location)).hidden(true).otherFiles(true).stream(sink))
                .build();
    }

    private boolean isTelling(Entry file) {
        if (tellingExtensions.size() > MAX_EXTENSIONS) {
            tellingExtensions.clear();
        }
        return !file.extension().isEmpty()
                && tellingExtensions.computeIfAbsent(file.extension(), extension -> FileExtensions.isTelling(file));
    }

    /** The file name in the address, unless it says nothing and there is a title. */
    private static String name(URI location, GalleryItem.Link item) {
        String fileName = LinkResolver.name(location);
        boolean says = switch (item.kind()) {
            case FILE, DIRECTORY -> true;
            case GALLERY, IMAGE, UNSTATED -> FileExtensions.isDistinctName(fileName);
        };
        return says ? fileName : item.details().asName().orElse(fileName);
    }

    /** A bad thumbnail is passed over, since the image itself can stand in for it. */
    private static Optional<Entry> thumbnail(LinkResolver links, ItemDetails details) {
        if (details.thumbnail() == null) {
            return Optional.empty();
        }
        try {
            URI location = links.resolve(details.thumbnail());
            Entry.Builder small =
                    LinkResolver.file(location, LinkResolver.name(location), -1).contentType(SOME_IMAGE);
            if (WebFile.isWeb(location)) {
                small.ability((OfflineCopy) () -> LinkResolver.keep(location));
            }
            return Optional.of(small.build());
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    private static void keep(URI location, Optional<Entry> thumbnail) throws IOException {
        WebFile.at(location).keep();
        try {
            if (thumbnail.isPresent()) {
                LinkResolver.keep(thumbnail.get().location());
            }
        } catch (FileSystemException refused) {
            // The kept image can stand in for a thumbnail that its server lacks.
        }
    }
}
