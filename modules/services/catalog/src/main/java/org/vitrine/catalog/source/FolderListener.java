package org.vitrine.catalog.source;

import org.vitrine.catalog.api.Catalog;

/** A listener that cannot show a warning, so that one is kept for a listener that can. */
@FunctionalInterface
public interface FolderListener extends Catalog.Listener {}
