/** Zones as map features: GeoJSON, EUROCAE ED-269 and ED-318, KML and KMZ. */
@NullMarked
package io.weilan.codec.zones;

import org.jspecify.annotations.NullMarked;
