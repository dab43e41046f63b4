package org.vitrine.source.json;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vitrine.formats.TileDescriptors;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.http.api.WebFile;
import org.vitrine.source.json.document.Links;
import org.vitrine.source.json.tiles.IiifDecoder;
import org.vitrine.source.spi.OfflineCopy;
import org.vitrine.source.spi.OwnThumbnail;

/** Makes the entries for items that have an address, without fetching them. For one listing. */
final class LinkedEntries {
    private static final String SOME_IMAGE = "image/*";
    private static final int MAX_EXTENSIONS = 1000;

    private final Map<String, Boolean> tellingExtensions = new HashMap<>();

    Entry entry(Links links, Item.Link item) throws IOException {
        URI location = links.resolve(item.reference());
        Details details = item.details();
        String name = name(location, item);
        Entry.Builder builder = Links.file(location, name, item.sizeBinds() ? details.size() : -1);
        Optional<Entry> thumbnail = thumbnail(links, details);
        thumbnail.ifPresent(small -> builder.ability((OwnThumbnail) () -> small));
        if (WebFile.isWeb(location)) {
            builder.ability((OfflineCopy) () -> keep(location, thumbnail));
        }
        boolean serverListed = item.kind() == Item.Kind.FILE || item.kind() == Item.Kind.DIRECTORY;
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
        String path = Links.path(file.location());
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
                : Extensions.imageType(file.extension()).orElse(SOME_IMAGE);
        return file.toBuilder().contentType(type).build();
    }

    private static boolean isIiif(Entry file) {
        return Links.path(file.location()).endsWith("/" + IiifDecoder.DESCRIPTOR_NAME);
    }

    private static Entry folder(Entry file, boolean ordered) {
        URI location = file.location();
        if (Links.isWebFile(location) || file.extension().equals("json")) {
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
                && tellingExtensions.computeIfAbsent(file.extension(), extension -> Extensions.isTelling(file));
    }

    /** The file name in the address, unless it says nothing and there is a title. */
    private static String name(URI location, Item.Link item) {
        String fileName = Links.name(location);
        boolean says = switch (item.kind()) {
            case FILE, DIRECTORY -> true;
            case GALLERY, IMAGE, UNSTATED -> Extensions.isDistinctName(fileName);
        };
        return says ? fileName : item.details().asName().orElse(fileName);
    }

    /** A bad thumbnail is passed over, since the image itself can stand in for it. */
    private static Optional<Entry> thumbnail(Links links, Details details) {
        if (details.thumbnail() == null) {
            return Optional.empty();
        }
        try {
            URI location = links.resolve(details.thumbnail());
            Entry.Builder small = Links.file(location, Links.name(location), -1).contentType(SOME_IMAGE);
            if (WebFile.isWeb(location)) {
                small.ability((OfflineCopy) () -> Links.keep(location));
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
                Links.keep(thumbnail.get().location());
            }
        } catch (FileSystemException refused) {
            // The kept image can stand in for a thumbnail that its server lacks.
        }
    }
}
