/** Probes, plays and cleans videos through the system's ffmpeg, whatever their source. */
@NullMarked
package org.vitrine.video;

import org.jspecify.annotations.NullMarked;
