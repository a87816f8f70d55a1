/** Reads routes: the test interface's take-off command, ground-station missions and GeoJSON lines. */
@NullMarked
package io.weilan.codec.route;

import org.jspecify.annotations.NullMarked;
