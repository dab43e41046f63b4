/** Reads WebDAV servers. Like any plugin, it uses public API alone. */
@NullMarked
package org.vitrine.source.webdav;

import org.jspecify.annotations.NullMarked;
