/** GeoJSON, with EUROCAE ED-269 and ED-318, which build on it. One file may mix the three. */
@NullMarked
package io.weilan.codec.zones.geojson;

import org.jspecify.annotations.NullMarked;
