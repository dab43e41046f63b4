package org.vitrine.source.gallery;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.AttributeProvider;

/** Shows what a gallery's author wrote about it and its items. It never asks a server. */
@ServiceProvider(service = AttributeProvider.class)
@Messages({
    "DescriptionAttributes.title=Title",
    "DescriptionAttributes.description=Description",
    "DescriptionAttributes.rights=Rights",
    "DescriptionAttributes.attribution=Attribution"
})
public final class DescriptionAttributes implements AttributeProvider {
    private static final Attribute<String> DESCRIPTION =
            text("description", Bundle.DescriptionAttributes_description());
    private static final Attribute<String> TITLE = text("title", Bundle.DescriptionAttributes_title());
    private static final Attribute<String> RIGHTS = text("rights", Bundle.DescriptionAttributes_rights());
    private static final Attribute<String> ATTRIBUTION =
            text("attribution", Bundle.DescriptionAttributes_attribution());
    private static final Map<Attribute<?>, Function<GalleryCredits, String>> PARTS = Map.of(
            DESCRIPTION, GalleryCredits::description,
            TITLE, GalleryCredits::title,
            RIGHTS, GalleryCredits::rights,
            ATTRIBUTION, GalleryCredits::attribution);

    /** Travels among an entry's abilities. */
    record Text(String value) {}

    @Override
    public List<Attribute<?>> attributes() {
        return List.of(DESCRIPTION, TITLE, RIGHTS, ATTRIBUTION);
    }

    @Override
    public Optional<String> read(Entry entry, Attribute<?> attribute) throws IOException {
        Text note = entry.abilities().lookup(Text.class);
        if (note != null && attribute.equals(DESCRIPTION)) {
            return Optional.of(note.value());
        }
        Gallery.Cover cover = entry.abilities().lookup(Gallery.Cover.class);
        return Stream.concat(
                        cover == null ? Stream.empty() : Stream.of(cover.credits()),
                        entry.abilities().lookupAll(GalleryCredits.class).stream())
                .map(Objects.requireNonNull(PARTS.get(attribute)))
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private static Attribute<String> text(String id, String displayName) {
        return Attribute.of(id, displayName, String.class, Function.identity());
    }
}
