package org.vitrine.source.gallery;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.containers.TileDescriptors;
import org.vitrine.http.Download;
import org.vitrine.http.WebFile;
import org.vitrine.source.api.Entry;
import org.vitrine.source.gallery.document.LeadingText;
import org.vitrine.source.gallery.document.LinkResolver;
import org.vitrine.source.gallery.tiles.IiifDecoder;
import org.vitrine.source.spi.SourceProvider;

/** Opens the JSON files of any source as folders. */
@ServiceProvider(service = SourceProvider.class)
public final class GallerySource implements SourceProvider {
    // A remote file goes by its name alone: a IIIF descriptor, a project's settings, or a sidecar such as a.jpg.json.
    private static final Pattern NO_GALLERY = Pattern.compile(
            "(?is)(info|package(-lock)?|composer|[tj]sconfig.*|.+\\.(jpe?g|png|gif|heic|webp|mp4|mov)\\b.*)\\.json");

    @Override
    @Messages("GallerySource.name=JSON gallery")
    public String displayName() {
        return Bundle.GallerySource_name();
    }

    @Override
    public boolean accepts(Entry file) {
        if (!file.extension().equals("json")) {
            return false;
        } else if (file.isRemote()) {
            return !NO_GALLERY.matcher(file.name()).matches();
        }
        LeadingText header = LeadingText.of(storedHeader(file));
        return IiifDecoder.describesImage(header) || GalleryShapes.looksLikeGallery(header.outline());
    }

    /** Any text, since a file that was meant as a gallery deserves to be told what is wrong with it. */
    @Override
    public boolean acceptsHeader(byte[] header) {
        return LeadingText.of(header).isText();
    }

    @Override
    public Entry mount(Entry file) {
        LeadingText header = LeadingText.of(storedHeader(file));
        if (IiifDecoder.describesImage(header)) {
            return file.toBuilder()
                    .contentType(TileDescriptors.IIIF.contentType())
                    .build();
        }
        boolean meantAsGallery = file.extension().equals("json")
                || (file.isRemote() && file.extension().isEmpty())
                || header.isJson()
                || header.isHtml();
        if (!meantAsGallery) {
            return file;
        }
        boolean ordered =
                GalleryShapes.of(header.outline()).map(GalleryShape::isOrdered).orElse(true);
        return Gallery.mount(file, ordered);
    }

    /** The first bytes where they cost no request, and otherwise none. */
    private static byte[] storedHeader(Entry file) {
        try {
            if (!file.isRemote()) {
                return file.readHeader();
            }
            Optional<Download> stored = LinkResolver.webFile(file.location()).flatMap(WebFile::stored);
            return stored.isPresent() ? LeadingText.read(stored.get().file()) : new byte[0];
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }
}
