package org.vitrine.shell.api;

import java.util.List;
import org.vitrine.source.api.Entry;

/** The images of a {@link Selection}. It is in the Lookup only while there is one, which enables the actions that take it. */
public record SelectedImages(List<Entry> entries) {}
