package org.vitrine.catalog.source;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.TagPaths;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.AttributeProvider;

/** Rating, label and tags as columns and sort keys. */
@ServiceProvider(service = AttributeProvider.class)
@Messages({
    "MarkAttributes.rating=Rating",
    "MarkAttributes.label=Label",
    "MarkAttributes.tags=Tags",
    "MarkAttributes.rejected=Rejected"
})
public final class MarkAttributes implements AttributeProvider {
    private static final Attribute<Integer> RATING = Attribute.of(
            "rating",
            Bundle.MarkAttributes_rating(),
            Integer.class,
            rating -> rating == Marks.REJECTED ? Bundle.MarkAttributes_rejected() : "★".repeat(rating));
    private static final Attribute<String> LABEL =
            Attribute.of("label", Bundle.MarkAttributes_label(), String.class, Function.identity());
    private static final Attribute<String> TAGS =
            Attribute.of("tags", Bundle.MarkAttributes_tags(), String.class, Function.identity());

    @Override
    public List<Attribute<?>> attributes() {
        return List.of(RATING, LABEL, TAGS);
    }

    @Override
    public Optional<?> read(Entry entry, Attribute<?> attribute) throws IOException {
        if (!entry.isMedia()) {
            return Optional.empty();
        }
        Marks marks = Catalog.getDefault().read(entry);
        if (attribute.equals(RATING)) {
            return Optional.of(marks.rating());
        }
        return Optional.of(attribute.equals(LABEL) ? marks.label() : String.join(", ", TagPaths.leaves(marks.tags())))
                .filter(text -> !text.isEmpty());
    }
}
