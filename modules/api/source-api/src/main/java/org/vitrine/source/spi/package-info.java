/**
 * What a plugin implements to add a source, an attribute or a content type, and the abilities that an entry may carry.
 * Unless a method says otherwise it is called off the event thread, from several threads at once, and may block. An
 * interrupt asks it to stop. The message of an {@link java.io.IOException} is shown after the entry's name, so it
 * states the cause alone. Anything unchecked counts as a bug: the plugin is named, and the others go on. Interfaces may
 * gain default methods, and enums constants.
 */
@NullMarked
package org.vitrine.source.spi;

import org.jspecify.annotations.NullMarked;
