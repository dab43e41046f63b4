package org.vitrine.source.gallery;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.AttributeProvider;

/** Shows what a gallery's author wrote about an item. */
@ServiceProvider(service = AttributeProvider.class)
@Messages("DescriptionAttributes.name=Description")
public final class DescriptionAttributes implements AttributeProvider {
    private static final Attribute<String> DESCRIPTION =
            Attribute.of("description", Bundle.DescriptionAttributes_name(), String.class, Function.identity());

    /** Travels among an entry's abilities. */
    record Text(String value) {}

    @Override
    public List<Attribute<?>> attributes() {
        return List.of(DESCRIPTION);
    }

    @Override
    public Optional<String> read(Entry entry, Attribute<?> attribute) {
        return Optional.ofNullable(entry.abilities().lookup(Text.class)).map(Text::value);
    }
}
