/** The posters of videos, icons and TGA, through the system's ffmpeg. */
@NullMarked
package org.vitrine.decoder.ffmpeg;

import org.jspecify.annotations.NullMarked;
