/** Camera RAW files, shown by the previews that the camera put in them. Sensor data is never developed. */
@NullMarked
package org.vitrine.decoder.builtin.raw;

import org.jspecify.annotations.NullMarked;
