/** The user's plugins on disk, laid out as the platform's plugin manager lays them out. Every method may block. */
@NullMarked
package org.vitrine.plugins.api;

import org.jspecify.annotations.NullMarked;
