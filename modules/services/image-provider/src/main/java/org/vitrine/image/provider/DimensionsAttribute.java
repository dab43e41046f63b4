package org.vitrine.image.provider;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.AttributeProvider;

/** Contributes an image's upright width and height, read from its header. */
@ServiceProvider(service = AttributeProvider.class, position = 100)
@Messages({
    "DimensionsAttribute.name=Dimensions",
    "# {0} - width",
    "# {1} - height",
    "DimensionsAttribute.value={0,number,0} × {1,number,0}"
})
public final class DimensionsAttribute implements AttributeProvider {
    static final Attribute<Dimensions> DIMENSIONS = Attribute.of(
            "dimensions",
            Bundle.DimensionsAttribute_name(),
            Dimensions.class,
            value -> Bundle.DimensionsAttribute_value(
                    value.size().width(), value.size().height()));

    record Dimensions(Size size) implements Comparable<Dimensions> {
        private static final Comparator<Size> BY_AREA =
                Comparator.comparingLong(Size::area).thenComparingInt(Size::width);

        @Override
        public int compareTo(Dimensions other) {
            return BY_AREA.compare(size, other.size);
        }
    }

    @Override
    public List<Attribute<?>> attributes() {
        return List.of(DIMENSIONS);
    }

    @Override
    public Optional<?> read(Entry entry, Attribute<?> attribute) throws IOException {
        if (!entry.isMedia()) {
            return Optional.empty();
        }
        return Optional.of(
                new Dimensions(ImageProvider.getDefault().describe(entry, 0).size()));
    }
}
