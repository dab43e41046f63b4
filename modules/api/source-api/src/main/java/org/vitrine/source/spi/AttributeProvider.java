package org.vitrine.source.spi;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Entry;

/** Contributes attributes, which appear as columns, properties and sort keys. Register it in the default Lookup. */
public interface AttributeProvider {

    /** Called on any thread, the event thread too, so it does no I/O. */
    List<Attribute<?>> attributes();

    /**
     * The value of one of {@link #attributes}, of that attribute's type; empty where the entry has none.
     *
     * @throws IOException to leave the value unknown, without a message
     */
    Optional<?> read(Entry entry, Attribute<?> attribute) throws IOException;
}
