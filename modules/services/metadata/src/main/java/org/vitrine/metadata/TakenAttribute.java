package org.vitrine.metadata;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.AttributeProvider;

/** When a photo was taken. */
@ServiceProvider(service = AttributeProvider.class, position = 100)
@Messages("TakenAttribute.name=Date Taken")
public final class TakenAttribute implements AttributeProvider {
    private static final List<Attribute<?>> TAKEN = List.of(Attribute.ofTime("taken", Bundle.TakenAttribute_name()));

    @Override
    public List<Attribute<?>> attributes() {
        return TAKEN;
    }

    @Override
    public Optional<Instant> read(Entry entry, Attribute<?> attribute) throws IOException {
        return entry.isMedia() ? TimeAndPlace.of(entry).time().map(TimeTaken::instant) : Optional.empty();
    }
}
