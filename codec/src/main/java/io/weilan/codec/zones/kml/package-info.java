/** KML, and its zipped form KMZ. */
@NullMarked
package io.weilan.codec.zones.kml;

import org.jspecify.annotations.NullMarked;
